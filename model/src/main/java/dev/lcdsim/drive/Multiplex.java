package dev.lcdsim.drive;

/** Standard multiplexed drive. Levels and RMS values are fractions of the drive voltage. */
final class Multiplex {
  /** Static drive has the levels of 1/2 bias, and never leaves its one line. */
  private static final int STATIC_BIAS = 2;

  private Multiplex() {}

  static int bias(int bias, int lines) {
    return lines == 1 ? STATIC_BIAS : bias;
  }

  static double common(boolean selected, boolean polarity, int bias) {
    return mirror(selected ? 1 : 1.0 / bias, polarity);
  }

  static double segment(boolean on, boolean polarity, int bias) {
    return mirror(on ? 0 : 2.0 / bias, polarity);
  }

  static double rms(boolean on, int lines, int bias) {
    double selected = on ? 1 : 1 - 2.0 / bias;
    return Math.sqrt((selected * selected + (lines - 1.0) / (bias * bias)) / lines);
  }

  private static double mirror(double level, boolean polarity) {
    return polarity ? 1 - level : level;
  }
}
