package dev.lcdsim.chips.ml9044;

/** The three display formats that N and F select. */
enum Duty {
  ONE_LINE(1, 8, 400, 4),
  ONE_TALL_LINE(1, 11, 400, 4),
  TWO_LINES(2, 8, 200, 5);

  private final int lines;
  private final int cellHeight;
  private final int clocksPerCommon;
  private final int bias;

  Duty(int lines, int cellHeight, int clocksPerCommon, int bias) {
    this.bias = bias;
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

  /** N of the 1/N bias that the datasheet pairs with it. */
  int bias() {
    return bias;
  }

  /** The COM pins in use: the characters' rows and the arbitrator's. */
  int commons() {
    return lines * cellHeight + 1;
  }
}
