package dev.lcdsim.chips.ml9059;

import static dev.lcdsim.kernel.Time.MS;

import dev.lcdsim.chip.Corner;
import dev.lcdsim.chips.graphic.DisplayRam;
import dev.lcdsim.glass.Frame;
import java.util.Arrays;

/** From RAM and registers to the dots of each COM row. */
final class Drive {
  static final int SEGMENTS = 132;
  static final int COMMONS = 48;

  /** COM0 to COM47, then COMS. */
  static final int ROWS = COMMONS + 1;

  static final int FULL_PAGES = 8;
  private static final int LINES = FULL_PAGES * Byte.SIZE;
  private static final int INDICATOR_LINE = LINES;

  private static final double SLOW_HZ = 21_000;
  private static final double TYPICAL_HZ = 33_000;
  private static final double FAST_HZ = 47_000;
  private static final int OSCILLATIONS_PER_LINE = 8;
  private static final int EXTERNAL_CLOCKS_PER_LINE = 4;
  private static final double TYPICAL_LINE_HZ = TYPICAL_HZ / OSCILLATIONS_PER_LINE;
  private static final long SLOW_BLINK_PS = 1000 * MS;
  private static final long FAST_BLINK_PS = 500 * MS;

  private final Registers registers;
  private final DisplayRam ram;
  private final Supply supply;
  private final double lineHz;

  Drive(Registers registers, DisplayRam ram, Supply supply, Circuit circuit, Corner corner) {
    this.registers = registers;
    this.ram = ram;
    this.supply = supply;
    lineHz =
        circuit.externalClockHz() > 0
            ? circuit.externalClockHz() / EXTERNAL_CLOCKS_PER_LINE
            : corner.of(SLOW_HZ, TYPICAL_HZ, FAST_HZ) / OSCILLATIONS_PER_LINE;
  }

  double frameHz() {
    return lineHz / ROWS;
  }

  /** Whether the panel shows something once the supply has settled. */
  boolean isEnabled() {
    return registers.displayOn && !registers.powerSave && supply.hasLevels();
  }

  /** The dots of a row, by SEG pin, at a time not before the last access. */
  String dots(int row, long timePs) {
    char[] dots = new char[SEGMENTS];
    if (!isEnabled() || timePs < supply.settledPs()) {
      Arrays.fill(dots, Frame.OFF);
    } else if (registers.allOn) {
      Arrays.fill(dots, Frame.ON);
    } else {
      int line = line(row);
      for (int segment = 0; segment < SEGMENTS; segment++) {
        int column = registers.adcReverse ? SEGMENTS - 1 - segment : segment;
        dots[segment] =
            ram.dot(line / Byte.SIZE, line % Byte.SIZE, column, registers.reverseDisplay);
      }
    }
    return new String(dots);
  }

  /** The pages that have a line on a row: bit N for page N. */
  int scannedPages() {
    int pages = 0;
    for (int row = 0; row < ROWS; row++) {
      pages |= 1 << (line(row) / Byte.SIZE);
    }
    return pages;
  }

  boolean isIndicatorLit(long timePs) {
    return registers.indicatorOn
        && switch (registers.indicator) {
          case OFF -> false;
          case SLOW_BLINK -> isInFirstHalf(SLOW_BLINK_PS, timePs);
          case FAST_BLINK -> isInFirstHalf(FAST_BLINK_PS, timePs);
          case ON -> true;
        };
  }

  private boolean isInFirstHalf(long typicalPeriodPs, long timePs) {
    double periodPs = typicalPeriodPs * (TYPICAL_LINE_HZ / lineHz);
    return (timePs - registers.indicatorSetPs) % periodPs < periodPs / 2;
  }

  private int line(int row) {
    if (row == COMMONS) {
      return INDICATOR_LINE;
    }
    return (registers.startLine + (registers.commonReverse ? COMMONS - 1 - row : row)) % LINES;
  }
}
