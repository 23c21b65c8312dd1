package dev.lcdsim.chips.ml9059;

import static dev.lcdsim.kernel.Time.MS;

import dev.lcdsim.chips.graphic.DisplayRam;
import dev.lcdsim.chips.graphic.GraphicDrive;
import dev.lcdsim.drive.Electrodes;
import dev.lcdsim.glass.Frame;
import java.util.Arrays;

/** From RAM and registers to the dots of each COM row, and the levels that drive them. */
final class Drive extends GraphicDrive {
  static final int SEGMENTS = 132;
  static final int COMMONS = 48;

  /** COM0 to COM47, then COMS. */
  static final int ROWS = COMMONS + 1;

  static final int FULL_PAGES = 8;
  private static final int LINES = FULL_PAGES * Byte.SIZE;
  private static final int INDICATOR_LINE = LINES;

  static final Electrodes ELECTRODES =
      new Electrodes(
          Electrodes.names("COM", 0, COMMONS - 1, "COMS"),
          Electrodes.names("SEG", 0, SEGMENTS - 1));

  private static final int SIXTH_BIAS = 6;
  private static final int EIGHTH_BIAS = 8;
  private static final long SLOW_BLINK_PS = 1000 * MS;
  private static final long FAST_BLINK_PS = 500 * MS;

  private final Registers registers;

  Drive(Registers registers, Supply supply) {
    super(new DisplayRam(FULL_PAGES, 1, SEGMENTS), supply, ELECTRODES);
    this.registers = registers;
  }

  @Override
  protected boolean isOn() {
    return registers.displayOn && !registers.powerSave;
  }

  @Override
  protected boolean isAllOn() {
    return registers.allOn;
  }

  @Override
  protected int ownBias() {
    return registers.sixthBias ? SIXTH_BIAS : EIGHTH_BIAS;
  }

  @Override
  public int lineOf(int row) {
    return registers.commonReverse && row < COMMONS ? COMMONS - 1 - row : row;
  }

  @Override
  public void fill(int row, long timePs, char[] dots) {
    if (registers.allOn) {
      Arrays.fill(dots, Frame.ON);
      return;
    }
    int line = line(row);
    ram.fillRow(
        line / Byte.SIZE, line % Byte.SIZE, registers.adcReverse, registers.reverseDisplay, dots);
  }

  @Override
  public int scannedPages() {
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
    double clockHz = clockHz();
    if (clockHz == 0) {
      return true;
    }
    double periodPs = typicalPeriodPs * (Timing.TYPICAL_CLOCK_HZ / clockHz);
    return (timePs - registers.indicatorSetPs) % periodPs < periodPs / 2;
  }

  private int line(int row) {
    return row == COMMONS ? INDICATOR_LINE : (registers.startLine + lineOf(row)) % LINES;
  }
}
