package dev.lcdsim.input;

import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A number and what follows it, with the ways of typing both reduced to one.
 *
 * @param unit without spaces, with u for micro and ohm for its symbol; empty for a bare number
 */
record Quantity(BigDecimal number, String unit) {
  private static final int LONGEST = 64;
  private static final Pattern NUMBER_AND_UNIT =
      Pattern.compile(
          "([+-]?) *([.,]?\\d(?:[\\d.,_]| (?=\\d{3}(?!\\d)))*)([eE][+-]?\\d{1,2})?(\\D*)");

  /** The schematic's way, with the unit in place of the point: 3V3, 4k7. */
  private static final Pattern UNIT_AS_POINT = Pattern.compile("(\\d+)([VvRrKkMnup])(\\d+)(\\D*)");

  private static final Pattern GROUPED = Pattern.compile("[1-9]\\d{0,2}(,\\d{3})+(\\.\\d*)?");
  private static final Pattern COMMA_OF_EITHER_KIND = Pattern.compile("[1-9]\\d{0,2},\\d{3}");
  private static final Pattern DECIMAL = Pattern.compile("\\d*[.,]?\\d*");

  /**
   * Splits a text.
   *
   * @param expected what it should have been, for the error: "a time, such as 10 ms"
   */
  static Quantity parse(String text, String expected) {
    if (text.length() > LONGEST) {
      throw notA(text, expected);
    }
    String plain = normalize(text);
    Matcher schematic = UNIT_AS_POINT.matcher(plain);
    Matcher parts =
        NUMBER_AND_UNIT.matcher(schematic.matches() ? schematic.replaceFirst("$1.$3$2$4") : plain);
    if (!parts.matches()) {
      throw notA(text, expected);
    }
    String digits = parts.group(2).replace("_", "").replace(" ", "");
    if (COMMA_OF_EITHER_KIND.matcher(digits).matches()) {
      throw new IllegalArgumentException(
          "the comma in %s is ambiguous; write %s or %s"
              .formatted(
                  Suggestions.quote(text), digits.replace(',', '.'), digits.replace(",", "")));
    } else if (GROUPED.matcher(digits).matches()) {
      digits = digits.replace(",", "");
    } else if (!DECIMAL.matcher(digits).matches()) {
      throw notA(text, expected);
    }
    String exponent = parts.group(3) == null ? "" : parts.group(3);
    return new Quantity(
        new BigDecimal(parts.group(1) + digits.replace(',', '.') + exponent),
        parts.group(4).replace(" ", ""));
  }

  static IllegalArgumentException notA(String text, String expected) {
    return new IllegalArgumentException(Suggestions.quote(text) + " is not " + expected);
  }

  /** The number times ten to the given power, rounded once. */
  double scaled(int powerOfTen) {
    return number.scaleByPowerOfTen(powerOfTen).doubleValue();
  }

  /** Turns look-alike signs into plain ones. ASCII is spared the loading of Unicode's tables. */
  static String normalize(String text) {
    if (text.chars().allMatch(c -> c >= ' ' && c <= '~')) {
      return text.strip();
    }
    return Normalizer.normalize(text.replace('º', '°').replace('˚', '°'), Normalizer.Form.NFKC)
        .replace('−', '-')
        .replace('–', '-')
        .replace('\t', ' ')
        .replace('μ', 'u')
        .replace('Μ', 'u')
        .replace("Ω", "ohm")
        .replace("ω", "ohm")
        .strip();
  }
}
