package dev.lcdsim.system;

import dev.lcdsim.proto.v1.Report;
import java.math.BigDecimal;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * What the user of a bridge gets from a {@link BusScript}.
 *
 * @param text the display's lines, without trailing spaces
 * @param reads the bytes that the MCU got
 * @param log all that was said, the cause of a failure included
 */
record Played(
    boolean passed, List<String> text, List<Found> findings, List<Integer> reads, String log) {
  private static final int HEXADECIMAL = 16;
  private static final int NS_DIGITS = 3;

  /** A finding; the measured time is 0 if it has none. */
  record Found(String rule, long measuredPs) {}

  static Played failure(String message) {
    return new Played(false, List.of(), List.of(), List.of(), message);
  }

  static Played of(Report report, List<Integer> reads) {
    return new Played(
        report.getPassed(),
        report.getChips(0).getFrame().getTextList().stream().map(String::stripTrailing).toList(),
        report.getFindingsList().stream()
            .map(
                f ->
                    new Found(f.getRule(), f.getInterval().getToPs() - f.getInterval().getFromPs()))
            .toList(),
        reads,
        report.getFindingsList() + report.getIncomplete());
  }

  /** From the log of a bench that is built on the C library. */
  static Played of(Lcdsim.Result result) {
    String log = result.transcript();
    return new Played(
        result.status() == 0,
        matches("^  \\|(.*?) *\\|$", log).map(line -> line.group(1)).toList(),
        matches("(?:error|warning)\\[(.+?)] .* at .*?: (?:.*?([\\d.]+) ns)?", log)
            .map(finding -> new Found(finding.group(1), picoseconds(finding.group(2))))
            .toList(),
        reads(log),
        log);
  }

  /** A player prints {@code read 4f} for each byte. */
  static List<Integer> reads(String log) {
    return matches("^read (\\p{XDigit}+)$", log)
        .map(read -> Integer.parseInt(read.group(1), HEXADECIMAL))
        .toList();
  }

  private static long picoseconds(String nanoseconds) {
    return nanoseconds == null
        ? 0
        : new BigDecimal(nanoseconds).movePointRight(NS_DIGITS).longValueExact();
  }

  private static Stream<MatchResult> matches(String pattern, String log) {
    return Pattern.compile(pattern, Pattern.MULTILINE).matcher(log).results();
  }
}
