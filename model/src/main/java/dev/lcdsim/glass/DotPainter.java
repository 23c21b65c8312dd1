package dev.lcdsim.glass;

import dev.lcdsim.glass.Canvas.Ink;
import java.util.List;

/** Draws a dot matrix. */
final class DotPainter {
  // Sizes in pixels of the image.
  static final int PITCH = 6;
  static final int DOT = 5;

  // Beside a frame's three kinds of pixel, those of a difference image.
  static final char EXTRA = '+';
  static final char MISSING = '-';

  private DotPainter() {}

  /** The glass has room for at least some rows. */
  static Canvas paint(DotGrid dots, List<Darkness> darkness, int rows) {
    Canvas canvas = new Canvas(span(dots.width()), span(Math.max(rows, dots.height())));
    for (int row = 0; row < dots.height(); row++) {
      for (int column = 0; column < dots.width(); column++) {
        char pixel = dots.at(column, row);
        if (pixel != DotGrid.GAP) {
          double dark = darkness.get(dots.columnAt(column)).of(pixel);
          paintDot(canvas, column * PITCH, row * PITCH, pixel, dark);
        }
      }
    }
    return canvas;
  }

  private static int span(int dots) {
    return dots * PITCH - (PITCH - DOT);
  }

  private static void paintDot(Canvas canvas, int left, int top, char pixel, double darkness) {
    for (int y = top; y < top + DOT; y++) {
      for (int x = left; x < left + DOT; x++) {
        switch (pixel) {
          case Frame.UNKNOWN -> canvas.hatch(x, y);
          case EXTRA -> canvas.paint(x, y, Ink.EXTRA);
          case MISSING -> {
            boolean rim = (x - left) % (DOT - 1) == 0 || (y - top) % (DOT - 1) == 0;
            canvas.paint(x, y, rim ? Ink.MISSING : Ink.HOLLOW);
          }
          default -> canvas.darken(x, y, darkness);
        }
      }
    }
  }
}
