package dev.lcdsim.rules;

import org.jspecify.annotations.Nullable;

/**
 * A broken rule.
 *
 * @param interval what was measured, if the rule is about an interval
 * @param activity what the bus was doing, such as "writing data 48H"; may be empty
 * @param advice what to change; may be empty
 * @param origin the code behind it, if the bridge sends the program counter
 * @param waiver the reason for which the board waives it; empty if it counts
 */
public record Finding(
    String chip,
    String rule,
    Severity severity,
    long timePs,
    @Nullable Interval interval,
    String message,
    String activity,
    String advice,
    @Nullable Origin origin,
    String waiver) {

  public Finding withOrigin(Origin code) {
    return new Finding(
        chip, rule, severity, timePs, interval, message, activity, advice, code, waiver);
  }

  /** Two edges and their limit. An edge on the wrong side of its reference makes it negative. */
  public record Interval(long fromPs, long toPs, long limitPs) {
    public long measuredPs() {
      return toPs - fromPs;
    }
  }
}
