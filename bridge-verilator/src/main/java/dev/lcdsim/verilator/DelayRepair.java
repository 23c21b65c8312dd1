package dev.lcdsim.verilator;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Undoes two faults of Verilator 5.006 that would silently change a design's timing. It reads the
 * delays of an inlined module in its parent's time unit. And it scales a delay to the time
 * precision within the width of its expression, so that at 1 ps anything over 4.29 ms wraps around.
 * Code that does not show the second fault is left as it is.
 */
final class DelayRepair {
  /** Part of the key of cached libraries: raise it with each change to what is rewritten. */
  static final String REVISION = "delay repair 1";

  private static final Pattern CALL =
      Pattern.compile("(?<=\\.delay\\()([^;\"]*),\\s*\"([^\"]*)\",\\s*(\\d+)\\)");
  private static final Pattern CONSTANT = Pattern.compile("(?:0x(\\p{XDigit}+)|(\\d))U");
  private static final Pattern MASKED_PRODUCT =
      Pattern.compile("^\\(0x\\p{XDigit}+U\\s*&\\s*(?=\\(\\(IData\\)\\(0x\\p{XDigit}+ULL\\))");
  private static final Pattern NARROWED_SCALE =
      Pattern.compile("^(\\(+)\\(IData\\)(?=\\(0x\\p{XDigit}+ULL\\)\\s*\\*)");
  private static final Pattern NARROWED_REAL =
      Pattern.compile("^\\(*(?:\\(IData\\)\\()?VL_RTOIROUND_[IQ]_D\\(");

  /** From a unit of 100 s to a precision of 1 fs. */
  private static final int MAX_SCALE_POWER = 17;

  private static final int HEXADECIMAL = 16;

  private DelayRepair() {}

  /** The flags that Verilator needs for a design with these delays. */
  static List<String> flags(List<Delay> delays) {
    if (delays.stream().anyMatch(delay -> delay.units() == null)) {
      // A variable that was folded into a wrapped constant could not be recognised.
      return List.of("-fno-inline", "-fno-life", "-fno-gate");
    }
    return delays.isEmpty() ? List.of() : List.of("-fno-inline");
  }

  /** Rewrites the generated C++ in a directory. */
  static void apply(Path generated, List<Delay> delays) throws IOException {
    if (delays.isEmpty()) {
      return;
    }
    try (DirectoryStream<Path> files = Files.newDirectoryStream(generated, "*.cpp")) {
      for (Path file : files) {
        Matcher calls = CALL.matcher(Files.readString(file, ISO_8859_1));
        Files.writeString(
            file,
            calls.replaceAll(call -> Matcher.quoteReplacement(repair(call, delays))),
            ISO_8859_1);
      }
    }
  }

  private static String repair(MatchResult call, List<Delay> delays) {
    String ticks = call.group(1);
    String rest = call.group().substring(ticks.length());
    Matcher constant = CONSTANT.matcher(ticks);
    if (!constant.matches()) {
      return widen(ticks) + rest;
    }
    BigInteger wrapped =
        new BigInteger(constant.group(constant.group(1) == null ? 2 : 1), HEXADECIMAL);
    int line = Integer.parseInt(call.group(3));
    List<BigInteger> meant = new ArrayList<>();
    for (Delay delay : delays) {
      BigDecimal units = delay.units();
      if (units == null || delay.line() != line || !delay.file().equals(call.group(2))) {
        continue;
      }
      // The XML does not give the time unit, but only the right one explains the wrapped value.
      for (int power = 0; power <= MAX_SCALE_POWER; power++) {
        BigInteger scaled =
            units.movePointRight(power).setScale(0, RoundingMode.HALF_UP).toBigInteger();
        if (scaled.bitLength() < Long.SIZE
            && scaled.mod(BigInteger.TWO.pow(delay.bits())).equals(wrapped)) {
          meant.add(scaled);
        }
      }
    }
    return (meant.isEmpty() ? ticks : Collections.min(meant) + "ULL") + rest;
  }

  private static String widen(String ticks) {
    Matcher real = NARROWED_REAL.matcher(ticks);
    if (real.find()) {
      return real.group().replace("(IData)", "").replace("_I_D", "_Q_D")
          + ticks.substring(real.end());
    }
    return NARROWED_SCALE
        .matcher(MASKED_PRODUCT.matcher(ticks).replaceFirst("("))
        .replaceFirst("$1");
  }
}
