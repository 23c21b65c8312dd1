package dev.lcdsim.chip;

/** Where in its datasheet range a chip's oscillator runs. */
public enum Corner {
  SLOW,
  TYPICAL,
  FAST;

  /** Picks this corner's figure. */
  public double of(double slow, double typical, double fast) {
    return switch (this) {
      case SLOW -> slow;
      case TYPICAL -> typical;
      case FAST -> fast;
    };
  }
}
