package dev.lcdsim.board;

import dev.lcdsim.glass.View;
import dev.lcdsim.input.Section;
import dev.lcdsim.input.YamlEdit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** The lines that a display should show, from the top. Any further ones are blank. */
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

  /** What the view shows, in as many lines as these if the rest are blank. */
  List<String> updated(View view) {
    List<String> shown = new ArrayList<>(view.text().stream().map(String::stripTrailing).toList());
    while (shown.size() > lines.size() && shown.get(shown.size() - 1).isEmpty()) {
      shown.remove(shown.size() - 1);
    }
    return shown;
  }

  Optional<String> difference(View view) {
    List<String> shown = view.text();
    List<String> read = view.asRead(lines);
    if (shown.isEmpty()) {
      return Optional.of(
          "text is expected, but this display shows none; expect a picture, or give its glass's segments");
    }
    List<String> differences = new ArrayList<>();
    for (int i = 0; i < Math.max(lines.size(), shown.size()); i++) {
      String wanted = line(read, i);
      String actual = line(shown, i);
      if (wanted.equals(actual)) {
        continue;
      }
      String found = i < shown.size() ? "is %s".formatted(quote(actual)) : "is not shown";
      differences.add(
          "line %d %s, expected %s (from column %d)"
              .formatted(i + 1, found, quote(line(lines, i)), firstDifference(wanted, actual) + 1));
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

  /** Custom characters can then be seen and copied. */
  private static String quote(String line) {
    return YamlEdit.quote(line, false);
  }
}
