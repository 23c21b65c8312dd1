package dev.lcdsim.glass;

import java.util.ArrayList;
import java.util.List;

/** Pixels as they lie on the glass, with a dot's room between cells and between bands. */
final class DotGrid {
  /** A place with no electrode. */
  static final char GAP = ' ';

  private final List<String> rows = new ArrayList<>();
  private final int cellWidth;
  private final int width;

  DotGrid(List<String> pixels, List<Frame.Band> bands, int cellWidth) {
    this.cellWidth = cellWidth;
    for (Frame.Band band : bands) {
      if (!rows.isEmpty()) {
        rows.add("");
      }
      for (String row : pixels.subList(band.firstRow(), band.firstRow() + band.rows())) {
        rows.add(withCellGaps(row));
      }
    }
    width = rows.stream().mapToInt(String::length).max().orElse(0);
  }

  static DotGrid of(View view) {
    return new DotGrid(view.pixels(), view.bands(), view.cellWidth());
  }

  private String withCellGaps(String row) {
    StringBuilder spaced = new StringBuilder();
    for (int x = 0; x < row.length(); x++) {
      if (cellWidth > 0 && x > 0 && x % cellWidth == 0) {
        spaced.append(GAP);
      }
      spaced.append(row.charAt(x));
    }
    return spaced.toString();
  }

  int width() {
    return width;
  }

  int height() {
    return rows.size();
  }

  /** The column of the pixels that lies at a place. */
  int columnAt(int x) {
    return cellWidth > 0 ? x - x / (cellWidth + 1) : x;
  }

  /** A pixel, or {@link #GAP}, as is all beyond the last dot. */
  char at(int x, int y) {
    return y < rows.size() && x < rows.get(y).length() ? rows.get(y).charAt(x) : GAP;
  }
}
