package dev.lcdsim.trace;

import dev.lcdsim.kernel.Time;
import java.math.BigInteger;
import java.util.Arrays;

/**
 * Finds the longest sample period that some times allow. The true one is never longer, so judging
 * by it blames nobody for what the analyser could not see.
 */
final class SampleGrid {
  /** Saleae's Logic 2 writes whole nanoseconds, also at 24 MHz. */
  private static final long ROUNDING_PS = Time.NS;

  /** Any times would fit a grid that is little coarser than their rounding. */
  private static final long FINEST_ROUNDED_PS = 4 * ROUNDING_PS;

  /** Analysers offer rates of up to three significant digits. */
  private static final long RATE_MANTISSA = 1000;

  private static final int ROWS_TO_SPARE_TWO = 10;

  private SampleGrid() {}

  static long periodPs(long[] rowsPs) {
    // The first and last rows are where the export begins and ends, which may be between samples.
    long[] timesPs =
        rowsPs.length < ROWS_TO_SPARE_TWO
            ? rowsPs
            : Arrays.copyOfRange(rowsPs, 1, rowsPs.length - 1);
    BigInteger divisor = BigInteger.ZERO;
    for (long timePs : timesPs) {
      divisor = divisor.gcd(BigInteger.valueOf(timePs - timesPs[0]));
    }
    long exactPs = Math.max(1, divisor.longValue());
    long shortestPs = Math.max(exactPs + ROUNDING_PS, FINEST_ROUNDED_PS);
    long stepHz = 1;
    for (long rateHz = 1; divisor.signum() > 0 && Time.S / rateHz >= shortestPs; rateHz += stepHz) {
      if (fits(timesPs, rateHz)) {
        return new SampleClock((double) rateHz).periodPs();
      }
      stepHz *= rateHz == RATE_MANTISSA * stepHz ? 10 : 1;
    }
    return exactPs;
  }

  private static boolean fits(long[] timesPs, long rateHz) {
    double periodPs = (double) Time.S / rateHz;
    for (long timePs : timesPs) {
      double sinceFirstPs = (double) ((timePs - timesPs[0]) % Time.S);
      if (Math.abs(sinceFirstPs - periodPs * Math.rint(sinceFirstPs / periodPs)) > ROUNDING_PS) {
        return false;
      }
    }
    return true;
  }
}
