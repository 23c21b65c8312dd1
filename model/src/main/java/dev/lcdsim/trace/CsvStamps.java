package dev.lcdsim.trace;

import dev.lcdsim.input.Suggestions;
import dev.lcdsim.input.Units;
import dev.lcdsim.kernel.Time;
import java.time.OffsetDateTime;
import java.time.format.DateTimeParseException;
import java.util.function.ToLongFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The ways to read a CSV file's time column. Faults are IllegalArgumentExceptions. */
final class CsvStamps {
  private static final Pattern DATE =
      Pattern.compile("(\\d{4}-\\d\\d-\\d\\d)[T ](\\d\\d:\\d\\d:\\d\\d)([.,]\\d+)?(Z|[+-].{5})?");
  private static final Pattern GROUPED = Pattern.compile("-?[1-9]\\d{0,2}([.,' ]\\d{3})+");
  private static final int MILLIONTHS = 6;
  private static final long MILLION = 1_000_000;

  private CsvStamps() {}

  static boolean isDate(String cell) {
    return DATE.matcher(cell).matches();
  }

  /** Picoseconds, from numbers in a unit of ten to this power of them. */
  static ToLongFunction<CsvRow> times(int column, int powerOfTen) {
    return row -> {
      long ps = row.number(column, powerOfTen);
      if (ps == Decimal.NOT_A_NUMBER) {
        return withOwnUnit(row.text(column));
      } else if (Math.abs(ps) > Units.LONGEST_PS) {
        throw tooLate(row.text(column));
      }
      return ps;
    };
  }

  private static long withOwnUnit(String cell) {
    try {
      return Units.timePs(cell);
    } catch (IllegalArgumentException e) {
      throw notA(cell, "time");
    }
  }

  /** Whole numbers. A mark before three digits is then more likely a separator than a point. */
  static ToLongFunction<CsvRow> counts(int column) {
    return row -> {
      long count = row.number(column, 0);
      long fine = row.number(column, MILLIONTHS);
      boolean fraction = Math.abs(fine) != Decimal.HUGE && fine % MILLION != 0;
      if (count == Decimal.NOT_A_NUMBER || fraction) {
        throw notA(row.text(column), "whole number");
      }
      return count;
    };
  }

  /** Picoseconds since the first row, from the ISO 8601 time stamps of Saleae's Logic 2. */
  static ToLongFunction<CsvRow> dates(int column, String first) {
    long firstSecond = second(parts(first));
    long firstPs = fractionPs(parts(first));
    return row -> {
      Matcher date = parts(row.text(column));
      long seconds = second(date) - firstSecond;
      if (Math.abs(seconds) >= Units.LONGEST_PS / Time.S) {
        throw tooLate(row.text(column));
      }
      return seconds * Time.S + fractionPs(date) - firstPs;
    };
  }

  private static Matcher parts(String cell) {
    Matcher date = DATE.matcher(cell);
    if (!date.matches()) {
      throw notA(cell, "date and time like the first row's");
    }
    return date;
  }

  private static long second(Matcher date) {
    String zone = date.group(4) == null ? "Z" : date.group(4);
    try {
      return OffsetDateTime.parse(date.group(1) + "T" + date.group(2) + zone).toEpochSecond();
    } catch (DateTimeParseException e) {
      throw notA(date.group(), "date and time");
    }
  }

  private static long fractionPs(Matcher date) {
    return date.group(3) == null ? 0 : Decimal.parse(date.group(3), TimeLabel.SECONDS);
  }

  private static IllegalArgumentException notA(String cell, String expected) {
    String hint = GROUPED.matcher(cell).matches() ? "; save it without thousands separators" : "";
    return new IllegalArgumentException(
        "%s in the time column is not a %s%s".formatted(Suggestions.quote(cell), expected, hint));
  }

  private static IllegalArgumentException tooLate(String cell) {
    return new IllegalArgumentException(
        "the time " + Suggestions.quote(cell) + " is " + SampleClock.TOO_LATE);
  }
}
