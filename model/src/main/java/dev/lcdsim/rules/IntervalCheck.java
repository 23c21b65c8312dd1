package dev.lcdsim.rules;

import dev.lcdsim.kernel.Time;

/** Judges the time between two edges against a fixed limit: a setup, hold, width or period. */
public final class IntervalCheck {
  private final Check check;
  private final boolean maximum;
  private final long limitPs;
  private final String measured;
  private final String advice;

  IntervalCheck(Check check, boolean maximum, long limitPs, String measured, String advice) {
    this.check = check;
    this.maximum = maximum;
    this.limitPs = limitPs;
    this.measured = measured;
    this.advice = advice;
  }

  public long limitPs() {
    return limitPs;
  }

  /** Judges an interval, unless it starts at {@link Check#NEVER}. Returns whether it failed. */
  public boolean judge(long fromPs, long toPs) {
    return judge(fromPs, toPs, 0);
  }

  /**
   * The same, for a minimum whose edges a line's rise time has moved.
   *
   * @param fixedPs what that added to the interval, which no change of the bus's speed would alter
   */
  public boolean judge(long fromPs, long toPs, long fixedPs) {
    boolean broken =
        maximum
            ? check.isLonger(fromPs, toPs, limitPs)
            : check.isShorter(fromPs, toPs, limitPs, fixedPs);
    if (broken && check.isListing()) {
      report(new Finding.Interval(fromPs, toPs, limitPs));
    }
    return broken;
  }

  private void report(Finding.Interval interval) {
    long measuredPs = interval.measuredPs();
    String message =
        measured.replace("%s", Time.formatExact(measuredPs))
            + (measuredPs < 0 ? " (the edges came in the wrong order)" : "")
            + (maximum ? "; it may take " : "; it needs ")
            + Time.formatExact(limitPs);
    String shortfall = Time.formatExact(Math.abs(limitPs - measuredPs));
    check.report(interval, message, advice.replace("%s", shortfall));
  }
}
