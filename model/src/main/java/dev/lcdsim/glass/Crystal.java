package dev.lcdsim.glass;

/**
 * How a liquid crystal answers to RMS voltage: a logistic curve through two points.
 *
 * @param thresholdVolts where a dot is 10 % dark
 * @param saturationVolts where it is 90 % dark
 */
public record Crystal(double thresholdVolts, double saturationVolts) {
  /** Saturation over threshold of a supertwisted crystal, which high duties need. */
  public static final double USUAL_STEEPNESS = 1.1;

  private static final double ODDS_AT_SATURATION = 90.0 / 10;

  /** There is nothing to gain from driving a dot further past saturation than this. */
  private static final double AMPLE = 1.25;

  /** Where a dot is half dark. One that is on must be above it, and one that is off below. */
  public double middleVolts() {
    return (thresholdVolts + saturationVolts) / 2;
  }

  public double darkness(double rmsVolts) {
    double steps = (rmsVolts - middleVolts()) / (saturationVolts - middleVolts());
    return 1 / (1 + Math.pow(ODDS_AT_SATURATION, -steps));
  }

  Darkness darkness(Frame frame) {
    return new Darkness(darkness(frame.onVolts()), darkness(frame.offVolts()));
  }

  /** What a driven frame's voltage must be multiplied by for the best contrast. */
  public double bestFactor(Frame frame) {
    double centred = 2 * middleVolts() / (frame.onVolts() + frame.offVolts());
    return Math.min(centred, AMPLE * saturationVolts / frame.onVolts());
  }
}
