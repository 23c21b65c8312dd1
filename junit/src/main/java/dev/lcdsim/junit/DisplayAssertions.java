package dev.lcdsim.junit;

import dev.lcdsim.glass.Frame;
import dev.lcdsim.glass.View;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.opentest4j.AssertionFailedError;

/** Compares a display with what a test expects, and shows the two side by side. */
final class DisplayAssertions {
  private static final char ANY = '?';
  private static final String GAP = "   ";

  private DisplayAssertions() {}

  static void text(View view, Frame frame, List<String> lines) {
    if (view.text().isEmpty()) {
      throw new IllegalStateException(
          "this display shows no text; use assertPixels, or give its glass's segments");
    }
    String expected = joined(view.asRead(joined(lines).lines().toList()));
    String shown = joined(view.text());
    if (!expected.equals(shown)) {
      throw new AssertionFailedError(
          "the text differs\nexpected:\n"
              + boxed(lines)
              + "shown:\n"
              + boxed(view.text())
              + state(frame),
          expected,
          shown);
    }
  }

  static void pixels(View view, Frame frame, int x, int y, String picture) {
    List<String> rows = picture.lines().map(String::strip).filter(row -> !row.isEmpty()).toList();
    List<String> shown = window(view, x, y, rows);
    List<String> lines = new ArrayList<>();
    int differing = 0;
    for (int row = 0; row < rows.size(); row++) {
      StringBuilder marks = new StringBuilder();
      for (int column = 0; column < rows.get(row).length(); column++) {
        char wanted = rows.get(row).charAt(column);
        boolean differs = wanted != ANY && wanted != shown.get(row).charAt(column);
        marks.append(differs ? 'X' : '.');
        differing += differs ? 1 : 0;
      }
      lines.add(GAP + rows.get(row) + GAP + shown.get(row) + GAP + marks);
    }
    if (differing > 0) {
      throw new AssertionFailedError(
          ("the picture at (" + x + ", " + y + ") differs in " + differing)
              + (differing == 1 ? " pixel" : " pixels")
              + "; expected, shown and where:\n"
              + String.join("\n", lines)
              + "\npixels change as their line is scanned: see awaitFrame()\n"
              + state(frame),
          String.join("\n", rows),
          String.join("\n", shown));
    }
  }

  private static List<String> window(View view, int x, int y, List<String> rows) {
    if (rows.stream().allMatch(row -> row.matches("\\?*"))) {
      throw new IllegalArgumentException("the picture has no # or ., so any display would match");
    }
    int width = rows.get(0).length();
    if (!rows.stream().allMatch(row -> row.length() == width && row.matches("[#.?]*"))) {
      throw new IllegalArgumentException("a picture is rows of one length, made of #, . and ?");
    }
    List<String> pixels = view.pixels();
    int fullWidth = pixels.get(0).length();
    if (x < 0 || y < 0 || x > fullWidth - width || y > pixels.size() - rows.size()) {
      throw new IllegalArgumentException(
          "%d x %d pixels at (%d, %d) do not fit the display's %d x %d"
              .formatted(width, rows.size(), x, y, fullWidth, pixels.size()));
    }
    return pixels.subList(y, y + rows.size()).stream()
        .map(row -> row.substring(x, x + width))
        .toList();
  }

  private static String joined(List<String> lines) {
    return String.join("\n", lines)
        .lines()
        .map(String::stripTrailing)
        .collect(Collectors.joining("\n"))
        .stripTrailing();
  }

  private static String boxed(List<String> lines) {
    return lines.stream()
        .flatMap(text -> text.isEmpty() ? Stream.of("") : text.lines())
        .map(line -> GAP + "|" + line.stripTrailing() + "|\n")
        .collect(Collectors.joining());
  }

  /** It often says why a display is blank. */
  private static String state(Frame frame) {
    return "the chip's state: " + frame.state();
  }
}
