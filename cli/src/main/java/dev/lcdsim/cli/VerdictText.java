package dev.lcdsim.cli;

import dev.lcdsim.kernel.Time;
import dev.lcdsim.report.ChipReport;
import dev.lcdsim.report.Margins;
import dev.lcdsim.report.Report;
import dev.lcdsim.rules.RuleCount;
import dev.lcdsim.rules.Severity;
import dev.lcdsim.rules.Waiver;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;

/** How close a run came to its limits, and whether it passed. */
final class VerdictText {
  private static final int MARGINS_SHOWN = 5;

  private record Margin(String chip, RuleCount count, long slackPs) {}

  private VerdictText() {}

  /**
   * The tightest margins, then the verdict.
   *
   * @param edges gives the interval that a rule measures, from the names of the chip and the rule
   */
  static List<String> lines(
      Report report, BiFunction<String, String, String> edges, Terminal terminal) {
    List<Margin> margins = new ArrayList<>();
    for (ChipReport chip : report.chips()) {
      for (Margins.Slack slack : Margins.of(chip).slacks()) {
        margins.add(new Margin(chip.name(), slack.count(), slack.worstPs()));
      }
    }
    List<String> lines = new ArrayList<>();
    if (!margins.isEmpty()) {
      lines.add(terminal.styled(Terminal.Style.HEADING, "Tightest margins"));
      lines.addAll(tightest(margins, edges).text());
      lines.add("");
    }
    lines.addAll(closing(report, terminal));
    return lines;
  }

  /** The verdict, and how far it can be trusted. */
  static List<String> closing(Report report, Terminal terminal) {
    long checked = 0;
    long undecided = 0;
    for (ChipReport chip : report.chips()) {
      for (RuleCount count : chip.rules()) {
        checked += count.checked();
        undecided += count.undecided();
      }
    }
    List<String> lines = new ArrayList<>(provenance(report));
    if (undecided > 0) {
      lines.add(
          Words.count(undecided, "interval")
              + " undecided: within the resolution of "
              + Time.format(report.resolutionPs())
              + " of a limit");
    }
    lines.add(verdict(report, checked, terminal));
    return lines;
  }

  /** Says how far the times can be trusted, where they are not exact. */
  private static List<String> provenance(Report report) {
    List<RuleCount> counts =
        report.chips().stream().flatMap(chip -> chip.rules().stream()).toList();
    long observed = counts.stream().mapToLong(RuleCount::observed).sum();
    long derived = counts.stream().mapToLong(RuleCount::derived).sum();
    if (observed + derived == 0) {
      return List.of();
    }
    String line =
        "Resolution "
            + Time.format(report.resolutionPs())
            + ": "
            + Words.count(observed, "interval")
            + " observed on pins";
    if (derived == 0) {
      return List.of(line);
    }
    List<String> rules =
        counts.stream()
            .filter(count -> count.derived() > 0)
            .map(RuleCount::rule)
            .distinct()
            .toList();
    return List.of(
        line + ", " + Words.grouped(derived) + " derived from bus settings",
        "  derived: " + String.join(", ", rules));
  }

  private static Table tightest(List<Margin> margins, BiFunction<String, String, String> edges) {
    margins.sort(Comparator.comparingLong(Margin::slackPs));
    Table table =
        new Table(
            List.of("Chip", "Rule", "Slack", "Checks", "Interval"), Set.of("Slack", "Checks"));
    for (Margin margin : margins.subList(0, Math.min(MARGINS_SHOWN, margins.size()))) {
      table.add(
          List.of(
              margin.chip(),
              margin.count().rule(),
              MarginsText.slack(margin.slackPs()),
              Words.grouped(margin.count().checked()),
              edges.apply(margin.chip(), margin.count().rule())));
    }
    return table;
  }

  private static String verdict(Report report, long checked, Terminal terminal) {
    long waived =
        report.chips().stream()
            .flatMap(chip -> chip.waivers().stream())
            .mapToLong(Waiver.Use::findings)
            .sum();
    String tally =
        Words.count(report.violations(Severity.ERROR), "error")
            + " and "
            + Words.count(report.violations(Severity.WARNING), "warning")
            + " in "
            + Words.count(checked, "check")
            + " over "
            + Time.format(report.endPs())
            + (waived == 0 ? "" : "; " + Words.count(waived, "finding") + " waived");
    if (!report.incomplete().isEmpty()) {
      String soFar = report.chips().isEmpty() ? "" : "\n  so far " + tally;
      String why = report.incomplete().lines().findFirst().orElse("");
      return terminal.styled(Terminal.Style.ERROR, "INCOMPLETE") + ": " + why + soFar;
    }
    return report.passed()
        ? terminal.styled(Terminal.Style.GOOD, "PASS") + ": " + tally
        : terminal.styled(Terminal.Style.ERROR, "FAIL") + ": " + tally;
  }
}
