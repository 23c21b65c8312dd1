package dev.lcdsim.bus;

import static dev.lcdsim.rules.Check.NEVER;

import dev.lcdsim.rules.Checks;
import dev.lcdsim.rules.IntervalCheck;
import dev.lcdsim.rules.Rule;

/** Setup and hold of one pin around the edges that sample it. */
final class SampledLine {
  private final int mask;
  private final IntervalCheck setup;
  private final IntervalCheck hold;
  private long changedPs = NEVER;
  private long sampledPs = NEVER;

  /**
   * The edge is named as messages will have it: "SCL rose".
   *
   * @param holdHint goes before the advice on a short hold
   */
  SampledLine(
      Pins pins,
      int mask,
      String edge,
      Rule setupRule,
      Rule holdRule,
      String holdHint,
      Checks checks) {
    this.mask = mask;
    String name = pins.names(mask);
    setup =
        checks.interval(
            setupRule, name + " changed %s before " + edge, "set " + name + " %s earlier");
    hold =
        checks.interval(
            holdRule, name + " changed %s after " + edge, holdHint + "hold " + name + " %s longer");
  }

  /** An edge samples the pin. Call it before {@link #track} for that moment. */
  void sample(long timePs) {
    setup.judge(changedPs, timePs);
    sampledPs = timePs;
  }

  void track(Instant instant) {
    if ((instant.changed() & mask) != 0) {
      changedPs = instant.timePs();
      hold.judge(sampledPs, changedPs);
      sampledPs = NEVER;
    }
  }

  long longestLimitPs() {
    return Math.max(setup.limitPs(), hold.limitPs());
  }
}
