package dev.lcdsim.rules;

import dev.lcdsim.kernel.Time;

/**
 * How fast a chip's bus ran, and how fast the same waveform could run: with all its intervals
 * scaled by one factor, and the waits for instructions, reset and power left as they are.
 *
 * @param periodPs the shortest period of the clock, or cycle of the strobe, that was seen
 * @param leastPeriodPs the shortest that would meet the bus timing, or {@link #NONE}
 * @param limitedBy the rule that breaks first, or that no speed can meet
 */
public record BusClock(long periodPs, long leastPeriodPs, String limitedBy) {
  public static final long NONE = 0;

  public boolean canPass() {
    return leastPeriodPs != NONE;
  }

  public double hertz() {
    return (double) Time.S / periodPs;
  }

  /** 0 unless it {@link #canPass}. */
  public double fastestHertz() {
    return canPass() ? (double) Time.S / leastPeriodPs : 0;
  }
}
