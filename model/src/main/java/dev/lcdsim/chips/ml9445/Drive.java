package dev.lcdsim.chips.ml9445;

import dev.lcdsim.chips.graphic.DisplayRam;
import dev.lcdsim.chips.graphic.UnwrittenRam;
import dev.lcdsim.drive.Display;
import dev.lcdsim.drive.Electrodes;
import dev.lcdsim.drive.Panel;
import dev.lcdsim.glass.Frame;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** From RAM and registers to the dots of each COM row, and the levels that drive them. */
final class Drive implements Panel, UnwrittenRam.View {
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
  private final DisplayRam ram;
  private final Supply supply;
  private @Nullable Display display;

  Drive(Registers registers, DisplayRam ram, Supply supply) {
    this.registers = registers;
    this.ram = ram;
    this.supply = supply;
  }

  void scannedBy(Display scanner) {
    display = scanner;
  }

  /** Whether the panel shows something once the supply is there and has settled. */
  boolean isEnabled() {
    return registers.displayOn
        && !registers.powerSave
        && !registers.discharge
        && supply.hasLevels();
  }

  double v1Volts() {
    return source().supply.v1Volts();
  }

  @Override
  public boolean hasLevels(long timePs) {
    return driveVolts(timePs) > 0;
  }

  @Override
  public long settledPs() {
    return source().supply.settledPs();
  }

  String advise(double factor, long timePs) {
    return source().supply.advise(factor * driveVolts(timePs), timePs);
  }

  @Override
  public Mode mode(long timePs) {
    return isEnabled() && timePs >= settledPs() && hasLevels(timePs) ? Mode.SHOWING : Mode.GROUNDED;
  }

  @Override
  public long nextChangePs(long afterPs) {
    return settledPs() > afterPs ? settledPs() : Long.MAX_VALUE;
  }

  @Override
  public double driveVolts(long timePs) {
    Drive source = source();
    return source.registers.discharge ? 0 : source.supply.deliveredVolts(timePs);
  }

  @Override
  public int bias() {
    return source().registers.bias;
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

  /** The chip whose supply makes the levels: this one, or a slave's master. */
  private Drive source() {
    boolean shares = supply.circuit().slave() && !supply.circuit().hasExternalV1();
    return shares && display != null && display.master() instanceof Drive master ? master : this;
  }

  /** Eight times the page that a row in use shows, plus the bit. */
  private int ramBit(int row) {
    return row == COMMONS
        ? RAM_LINES + registers.indicator * Byte.SIZE
        : (registers.startLine + lineOf(row)) % RAM_LINES;
  }
}
