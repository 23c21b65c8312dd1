package dev.lcdsim.drive;

import dev.lcdsim.kernel.Time;
import dev.lcdsim.rules.Check;

/** Finds, after the fact and so with no event, a clock that stood still under a driven glass. */
final class StopWatch {
  private static final long IDLE = Long.MAX_VALUE;

  private final Check check;
  private final String message;
  private final String advice;
  private long drivenSincePs = IDLE;
  private long reportedFromPs = IDLE;
  private boolean passCounted;

  private StopWatch(Check check, String message, String advice) {
    this.check = check;
    this.message = message;
    this.advice = advice;
  }

  static StopWatch ofMaster(Check check) {
    return new StopWatch(
        check,
        "the display clock has stood still since %s with the display on, so the glass sees DC",
        "turn the display off before the clock stops, and on only once it runs");
  }

  static StopWatch ofSlave(Check check) {
    return new StopWatch(
        check,
        "the slave has had no clock since %s with its display on, so the glass sees DC",
        "join its clock pin to the master's clock output, and keep the master running");
  }

  /** Takes a stretch over which nothing changed. Each spell of driving is one check. */
  void pass(long fromPs, long toPs, boolean driven, long quietSincePs) {
    if (!driven) {
      drivenSincePs = IDLE;
      return;
    }
    if (drivenSincePs == IDLE) {
      drivenSincePs = fromPs;
      passCounted = !check.breaksIf(false);
    }
    long stillPs = Math.max(drivenSincePs, quietSincePs);
    if (stillPs < toPs - DriveRules.STOPPED_PS && stillPs != reportedFromPs) {
      reportedFromPs = stillPs;
      if (passCounted) {
        check.breakLast();
      } else {
        check.breaksIf(true);
      }
      passCounted = false;
      if (check.isListing()) {
        check.reportState(
            stillPs + DriveRules.STOPPED_PS, message.formatted(Time.format(stillPs)), advice);
      }
    }
  }
}
