package dev.lcdsim.trace;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.lcdsim.input.Units;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Locale;

/** Turns the time stamps of a VCD into picoseconds, rounding those that are finer. */
final class Timescale {
  static final long NOT_A_TIME = -1;
  static final long TOO_LATE = -2;

  private static final int DIGITS_THAT_FIT = 18;
  private static final int MOST_DIGITS = 40;
  private static final long FS_PER_PS = 1000;

  /** A tick is this many picoseconds, or this many femtoseconds if it is fine. */
  private final long tick;

  private final boolean fine;
  private final long mostTicks;

  private Timescale(long tick, boolean fine) {
    this.tick = tick;
    this.fine = fine;
    this.mostTicks = Units.LONGEST_PS / tick;
  }

  /** Reads a text such as {@code 10 ns}, or throws IllegalArgumentException. */
  static Timescale parse(String text) {
    boolean fine = text.toLowerCase(Locale.ROOT).endsWith("fs");
    long tick = Units.timePs(fine ? text.substring(0, text.length() - "fs".length()) + "ps" : text);
    if (tick <= 0) {
      throw new IllegalArgumentException("it must be above zero");
    }
    return new Timescale(tick, fine);
  }

  /** The time that these digits give, or {@link #NOT_A_TIME} or {@link #TOO_LATE}. */
  long toPs(byte[] digits, int from, int to) {
    if (from == to || to - from > DIGITS_THAT_FIT) {
      return toPsSlowly(digits, from, to);
    }
    long ticks = 0;
    for (int at = from; at < to; at++) {
      int digit = digits[at] - '0';
      if (digit < 0 || digit > 9) {
        return toPsSlowly(digits, from, to);
      }
      ticks = ticks * 10 + digit;
    }
    if (ticks > mostTicks) {
      return toPsSlowly(digits, from, to);
    }
    return fine ? (ticks * tick + FS_PER_PS / 2) / FS_PER_PS : ticks * tick;
  }

  /** For numbers beyond a long, and the fractions that some Python simulators write. */
  private long toPsSlowly(byte[] digits, int from, int to) {
    String text = new String(digits, from, to - from, ISO_8859_1);
    if (text.length() > MOST_DIGITS || !text.matches("\\d+(\\.\\d+)?")) {
      return NOT_A_TIME;
    }
    BigDecimal ps =
        new BigDecimal(text)
            .multiply(BigDecimal.valueOf(tick))
            .divide(BigDecimal.valueOf(fine ? FS_PER_PS : 1), 0, RoundingMode.HALF_UP);
    return ps.compareTo(BigDecimal.valueOf(Units.LONGEST_PS)) > 0 ? TOO_LATE : ps.longValueExact();
  }
}
