package dev.lcdsim.cli;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;

/** Rows under headings, as aligned text or as Markdown. */
final class Table {
  private static final String GUTTER = "  ";

  private final List<List<String>> rows = new ArrayList<>();
  private final Set<String> rightAligned;

  /** The columns with the headings in {@code rightAligned} hold figures. */
  Table(List<String> headings, Set<String> rightAligned) {
    rows.add(headings);
    this.rightAligned = rightAligned;
  }

  void add(List<String> cells) {
    rows.add(cells);
  }

  List<String> text() {
    List<String> headings = rows.get(0);
    int[] widths = new int[headings.size()];
    for (List<String> row : rows) {
      for (int column = 0; column < widths.length; column++) {
        widths[column] = Math.max(widths[column], row.get(column).length());
      }
    }
    List<String> lines = new ArrayList<>();
    for (List<String> row : rows) {
      StringBuilder line = new StringBuilder();
      for (int column = 0; column < widths.length; column++) {
        String cell = row.get(column);
        String padding = " ".repeat(widths[column] - cell.length());
        boolean right = rightAligned.contains(headings.get(column));
        line.append(GUTTER).append(right ? padding + cell : cell + padding);
      }
      lines.add(line.toString().stripTrailing());
    }
    return lines;
  }

  List<String> markdown() {
    List<String> lines = new ArrayList<>();
    for (List<String> row : rows) {
      lines.add(markdownRow(row.stream().map(cell -> cell.replace("|", "\\|")).toList()));
    }
    lines.add(1, markdownRow(Collections.nCopies(rows.get(0).size(), "---")));
    return lines;
  }

  private static String markdownRow(List<String> cells) {
    return "| " + String.join(" | ", cells) + " |";
  }
}
