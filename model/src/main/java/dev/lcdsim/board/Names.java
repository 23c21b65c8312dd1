package dev.lcdsim.board;

import java.util.Locale;

/** How the names of pins and models are compared. */
final class Names {
  private Names() {}

  /** Drops what does not count: case, {@code /} and {@code _}. */
  static String fold(String name) {
    return name.strip().replace("/", "").replace("_", "").toLowerCase(Locale.ROOT);
  }
}
