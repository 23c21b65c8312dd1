package dev.lcdsim.glass;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Sets the digits of a segment glass in coarse dots, for a terminal. */
final class SegmentDots {
  // Dots from one point of a digit's lattice to the next.
  private static final int NARROW_STEP = 2;
  private static final int WIDE_STEP = 3;
  private static final int STEP_DOWN = 4;

  private static final int HEIGHT = 2 * STEP_DOWN + 1;

  /** Room after a digit, with its point and colon in the middle. */
  private static final int SPACING = 3;

  private SegmentDots() {}

  static DotGrid of(SegmentMap map, List<String> pixels) {
    List<String> rows = new ArrayList<>();
    List<Frame.Band> bands = new ArrayList<>();
    for (List<Digit> line : map.lines()) {
      char[][] dots = new char[HEIGHT][1 + line.stream().mapToInt(SegmentDots::pitch).sum()];
      Arrays.stream(dots).forEach(row -> Arrays.fill(row, Frame.OFF));
      int left = 1;
      for (Digit digit : line) {
        draw(digit, pixels, dots, left);
        left += pitch(digit);
      }
      bands.add(new Frame.Band(rows.size(), HEIGHT));
      Arrays.stream(dots).map(String::new).forEach(rows::add);
    }
    return new DotGrid(rows, bands, 0);
  }

  private static int step(Digit digit) {
    return digit.font() == SegmentFont.SEVEN ? NARROW_STEP : WIDE_STEP;
  }

  private static int pitch(Digit digit) {
    return 2 * step(digit) + 1 + SPACING;
  }

  private static void draw(Digit digit, List<String> pixels, char[][] dots, int left) {
    int after = left + pitch(digit) - 1 - SPACING / 2;
    digit
        .dots()
        .forEach(
            (segment, dot) -> {
              char state = dot.in(pixels);
              if (state == Frame.OFF) {
                return;
              }
              switch (segment) {
                case DP -> dots[HEIGHT - 1][after] = state;
                case COL -> {
                  dots[STEP_DOWN / 2][after] = state;
                  dots[STEP_DOWN + STEP_DOWN / 2][after] = state;
                }
                default -> drawBar(segment, state, dots, left, step(digit));
              }
            });
  }

  private static void drawBar(Segment bar, char state, char[][] dots, int left, int step) {
    int across = (bar.toX - bar.fromX) * step;
    int down = (bar.toY - bar.fromY) * STEP_DOWN;
    int length = Math.max(Math.abs(across), Math.abs(down));
    for (int i = 0; i <= length; i++) {
      int x = bar.fromX * step + Math.round((float) (across * i) / length);
      dots[bar.fromY * STEP_DOWN + down * i / length][left + x] = state;
    }
  }
}
