package dev.lcdsim.bus;

import dev.lcdsim.kernel.Time;

/** Checks the fields of a transaction's timing. */
final class Durations {
  /** Keeps the longest transaction within what a long can count. */
  static final long MAX_PS = Time.S;

  private Durations() {}

  static void require(String what, long ps, long leastPs, long mostPs) {
    if (ps < leastPs || ps > mostPs) {
      throw new IllegalArgumentException(
          what
              + " is "
              + Time.formatExact(ps)
              + "; it must be from "
              + Time.formatExact(leastPs)
              + " to "
              + Time.formatExact(mostPs));
    }
  }
}
