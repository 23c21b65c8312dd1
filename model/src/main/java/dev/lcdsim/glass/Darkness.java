package dev.lcdsim.glass;

/** How dark a dot is when on and when off, from 0 for clear to 1 for black. */
public record Darkness(double on, double off) {
  public static final Darkness IDEAL = new Darkness(1, 0);

  /** An electrode shows faintly even with no voltage on it. */
  private static final double ELECTRODE = 0.06;

  /** What a picture draws for a pixel. */
  double of(char pixel) {
    return ELECTRODE + (1 - ELECTRODE) * (pixel == Frame.ON ? on : off);
  }
}
