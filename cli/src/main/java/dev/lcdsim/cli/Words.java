package dev.lcdsim.cli;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.HexFormat;
import java.util.Locale;

/** Figures as people read them. */
final class Words {
  private static final String[] HERTZ = {"Hz", "kHz", "MHz", "GHz"};
  private static final int DIGITS_PER_UNIT = 3;
  private static final int DECIMALS = 3;
  private static final int NOT_A_CHARACTER = 0xFFFE;

  private Words() {}

  /** "8,400". String.format would load the locale data, which is slow. */
  static String grouped(long count) {
    StringBuilder digits = new StringBuilder(Long.toString(count));
    for (int at = digits.length() - DIGITS_PER_UNIT; at > 0; at -= DIGITS_PER_UNIT) {
      digits.insert(at, ',');
    }
    return digits.toString();
  }

  /** "1 error", "2 errors". */
  static String count(long count, String noun) {
    return grouped(count) + " " + noun + (count == 1 ? "" : "s");
  }

  /** At most three decimals, and no trailing zeros. */
  static String decimal(double value) {
    if (!Double.isFinite(value)) {
      return "?";
    }
    BigDecimal rounded = BigDecimal.valueOf(value).setScale(DECIMALS, RoundingMode.HALF_UP);
    return rounded.stripTrailingZeros().toPlainString();
  }

  /** "50 MHz". */
  static String frequency(BigDecimal hertz) {
    int wholeDigits = Math.max(1, hertz.precision() - hertz.scale());
    int unit = Math.min((wholeDigits - 1) / DIGITS_PER_UNIT, HERTZ.length - 1);
    return decimal(hertz.movePointLeft(DIGITS_PER_UNIT * unit).doubleValue()) + " " + HERTZ[unit];
  }

  /** Spells out the characters that a terminal would act on or XML cannot hold. */
  static String printable(String text) {
    StringBuilder plain = new StringBuilder();
    for (int point : text.codePoints().toArray()) {
      boolean unfit =
          Character.isISOControl(point)
              || Character.getType(point) == Character.SURROGATE
              || point == NOT_A_CHARACTER
              || point == NOT_A_CHARACTER + 1;
      if (unfit) {
        plain
            .append("<U+")
            .append(HexFormat.of().withUpperCase().toHexDigits((char) point))
            .append('>');
      } else {
        plain.appendCodePoint(point);
      }
    }
    return plain.toString();
  }

  /** A model's name as its datasheet has it. */
  static String partNumber(String model) {
    return model.toUpperCase(Locale.ROOT);
  }
}
