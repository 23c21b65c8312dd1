package dev.lcdsim.rules;

/**
 * How finely the source of a run resolves time.
 *
 * @param resolutionPs the step, or 0 if times are exact
 * @param exactZero changes that share a timestamp are exactly zero apart, whatever the step
 */
public record Sampling(long resolutionPs, boolean exactZero) {
  public static final Sampling EXACT = new Sampling(0, true);

  public Sampling {
    if (resolutionPs < 0) {
      throw new IllegalArgumentException("the resolution is negative: " + resolutionPs + " ps");
    }
  }

  /** Whether an interval measured so close to its limit could truly lie on either side. */
  public boolean leavesUndecided(long measuredPs, long slackPs) {
    long blurPs = blurPs(measuredPs);
    return blurPs != 0 && Math.abs(slackPs) <= blurPs;
  }

  /** By how much an interval may differ from what was measured. */
  long blurPs(long measuredPs) {
    return exactZero && measuredPs == 0 ? 0 : resolutionPs;
  }
}
