package dev.lcdsim.cli;

import dev.lcdsim.kernel.Time;
import dev.lcdsim.report.ChipReport;
import dev.lcdsim.report.Report;
import dev.lcdsim.rules.Finding;
import dev.lcdsim.rules.RuleCount;
import dev.lcdsim.rules.Severity;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A report's findings for the engineer who must fix them: the first of each rule, and a count. */
final class FindingsText {
  /** A rule that measures nothing can be broken in unlike ways, such as two forbidden commands. */
  private static final int UNLIKE_MESSAGES = 3;

  private static final String INDENT = "  ";

  private final Report report;
  private final @Nullable BigDecimal clockHz;
  private final Terminal terminal;

  /** With the MCU's clock, advice comes in cycles too. */
  FindingsText(Report report, @Nullable BigDecimal clockHz, Terminal terminal) {
    this.report = report;
    this.clockHz = clockHz;
    this.terminal = terminal;
  }

  List<String> lines() {
    Map<List<String>, List<Finding>> byRule = new LinkedHashMap<>();
    for (Finding finding : report.findings()) {
      byRule
          .computeIfAbsent(List.of(finding.chip(), finding.rule()), key -> new ArrayList<>())
          .add(finding);
    }
    List<String> lines = new ArrayList<>();
    for (List<Finding> group : byRule.values()) {
      List<Finding> shown = examples(group);
      for (int i = 0; i < shown.size(); i++) {
        describe(shown.get(i), i == shown.size() - 1 ? repeats(group, shown) : "", lines);
      }
    }
    return lines;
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

  private void describe(Finding finding, String repeats, List<String> lines) {
    ChipReport chip = chipOf(finding);
    Terminal.Style style =
        finding.severity() == Severity.ERROR ? Terminal.Style.ERROR : Terminal.Style.WARNING;
    String label = terminal.styled(style, finding.severity().label() + "[" + finding.rule() + "]");
    String where =
        finding.chip() + (chip == null ? "" : " (" + Words.partNumber(chip.model()) + ")");
    String message = finding.message().replace("\n", "\n" + INDENT);
    lines.add(label + " " + where + " at " + Time.format(finding.timePs()) + ": " + message);

    List<String> context = new ArrayList<>();
    if (!finding.activity().isEmpty()) {
      context.add("while " + finding.activity());
    }
    if (!repeats.isEmpty()) {
      context.add(repeats);
    }
    if (!context.isEmpty()) {
      lines.add(INDENT + String.join("; ", context));
    }
    if (!finding.advice().isEmpty()) {
      lines.add(INDENT + finding.advice() + inCycles(finding.interval()));
    }
    lines.add("");
  }

  /** The list of findings is capped, so the count comes from the rule. */
  private String repeats(List<Finding> group, List<Finding> shown) {
    Finding first = group.get(0);
    ChipReport chip = chipOf(first);
    RuleCount count = chip == null ? null : chip.rule(first.rule());
    long more = (count == null ? group.size() : count.violated()) - shown.size();
    if (more <= 0) {
      return "";
    }
    String repeats = Words.grouped(more) + " more like " + (shown.size() == 1 ? "it" : "these");
    Finding.Interval interval = first.interval();
    Long worstPs = count == null ? null : count.worstSlackPs();
    // Advice that mends the first would otherwise seem to mend them all.
    if (interval != null && worstPs != null && -worstPs > Math.abs(shortfallPs(interval))) {
      return repeats + ", the worst off by " + Time.format(-worstPs);
    }
    return repeats;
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

  private static long shortfallPs(Finding.Interval interval) {
    return interval.limitPs() - interval.measuredPs();
  }

  /** Null where the kernel was lost before it could describe its chips. */
  private @Nullable ChipReport chipOf(Finding finding) {
    return report.chips().isEmpty() ? null : report.chip(finding.chip());
  }
}
