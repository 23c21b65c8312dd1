package dev.lcdsim.cli;

import dev.lcdsim.kernel.Time;
import dev.lcdsim.report.ChipReport;
import dev.lcdsim.report.FindingGroup;
import dev.lcdsim.report.Report;
import dev.lcdsim.rules.Finding;
import dev.lcdsim.rules.Origin;
import dev.lcdsim.rules.Severity;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A report's findings for the engineer who must fix them: the first of each place, and a count. */
final class FindingsText {
  /** A rule that measures nothing can be broken in unlike ways, such as two forbidden commands. */
  private static final int UNLIKE_MESSAGES = 3;

  private static final int PLACES_SHOWN = 5;
  private static final String INDENT = "  ";

  private final Report report;
  private final @Nullable BigDecimal clockHz;
  private final BiFunction<Terminal.Style, String, String> styled;

  /** With the MCU's clock, advice comes in cycles too. */
  FindingsText(Report report, @Nullable BigDecimal clockHz, Terminal terminal) {
    this.report = report;
    this.clockHz = clockHz;
    styled = terminal::styled;
  }

  /** Without colour, for a file. */
  FindingsText(Report report, @Nullable BigDecimal clockHz) {
    this.report = report;
    this.clockHz = clockHz;
    styled = (style, text) -> text;
  }

  /** All but the waived findings. */
  List<String> lines() {
    return FindingGroup.byRule(report).stream().flatMap(rule -> lines(rule).stream()).toList();
  }

  /** The findings of one rule on one chip. */
  List<String> lines(List<FindingGroup> places) {
    List<String> lines = new ArrayList<>();
    List<FindingGroup> shown = places.subList(0, Math.min(PLACES_SHOWN, places.size()));
    for (FindingGroup group : shown) {
      List<Finding> examples = examples(group.listed());
      for (int i = 0; i < examples.size(); i++) {
        String repeats = i == examples.size() - 1 ? repeats(group, examples.size(), places) : "";
        lines.addAll(describe(examples.get(i), repeats));
      }
    }
    Finding first = places.get(0).first();
    ChipReport chip = chipOf(first);
    long total = chip == null ? count(places) : chip.rule(first.rule()).violated();
    if (total > count(shown)) {
      lines.add(heading(first) + ": " + Words.grouped(total - count(shown)) + " more elsewhere");
      lines.add("");
    }
    return lines;
  }

  /** One finding, and an empty line. */
  List<String> describe(Finding finding, String repeats) {
    List<String> lines = new ArrayList<>();
    String message = finding.message().replace("\n", "\n" + INDENT);
    lines.add(heading(finding) + " at " + Time.format(finding.timePs()) + ": " + message);
    Origin origin = finding.origin();
    String activity = finding.activity().isEmpty() ? "" : "while " + finding.activity();
    String place = origin == null ? "" : place(origin.to());
    String context =
        join("; ", join(", ", activity, place.isEmpty() ? "" : "from " + place), repeats);
    if (!context.isEmpty()) {
      lines.add(INDENT + context);
    }
    Origin.Code other = origin == null ? null : origin.from();
    if (other != null && !place(other).equals(place)) {
      lines.add(INDENT + "the other edge is from " + place(other));
    }
    if (!finding.advice().isEmpty()) {
      lines.add(INDENT + advice(finding));
    }
    lines.add("");
    return lines;
  }

  /** What to change, in the MCU's cycles too; empty if there is no advice. */
  String advice(Finding finding) {
    return finding.advice().isEmpty() ? "" : finding.advice() + inCycles(finding.interval());
  }

  private static String join(String separator, String first, String second) {
    return first.isEmpty() || second.isEmpty() ? first + second : first + separator + second;
  }

  private static long count(List<FindingGroup> groups) {
    return groups.stream().mapToLong(FindingGroup::count).sum();
  }

  private static List<Finding> examples(List<Finding> group) {
    if (group.get(0).interval() != null) {
      return group.subList(0, 1);
    }
    Map<String, Finding> byMessage = new LinkedHashMap<>();
    for (Finding finding : group) {
      if (byMessage.size() < UNLIKE_MESSAGES) {
        byMessage.putIfAbsent(finding.message(), finding);
      }
    }
    return List.copyOf(byMessage.values());
  }

  private String heading(Finding finding) {
    boolean waived = !finding.waiver().isEmpty();
    boolean fails = finding.severity() == Severity.ERROR && !waived;
    String label = (waived ? "waived" : finding.severity().label()) + "[" + finding.rule() + "]";
    ChipReport chip = chipOf(finding);
    return styled.apply(fails ? Terminal.Style.ERROR : Terminal.Style.WARNING, label)
        + (" " + finding.chip())
        + (chip == null ? "" : " (" + Words.partNumber(chip.model()) + ")");
  }

  /** As "hal.h:9 (pin_high), inlined at lcd.c:41 (lcd_strobe)", or "0x1a4 (main)". */
  private static String place(Origin.Code code) {
    String address = "0x" + Long.toHexString(code.address());
    if (code.lines().isEmpty()) {
      return address;
    }
    return Words.printable(
        code.lines().stream()
            .map(
                line ->
                    (line.line() == 0 ? address : line.place())
                        + (line.function().isEmpty() ? "" : " (" + line.function() + ")"))
            .collect(Collectors.joining(", inlined at ")));
  }

  private String repeats(FindingGroup group, int shown, List<FindingGroup> places) {
    if (group.count() <= shown) {
      return "";
    }
    String repeats =
        Words.grouped(group.count() - shown) + " more like " + (shown == 1 ? "it" : "these");
    Finding first = group.first();
    long worstPs = group.listed().stream().mapToLong(FindingsText::missPs).max().orElse(0);
    // The rule's own figure also knows of the findings left off the list, but not whose they are.
    ChipReport chip = chipOf(first);
    if (chip != null && places.size() == 1 && chip.waived(first.rule()) == 0) {
      Long slackPs = chip.rule(first.rule()).worstSlackPs();
      worstPs = slackPs == null ? worstPs : -slackPs;
    }
    // Advice that mends the first would otherwise seem to mend them all.
    boolean worse = first.interval() != null && worstPs > missPs(first);
    return worse ? repeats + ", the worst off by " + Time.format(worstPs) : repeats;
  }

  private String inCycles(Finding.@Nullable Interval interval) {
    if (clockHz == null || interval == null || shortfallPs(interval) == 0) {
      return "";
    }
    long cycles =
        BigDecimal.valueOf(Math.abs(shortfallPs(interval)))
            .multiply(clockHz)
            .divide(BigDecimal.valueOf(Time.S), 0, RoundingMode.CEILING)
            .longValue();
    String unit = shortfallPs(interval) > 0 ? "more cycle" : "fewer cycle";
    return ": " + Words.count(cycles, unit) + " at " + Words.frequency(clockHz);
  }

  static long missPs(Finding finding) {
    Finding.Interval interval = finding.interval();
    return interval == null ? 0 : Math.abs(shortfallPs(interval));
  }

  private static long shortfallPs(Finding.Interval interval) {
    return interval.limitPs() - interval.measuredPs();
  }

  /** Null where the kernel was lost before it could describe its chips. */
  private @Nullable ChipReport chipOf(Finding finding) {
    return report.chips().isEmpty() ? null : report.chip(finding.chip());
  }
}
