package dev.lcdsim.log;

import java.math.BigInteger;
import java.util.Locale;

/** The log as tab-separated values, an entry a line. No field holds a control character. */
public final class LogText {
  public static final String HEADER =
      "start_ps\tend_ps\tchip\tkind\taddress\tbits\tdata\tunknown\tdropped\tmeaning\n";

  private static final int DIGIT_BITS = 4;
  private static final int HEXADECIMAL = 16;

  private LogText() {}

  /** An entry, with its line feed. */
  public static String line(LogEntry entry) {
    return String.join(
            "\t",
            Long.toString(entry.startPs()),
            Long.toString(entry.endPs()),
            field(entry.chip()),
            entry.kind().label(),
            hex(BigInteger.valueOf(entry.address()), 1),
            Integer.toString(entry.bits()),
            hex(entry.data(), entry.bits()),
            entry.unknown().signum() == 0 ? "" : hex(entry.unknown(), entry.bits()),
            field(entry.dropped()),
            field(entry.meaning()))
        + "\n";
  }

  private static String hex(BigInteger value, int bits) {
    String digits = value.toString(HEXADECIMAL).toUpperCase(Locale.ROOT);
    return "0".repeat(Math.max(0, Math.floorDiv(bits - 1, DIGIT_BITS) + 1 - digits.length()))
        + digits;
  }

  private static String field(String text) {
    StringBuilder plain = new StringBuilder(text);
    for (int i = 0; i < plain.length(); i++) {
      if (Character.isISOControl(plain.charAt(i))) {
        plain.setCharAt(i, ' ');
      }
    }
    return plain.toString();
  }
}
