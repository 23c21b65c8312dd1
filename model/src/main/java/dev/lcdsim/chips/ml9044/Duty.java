package dev.lcdsim.chips.ml9044;

/** The three display formats that N and F select. */
enum Duty {
  ONE_LINE(1, 8, 400),
  ONE_TALL_LINE(1, 11, 400),
  TWO_LINES(2, 8, 200);

  private final int lines;
  private final int cellHeight;
  private final int clocksPerCommon;

  Duty(int lines, int cellHeight, int clocksPerCommon) {
    this.lines = lines;
    this.cellHeight = cellHeight;
    this.clocksPerCommon = clocksPerCommon;
  }

  int lines() {
    return lines;
  }

  /** The rows of a character, the cursor's included. */
  int cellHeight() {
    return cellHeight;
  }

  int clocksPerCommon() {
    return clocksPerCommon;
  }

  /** The COM pins in use: the characters' rows and the arbitrator's. */
  int commons() {
    return lines * cellHeight + 1;
  }
}
