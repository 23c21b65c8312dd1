package dev.lcdsim.rules;

import org.jspecify.annotations.Nullable;

/** Narrows down the factors by which a bus's waveform could be stretched in time and still pass. */
final class Pace {
  private static final long UNSEEN = Long.MAX_VALUE;

  /** Keeps a double's last bit from adding a picosecond to a period that is just long enough. */
  private static final double ROUNDING = 1 - 1e-14;

  private double leastFactor;
  private double mostFactor = Double.POSITIVE_INFINITY;
  private String setsLeast = "";
  private String setsMost = "";
  private long periodPs = UNSEEN;
  private long periodBlurPs;

  /** Demands that an interval, once stretched, be at least a limit. Negate both for a maximum. */
  void demand(String rule, long intervalPs, long limitPs) {
    if (intervalPs > 0) {
      if (limitPs > leastFactor * intervalPs) {
        leastFactor = (double) limitPs / intervalPs;
        setsLeast = rule;
      }
    } else if (intervalPs < 0 || limitPs > 0) {
      double most = intervalPs == 0 ? 0 : Math.max(0, (double) limitPs / intervalPs);
      if (most < mostFactor) {
        mostFactor = most;
        setsMost = rule;
      }
    }
  }

  /** Notes a period of the bus, which may truly be a little longer. */
  void cycled(long measuredPs, long blurPs) {
    if (measuredPs > 0 && measuredPs < periodPs) {
      periodPs = measuredPs;
      periodBlurPs = blurPs;
    }
  }

  /** Null if no period was seen, or nothing bounds it. */
  @Nullable BusClock clock() {
    if (periodPs == UNSEEN || leastFactor == 0) {
      return null;
    }
    if (leastFactor > mostFactor) {
      return new BusClock(periodPs, BusClock.NONE, setsMost);
    }
    double leastPs = Math.ceil((periodPs + periodBlurPs) * leastFactor * ROUNDING);
    return new BusClock(periodPs, (long) leastPs, setsLeast);
  }
}
