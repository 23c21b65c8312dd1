package dev.lcdsim.board;

import dev.lcdsim.board.Expectation.Difference;
import dev.lcdsim.glass.Frame;
import dev.lcdsim.input.InputException;
import dev.lcdsim.input.InputFiles;
import dev.lcdsim.input.Location;
import dev.lcdsim.input.Section;
import dev.lcdsim.input.Suggestions;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * The pixels that a glass should show, from its top left. No rows if the file is yet to be made.
 */
record ExpectedPicture(String file, List<String> rows) {
  private static final char ANY = '?';
  private static final int MOST_CHARACTERS = 1 << 17;

  static ExpectedPicture read(Section expect, InputFiles files) {
    String file = expect.text(Expectation.PICTURE);
    String text = files.text(file, expect.location(Expectation.PICTURE)).stripTrailing();
    if (text.length() > MOST_CHARACTERS) {
      throw new InputException(
          new Location(file, 0),
          "it is larger than the limit of " + MOST_CHARACTERS + " characters");
    }
    List<String> lines = text.lines().map(String::strip).toList();
    List<String> rows = lines.stream().filter(line -> !line.isEmpty()).toList();
    for (int i = 0; i < lines.size(); i++) {
      if (!lines.get(i).isEmpty()) {
        checkRow(lines.get(i), rows.get(0).length(), new Location(file, i + 1));
      }
    }
    if (text.indexOf(Frame.ON) < 0 && text.indexOf(Frame.OFF) < 0) {
      throw expect.error(
          Expectation.PICTURE,
          Suggestions.quote(file) + " has no # or . in it, so any display would match");
    }
    return new ExpectedPicture(file, rows);
  }

  private static void checkRow(String row, int width, Location location) {
    for (int column = 0; column < row.length(); column++) {
      char pixel = row.charAt(column);
      if (pixel != Frame.ON && pixel != Frame.OFF && pixel != ANY) {
        throw new InputException(
            location,
            "column %d holds %s; a picture is made of # (on), . (off) and ? (any)"
                .formatted(column + 1, Suggestions.quote(String.valueOf(pixel))));
      }
    }
    if (row.length() != width) {
      throw new InputException(
          location, "this row has " + row.length() + " pixels, but the first has " + width);
    }
  }

  /** What is shown, in this picture's size if that fits, and open wherever this is. */
  List<String> updated(List<String> shown) {
    if (rows.isEmpty() || !fits(shown)) {
      return shown;
    }
    List<String> updated = new ArrayList<>();
    for (int y = 0; y < rows.size(); y++) {
      char[] row = rows.get(y).toCharArray();
      for (int x = 0; x < row.length; x++) {
        row[x] = row[x] == ANY ? ANY : shown.get(y).charAt(x);
      }
      updated.add(new String(row));
    }
    return updated;
  }

  Optional<Difference> difference(List<String> shown) {
    if (rows.isEmpty()) {
      return differs("there is no picture " + file + " yet");
    }
    int width = rows.get(0).length();
    if (!fits(shown)) {
      return differs(
          "the picture %s is %d x %d pixels, but the display has only %d x %d"
              .formatted(file, width, rows.size(), widthOf(shown), shown.size()));
    }
    int count = 0;
    String first = "";
    for (int row = 0; row < rows.size(); row++) {
      for (int column = 0; column < width; column++) {
        char wanted = rows.get(row).charAt(column);
        char actual = shown.get(row).charAt(column);
        if (wanted != ANY && wanted != actual && count++ == 0) {
          first =
              "row %d, column %d (counted from 0) is %s, expected %s"
                  .formatted(row, column, state(actual), state(wanted));
        }
      }
    }
    if (count == 0) {
      return Optional.empty();
    }
    Displacement moved = Displacement.find(rows, shown).orElse(null);
    if (moved != null) {
      String message = "the picture is that of %s, but %s".formatted(file, moved.describe());
      return Optional.of(new Difference(message, moved.advice()));
    }
    String extent = count == 1 ? "1 pixel" : count + " pixels; the first";
    return differs("the picture differs from " + file + " in " + extent + ": " + first);
  }

  private boolean fits(List<String> shown) {
    return rows.size() <= shown.size() && rows.get(0).length() <= widthOf(shown);
  }

  private static int widthOf(List<String> shown) {
    return shown.stream().mapToInt(String::length).min().orElse(0);
  }

  private static Optional<Difference> differs(String message) {
    return Optional.of(new Difference(message, ""));
  }

  private static String state(char pixel) {
    return switch (pixel) {
      case Frame.ON -> "on";
      case Frame.OFF -> "off";
      default -> "unknown";
    };
  }
}
