package dev.lcdsim.rules;

import java.util.Locale;

/** Numbers as the datasheets write them. */
public final class Hex {
  private Hex() {}

  /** A byte, such as {@code 2FH}. */
  public static String of(int value) {
    return String.format(Locale.ROOT, "%02XH", value);
  }
}
