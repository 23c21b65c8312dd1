package dev.lcdsim.trace;

import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * What the label of a CSV column says about time.
 *
 * @param powerOfTen the unit is ten to this power of picoseconds, where the kind has one
 */
record TimeLabel(Kind kind, int powerOfTen) {
  /** The most telling first. */
  enum Kind {
    /** As in {@code Time [s]}. */
    WITH_UNIT,
    /** The unit alone, as sigrok writes it. */
    UNIT_ALONE,
    SAMPLE_NUMBER,
    WITHOUT_UNIT
  }

  static final int DIGITS_PER_PREFIX = 3;
  static final int SECONDS = 12;

  private static final List<String> SYMBOLS = List.of("ps", "ns", "us", "ms", "s");
  private static final List<String> WORDS =
      List.of("picoseconds", "nanoseconds", "microseconds", "milliseconds", "seconds");
  private static final Pattern TIME = Pattern.compile("(?:timestamp|time)(?:in)?([a-z]*)");
  private static final Pattern SHORT_TIME = Pattern.compile("t *[\\[(] *([a-z]+) *[])]");

  /** Null if the label is that of a channel. */
  static @Nullable TimeLabel parse(String label) {
    String plain = label.toLowerCase(Locale.ROOT).replace('µ', 'u').replace('μ', 'u');
    String letters = SHORT_TIME.matcher(plain).replaceFirst("time$1").replaceAll("[^a-z0-9]", "");
    Matcher time = TIME.matcher(letters);
    if (WORDS.contains(letters)) {
      return new TimeLabel(Kind.UNIT_ALONE, DIGITS_PER_PREFIX * WORDS.indexOf(letters));
    } else if (letters.matches("sample(s|number|index|no)?")) {
      return new TimeLabel(Kind.SAMPLE_NUMBER, 0);
    } else if (!time.matches()) {
      return null;
    }
    String unit = time.group(1);
    int prefix = Math.max(WORDS.indexOf(unit), SYMBOLS.indexOf(unit.replaceFirst("ecs?$", "")));
    if (prefix >= 0) {
      return new TimeLabel(Kind.WITH_UNIT, DIGITS_PER_PREFIX * prefix);
    }
    // Some other unit in brackets must not pass for a channel, but a channel may be TIMER.
    boolean unknownUnit = plain.contains("[") || plain.contains("(");
    return unit.isEmpty() || unknownUnit ? new TimeLabel(Kind.WITHOUT_UNIT, 0) : null;
  }
}
