package dev.lcdsim.chip;

/**
 * What a chip runs under.
 *
 * @param poweredAtPs when VDD came up; negative if that was before the run began
 */
public record Conditions(double vddVolts, double celsius, Corner corner, long poweredAtPs) {
  public static final Conditions DEFAULT = new Conditions(5, 25, Corner.TYPICAL, 0);
}
