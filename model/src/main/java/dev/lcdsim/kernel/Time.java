package dev.lcdsim.kernel;

import java.math.BigDecimal;
import java.math.RoundingMode;

/** Units and formatting for times, which are {@code long} counts of picoseconds. */
public final class Time {
  public static final long PS = 1;
  public static final long NS = 1000 * PS;
  public static final long US = 1000 * NS;
  public static final long MS = 1000 * US;
  public static final long S = 1000 * MS;

  private static final String[] UNITS = {"ps", "ns", "µs", "ms", "s"};
  private static final int DIGITS_PER_UNIT = 3;
  private static final int SHORT_DECIMALS = 3;
  private static final int ALL_DECIMALS = DIGITS_PER_UNIT * (UNITS.length - 1);

  private Time() {}

  /** Formats a time in the largest unit that fits, rounded to three decimals: "52.301 ms". */
  public static String format(long ps) {
    return withDecimals(ps, SHORT_DECIMALS);
  }

  /** Formats a time in the largest unit that fits, with no rounding: "52.3010005 ms". */
  public static String formatExact(long ps) {
    return withDecimals(ps, ALL_DECIMALS);
  }

  private static String withDecimals(long ps, int decimals) {
    if (ps == 0) {
      return "0 ns";
    }
    BigDecimal exact = BigDecimal.valueOf(ps);
    // Rounding comes first because it can carry into the next unit.
    BigDecimal rounded =
        exact.setScale(decimals - DIGITS_PER_UNIT * unitOf(exact), RoundingMode.HALF_UP);
    int unit = unitOf(rounded);
    BigDecimal value = rounded.movePointLeft(DIGITS_PER_UNIT * unit);
    return value.stripTrailingZeros().toPlainString() + " " + UNITS[unit];
  }

  private static int unitOf(BigDecimal ps) {
    int wholeDigits = ps.precision() - ps.scale();
    return Math.min((wholeDigits - 1) / DIGITS_PER_UNIT, UNITS.length - 1);
  }
}
