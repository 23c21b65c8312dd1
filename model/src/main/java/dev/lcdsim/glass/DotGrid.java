package dev.lcdsim.glass;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** A frame as it lies on the glass: mounted, with a dot's room between cells and between bands. */
final class DotGrid {
  /** A place with no electrode. */
  static final char GAP = ' ';

  private final List<String> rows = new ArrayList<>();
  private final int width;

  DotGrid(Frame frame, Mounting mounting) {
    List<Frame.Band> bands =
        frame.bands().isEmpty() ? List.of(new Frame.Band(0, frame.pixels().size())) : frame.bands();
    for (Frame.Band band : bands) {
      if (!rows.isEmpty()) {
        rows.add("");
      }
      for (String row : frame.pixels().subList(band.firstRow(), band.firstRow() + band.rows())) {
        StringBuilder spaced = withCellGaps(row, frame.cellWidth());
        rows.add((mounting.mirrorX() ? spaced.reverse() : spaced).toString());
      }
    }
    if (mounting.mirrorY()) {
      Collections.reverse(rows);
    }
    int widest = 0;
    for (String row : rows) {
      widest = Math.max(widest, row.length());
    }
    width = widest;
  }

  private static StringBuilder withCellGaps(String row, int cellWidth) {
    StringBuilder spaced = new StringBuilder();
    for (int x = 0; x < row.length(); x++) {
      if (cellWidth > 0 && x > 0 && x % cellWidth == 0) {
        spaced.append(GAP);
      }
      spaced.append(row.charAt(x));
    }
    return spaced;
  }

  int width() {
    return width;
  }

  int height() {
    return rows.size();
  }

  /** One of a frame's three kinds of pixel, or {@link #GAP}, as is all beyond the last dot. */
  char at(int x, int y) {
    return y < rows.size() && x < rows.get(y).length() ? rows.get(y).charAt(x) : GAP;
  }
}
