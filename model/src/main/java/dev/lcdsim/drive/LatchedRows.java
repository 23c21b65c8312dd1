package dev.lcdsim.drive;

import dev.lcdsim.glass.Frame;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/** Each row as it was when its line was last scanned. Rows are latched only when they must be. */
final class LatchedRows {
  /** The count of a scan that has selected no line yet. */
  static final long NONE = -1;

  private final Panel panel;
  private final Scan scan;
  private final char[][] rows;
  private final int columns;
  private long latchedCount = NONE;

  LatchedRows(Panel panel, Scan scan, Electrodes electrodes) {
    this.panel = panel;
    this.scan = scan;
    columns = electrodes.segments().size();
    rows = new char[electrodes.commons().size()][columns];
    clear();
  }

  void clear() {
    for (char[] row : rows) {
      Arrays.fill(row, Frame.OFF);
    }
  }

  void restart() {
    latchedCount = NONE;
  }

  /** Latches the rows scanned since the last call, up to a count of lines. */
  void latch(long count, DisplayClock clock) {
    if (count > latchedCount) {
      for (int row = 0; row < rows.length; row++) {
        refresh(row, count, clock, rows[row]);
      }
      latchedCount = count;
    }
  }

  char[] row(int row) {
    return rows[row];
  }

  /** The picture at a count of lines, with nothing latched. */
  List<String> peek(long count, DisplayClock clock) {
    List<String> pixels = new ArrayList<>(rows.length);
    for (int row = 0; row < rows.length; row++) {
      char[] dots = rows[row].clone();
      refresh(row, count, clock, dots);
      pixels.add(new String(dots));
    }
    return pixels;
  }

  List<String> blank() {
    return Collections.nCopies(rows.length, String.valueOf(Frame.OFF).repeat(columns));
  }

  private void refresh(int row, long count, DisplayClock clock, char[] dots) {
    int line = panel.lineOf(row);
    if (line < 0 || line >= scan.lines()) {
      Arrays.fill(dots, Frame.OFF);
      return;
    }
    long scanned = scan.lastCountOf(line, count);
    if (scanned > latchedCount) {
      panel.fill(row, clock.startOfPs(scan.firstCycleOf(scanned)), dots);
    }
  }
}
