package dev.lcdsim.trace;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

/** Reads numbers with a point, a comma or an exponent, without a double's error or any garbage. */
final class Decimal {
  static final long NOT_A_NUMBER = Long.MIN_VALUE;

  /** Stands for this and anything larger. A difference of two numbers still fits in a long. */
  static final long HUGE = Long.MAX_VALUE / 2;

  private static final int BASE = 10;
  private static final int MOST_EXPONENT_DIGITS = 3;

  private Decimal() {}

  static long parse(String text, int powerOfTen) {
    byte[] bytes = text.getBytes(ISO_8859_1);
    return parse(bytes, 0, bytes.length, powerOfTen);
  }

  /** The number times a power of ten, rounded to a whole one, or {@link #NOT_A_NUMBER}. */
  static long parse(byte[] text, int from, int to, int powerOfTen) {
    long digits = 0;
    int power = powerOfTen;
    boolean marked = false;
    boolean any = false;
    int at = afterSign(text, from, to);
    for (; at < to && text[at] != 'e' && text[at] != 'E'; at++) {
      if (!marked && (text[at] == '.' || text[at] == ',')) {
        marked = true;
      } else if (!isDigit(text[at])) {
        return NOT_A_NUMBER;
      } else if (digits < HUGE / BASE) {
        digits = digits * BASE + (text[at] - '0');
        power -= marked ? 1 : 0;
        any = true;
      } else {
        power += marked ? 0 : 1;
      }
    }
    long exponent = at < to ? exponent(text, at + 1, to) : 0;
    if (!any || exponent == NOT_A_NUMBER) {
      return NOT_A_NUMBER;
    }
    long size = scale(digits, power + exponent);
    return text[from] == '-' ? -size : size;
  }

  private static long exponent(byte[] text, int from, int to) {
    int at = afterSign(text, from, to);
    if (at == to || to - at > MOST_EXPONENT_DIGITS) {
      return NOT_A_NUMBER;
    }
    long size = 0;
    for (; at < to; at++) {
      if (!isDigit(text[at])) {
        return NOT_A_NUMBER;
      }
      size = size * BASE + (text[at] - '0');
    }
    return text[from] == '-' ? -size : size;
  }

  private static long scale(long digits, long powerOfTen) {
    long size = digits;
    for (long power = powerOfTen; power > 0 && size != 0 && size != HUGE; power--) {
      size = size > HUGE / BASE ? HUGE : size * BASE;
    }
    for (long power = powerOfTen; power < 0 && size != 0; power++) {
      size = (size + (power == -1 ? BASE / 2 : 0)) / BASE;
    }
    return size;
  }

  private static int afterSign(byte[] text, int from, int to) {
    return from < to && (text[from] == '-' || text[from] == '+') ? from + 1 : from;
  }

  private static boolean isDigit(byte b) {
    return b >= '0' && b <= '9';
  }
}
