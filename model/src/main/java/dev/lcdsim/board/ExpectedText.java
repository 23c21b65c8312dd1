package dev.lcdsim.board;

import dev.lcdsim.input.Section;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** The lines that a character display should show, from the top. Any further ones are blank. */
record ExpectedText(List<String> lines) {
  private static final int MOST_CHARACTERS = 4096;

  static ExpectedText read(Section expect) {
    List<String> lines = new ArrayList<>();
    long characters = 0;
    for (String item : expect.texts(Expectation.TEXT)) {
      characters += item.length() + 1;
      if (characters > MOST_CHARACTERS) {
        throw expect.error(
            Expectation.TEXT, "it is longer than the limit of " + MOST_CHARACTERS + " characters");
      }
      // A block scalar holds several lines in one value.
      lines.addAll(item.isEmpty() ? List.of("") : item.lines().toList());
    }
    if (lines.isEmpty()) {
      throw expect.error(Expectation.TEXT, "there are no lines; write [\"\"] for a blank display");
    }
    return new ExpectedText(List.copyOf(lines));
  }

  Optional<String> difference(List<String> shown) {
    if (shown.isEmpty()) {
      return Optional.of("text is expected, but this display shows none; expect a picture instead");
    }
    List<String> differences = new ArrayList<>();
    for (int i = 0; i < Math.max(lines.size(), shown.size()); i++) {
      String wanted = line(lines, i);
      String actual = line(shown, i);
      if (wanted.equals(actual)) {
        continue;
      }
      String found = i < shown.size() ? "is %s".formatted(quote(actual)) : "is not shown";
      differences.add(
          "line %d %s, expected %s (from column %d)"
              .formatted(i + 1, found, quote(wanted), firstDifference(wanted, actual) + 1));
    }
    return differences.isEmpty()
        ? Optional.empty()
        : Optional.of("the text differs: " + String.join("; ", differences));
  }

  private static String line(List<String> lines, int index) {
    return index < lines.size() ? lines.get(index).stripTrailing() : "";
  }

  private static int firstDifference(String a, String b) {
    int width = Math.max(a.length(), b.length());
    return Arrays.mismatch(padded(a, width), padded(b, width));
  }

  private static int[] padded(String line, int width) {
    return (line + " ".repeat(width - line.length())).codePoints().toArray();
  }

  /** Quotes a line as a board file would, so that custom characters can be seen and copied. */
  private static String quote(String line) {
    StringBuilder quoted = new StringBuilder("\"");
    for (int i = 0; i < line.length(); i++) {
      char c = line.charAt(i);
      if (Character.isISOControl(c) || Character.getType(c) == Character.PRIVATE_USE) {
        quoted.append("\\u%04X".formatted((int) c));
      } else {
        quoted.append(c == '"' || c == '\\' ? "\\" : "").append(c);
      }
    }
    return quoted.append('"').toString();
  }
}
