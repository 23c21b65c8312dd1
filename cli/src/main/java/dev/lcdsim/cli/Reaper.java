package dev.lcdsim.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import org.jspecify.annotations.Nullable;

/**
 * Talks to the shell that {@code bin/lcdsim} leaves beside this process. If this process is killed
 * or crashes, when no code of its own can run, that shell ends its children and renames its files.
 */
final class Reaper {
  private static final @Nullable String PIPE = System.getProperty("lcdsim.reaper");

  private Reaper() {}

  static boolean isWatching() {
    return PIPE != null;
  }

  /** Has a file renamed after this process's death, if it is still there. */
  static void bequeath(Path file, Path name) {
    tell(file.toAbsolutePath() + "\0" + name.toAbsolutePath() + "\0");
  }

  /** This process is ending in good order. */
  static void dismiss() {
    tell("\0");
  }

  private static synchronized void tell(String words) {
    if (PIPE == null) {
      return;
    }
    try {
      Files.writeString(Path.of(PIPE), words, StandardOpenOption.WRITE);
    } catch (IOException expected) {
      // The run is no worse for it.
    }
  }
}
