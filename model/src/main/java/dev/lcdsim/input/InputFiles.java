package dev.lcdsim.input;

import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Map;

/** Where the files that a board names come from. */
@FunctionalInterface
public interface InputFiles {

  /**
   * Reads a whole file.
   *
   * @param from where the board names it
   * @throws InputException if it is missing, unreadable or too large
   */
  byte[] read(String pathAsWritten, Location from);

  /** Reads a file and decodes it as {@link TextFiles#decode} does. */
  default String text(String pathAsWritten, Location from) {
    return TextFiles.decode(read(pathAsWritten, from), pathAsWritten);
  }

  /** Serves these files, by their paths as written, and never touches the disk. */
  static InputFiles of(Map<String, byte[]> files) {
    Map<String, byte[]> held = Map.copyOf(files);
    return (path, from) -> {
      byte[] bytes = held.get(path);
      if (bytes == null) {
        throw unreadable(path, from, "it was not supplied with the board");
      } else if (bytes.length > TextFiles.MOST_BYTES) {
        throw unreadable(path, from, TextFiles.TOO_LARGE);
      }
      return bytes.clone();
    };
  }

  /** Reads from the disk, taking paths as relative to the folder of a board file. */
  static InputFiles beside(Path boardFile) {
    return (path, from) -> {
      try {
        return TextFiles.bytes(boardFile.resolveSibling(path));
      } catch (IOException e) {
        throw unreadable(path, from, TextFiles.cause(e));
      } catch (InvalidPathException e) {
        throw unreadable(path, from, e.getReason());
      }
    };
  }

  private static InputException unreadable(String path, Location from, String cause) {
    return new InputException(from, "cannot read " + Suggestions.quote(path) + ": " + cause);
  }
}
