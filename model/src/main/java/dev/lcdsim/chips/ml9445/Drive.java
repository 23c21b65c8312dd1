package dev.lcdsim.chips.ml9445;

import dev.lcdsim.chips.graphic.DisplayRam;
import dev.lcdsim.chips.graphic.GraphicDrive;
import dev.lcdsim.drive.Electrodes;
import dev.lcdsim.glass.Frame;
import java.util.Arrays;

/** From RAM and registers to the dots of each COM row, and the levels that drive them. */
final class Drive extends GraphicDrive {
  static final int SEGMENTS = 180;
  static final int COMMONS = 64;

  /** COM0 to COM63, then COMS. */
  static final int ROWS = COMMONS + 1;

  static final int FULL_PAGES = 16;
  static final int INDICATOR_PAGES = 2;
  static final int RAM_LINES = FULL_PAGES * Byte.SIZE;

  static final Electrodes ELECTRODES =
      new Electrodes(
          Electrodes.names("COM", 0, COMMONS - 1, "COMS"),
          Electrodes.names("SEG", 0, SEGMENTS - 1));

  private static final int HALF = COMMONS / 2;

  private final Registers registers;

  Drive(Registers registers, Supply supply) {
    super(new DisplayRam(FULL_PAGES, INDICATOR_PAGES, SEGMENTS), supply, ELECTRODES);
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
    return registers.bias;
  }

  @Override
  protected boolean isDischarging() {
    return registers.discharge;
  }

  @Override
  public int lineOf(int row) {
    int indicatorLine = registers.lines - 1;
    if (row == COMMONS) {
      return indicatorLine;
    }
    int common = registers.commonReverse ? COMMONS - 1 - row : row;
    int place = registers.comb ? 2 * (common % HALF) + common / HALF : common;
    int line = Math.floorMod(place - registers.firstCommon, COMMONS);
    return line < indicatorLine ? line : UNUSED;
  }

  @Override
  public void fill(int row, long timePs, char[] dots) {
    if (registers.allOn) {
      Arrays.fill(dots, registers.reverseDisplay ? Frame.OFF : Frame.ON);
      return;
    }
    int bit = ramBit(row);
    ram.fillRow(
        bit / Byte.SIZE, bit % Byte.SIZE, registers.adcReverse, registers.reverseDisplay, dots);
  }

  @Override
  public int scannedPages() {
    int pages = 0;
    for (int row = 0; row < ROWS; row++) {
      pages |= lineOf(row) == UNUSED ? 0 : 1 << (ramBit(row) / Byte.SIZE);
    }
    return pages;
  }

  /** Eight times the page that a row in use shows, plus the bit. */
  private int ramBit(int row) {
    return row == COMMONS
        ? RAM_LINES + registers.indicator * Byte.SIZE
        : (registers.startLine + lineOf(row)) % RAM_LINES;
  }
}
