package dev.lcdsim.chips.segment;

import dev.lcdsim.glass.Frame;
import dev.lcdsim.kernel.Logic;
import dev.lcdsim.rules.Check;
import dev.lcdsim.rules.Checks;
import dev.lcdsim.rules.CommonRules;
import java.util.Arrays;
import java.util.StringJoiner;

/** The data latches, one for each line, and the {@code unwritten-ram} rule. */
final class Latches {
  static final int COUNT = 4;

  private final char[][] dots;
  private final boolean[][] written;
  private final Check unwritten;
  private boolean reported;

  Latches(int segments, Checks checks) {
    dots = new char[COUNT][segments];
    written = new boolean[COUNT][segments];
    unwritten = checks.of(CommonRules.UNWRITTEN_RAM);
    forget();
  }

  void forget() {
    for (int line = 0; line < COUNT; line++) {
      Arrays.fill(dots[line], Frame.UNKNOWN);
      Arrays.fill(written[line], false);
    }
    reported = false;
  }

  void set(int line, int segment, Logic bit) {
    dots[line][segment] = bit == Logic.X ? Frame.UNKNOWN : bit == Logic.ONE ? Frame.ON : Frame.OFF;
    written[line][segment] = true;
  }

  void copy(int line, char[] to) {
    System.arraycopy(dots[line], 0, to, 0, to.length);
  }

  /** The first so many latches come on the glass. One finding at most until they are forgotten. */
  void judgeShown(int lines, long timePs) {
    if (reported) {
      return;
    }
    StringJoiner places = new StringJoiner(", ");
    for (int line = 0; line < lines; line++) {
      for (int segment = 0; segment < written[line].length; segment++) {
        if (!written[line][segment]) {
          places.add("COM" + (line + 1) + " from SEG" + (segment + 1));
          break;
        }
      }
    }
    reported = unwritten.breaksIf(places.length() > 0);
    if (reported) {
      unwritten.report(
          timePs,
          "the display shows never-written data: " + places,
          "write every segment of every common before the display comes on");
    }
  }
}
