package dev.lcdsim.rules;

/**
 * When a chip's last two transactions began and ended. An edge at such a time was derived from a
 * transaction's timing, where any other was observed on a pin.
 */
final class TransactionSpans {
  private long startPs = Long.MAX_VALUE;
  private long endPs = Long.MIN_VALUE;
  private long earlierStartPs = Long.MAX_VALUE;
  private long earlierEndPs = Long.MIN_VALUE;

  void add(long nextStartPs, long nextEndPs) {
    earlierStartPs = startPs;
    earlierEndPs = endPs;
    startPs = nextStartPs;
    endPs = nextEndPs;
  }

  boolean holdEither(long onePs, long otherPs) {
    return holdBoth(onePs, onePs) || holdBoth(otherPs, otherPs);
  }

  /** Whether one and the same transaction spans two times. */
  boolean holdBoth(long onePs, long otherPs) {
    long firstPs = Math.min(onePs, otherPs);
    long lastPs = Math.max(onePs, otherPs);
    return (firstPs >= startPs && lastPs <= endPs)
        || (firstPs >= earlierStartPs && lastPs <= earlierEndPs);
  }
}
