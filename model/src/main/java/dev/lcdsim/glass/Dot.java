package dev.lcdsim.glass;

import java.util.List;

/** Where a COM pin and a SEG pin cross, as indices into rows of pixels. */
public record Dot(int row, int column) {
  /** Its state; off if the pixels do not reach so far. */
  char in(List<String> pixels) {
    return row < pixels.size() && column < pixels.get(row).length()
        ? pixels.get(row).charAt(column)
        : Frame.OFF;
  }
}
