package dev.lcdsim.board;

import dev.lcdsim.glass.Dot;
import dev.lcdsim.glass.Frame;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * How a display that shows the right picture has misplaced it: mirrored within the display, then
 * moved to the right and down.
 */
record Displacement(boolean mirrorX, boolean mirrorY, boolean inverted, int right, int down) {
  /** Along both axes at once. Along one, a picture may be up to half the display away. */
  private static final int FURTHEST_ASLANT = 8;

  /** Fewer dots than this match somewhere by chance. */
  private static final int LEAST_EVIDENCE = 8;

  /** The plainest one by which most of a picture is on a display, and none of it wrong. */
  static Optional<Displacement> find(List<String> expected, List<String> shown) {
    List<Dot> on = dots(expected, Frame.ON);
    List<Dot> off = dots(expected, Frame.OFF);
    if (Math.min(on.size(), off.size()) < LEAST_EVIDENCE) {
      return Optional.empty();
    }
    return candidates(shown.get(0).length(), shown.size()).stream()
        .filter(way -> way.explains(on, true, shown) && way.explains(off, false, shown))
        .min(Comparator.comparingInt(Displacement::oddness));
  }

  /** Completes "the picture is". */
  String describe() {
    List<String> parts = new ArrayList<>();
    if (inverted) {
      parts.add("in negative");
    }
    if (mirrorX && mirrorY) {
      parts.add("turned by 180°");
    } else if (mirrorX || mirrorY) {
      parts.add(mirrorX ? "mirrored left to right" : "mirrored top to bottom");
    }
    if (right != 0) {
      parts.add(pixels(right) + (right > 0 ? " to the right" : " to the left"));
    }
    if (down != 0) {
      parts.add(pixels(down) + (down > 0 ? " too low" : " too high"));
    }
    return String.join(" and ", parts);
  }

  String advice() {
    List<String> parts = new ArrayList<>();
    if (inverted) {
      parts.add("check the reverse display command");
    }
    if (mirrorX) {
      parts.add("check the SEG direction (ADC) against the glass's mirror_x");
    } else if (right != 0) {
      parts.add(
          "check the first column address: with ADC reverse, a glass narrower than the chip"
              + " begins at another column");
    }
    if (mirrorY) {
      parts.add("check the COM direction against the glass's mirror_y");
    } else if (down != 0) {
      parts.add("check the start line and the page address");
    }
    return String.join("; ", parts);
  }

  private static String pixels(int count) {
    return Math.abs(count) + (Math.abs(count) == 1 ? " pixel" : " pixels");
  }

  private static List<Dot> dots(List<String> rows, char state) {
    List<Dot> dots = new ArrayList<>();
    for (int y = 0; y < rows.size(); y++) {
      for (int x = rows.get(y).indexOf(state); x >= 0; x = rows.get(y).indexOf(state, x + 1)) {
        dots.add(new Dot(y, x));
      }
    }
    return dots;
  }

  private static List<Displacement> candidates(int width, int height) {
    List<Displacement> all = new ArrayList<>();
    all.add(new Displacement(false, false, true, 0, 0));
    for (int right = -width / 2; right <= width / 2; right++) {
      int furthest = Math.abs(right) > FURTHEST_ASLANT ? 0 : FURTHEST_ASLANT;
      int reach = right == 0 ? height / 2 : Math.min(furthest, height / 2);
      for (int down = -reach; down <= reach; down++) {
        all.add(new Displacement(false, false, false, right, down));
        all.add(new Displacement(true, false, false, right, down));
        all.add(new Displacement(false, true, false, right, down));
        all.add(new Displacement(true, true, false, right, down));
      }
    }
    return all;
  }

  /** A mirror counts as a little more than the furthest usual slip. */
  private int oddness() {
    int mirrors = (mirrorX ? 1 : 0) + (mirrorY ? 1 : 0);
    return mirrors * (FURTHEST_ASLANT + 1) + Math.abs(right) + Math.abs(down);
  }

  private boolean explains(List<Dot> dots, boolean on, List<String> shown) {
    char wanted = on != inverted ? Frame.ON : Frame.OFF;
    int width = shown.get(0).length();
    int seen = 0;
    for (Dot dot : dots) {
      int x = right + (mirrorX ? width - 1 - dot.column() : dot.column());
      int y = down + (mirrorY ? shown.size() - 1 - dot.row() : dot.row());
      if (x >= 0 && x < width && y >= 0 && y < shown.size()) {
        if (shown.get(y).charAt(x) != wanted) {
          return false;
        }
        seen++;
      }
    }
    return seen >= LEAST_EVIDENCE && 2 * seen > dots.size();
  }
}
