package dev.lcdsim.cli;

import dev.lcdsim.board.ChipSpec;
import dev.lcdsim.kernel.Time;
import dev.lcdsim.log.LogEntry;
import dev.lcdsim.log.LogText;
import dev.lcdsim.report.ChipReport;
import dev.lcdsim.report.Margins;
import dev.lcdsim.rules.BusClock;
import dev.lcdsim.rules.Rule;
import dev.lcdsim.rules.RuleCount;
import dev.lcdsim.rules.Waiver;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The margins, waivers and decoded log of the report page. */
final class PageTables {
  private PageTables() {}

  static Map<String, ?> margins(ChipReport chip, ChipSpec spec) {
    Margins margins = Margins.of(chip);
    BusClock clock = margins.busClock();
    return Map.of(
        "chip", chip.name(),
        "busClock", clock == null ? "no cycle was measured" : MarginsText.busClock(clock),
        "slacks", margins.slacks().stream().map(slack -> slack(slack, chip, spec)).toList(),
        "neverExercised",
            margins.neverExercised().stream()
                .map(rule -> Map.of("rule", rule, "about", about(spec, rule)))
                .toList());
  }

  private static Map<String, ?> slack(Margins.Slack slack, ChipReport chip, ChipSpec spec) {
    RuleCount count = slack.count();
    Optional<Rule> fixed =
        rule(spec, count.rule())
            .filter(rule -> rule.kind() != Rule.Kind.CONDITION && !rule.limits().isEmpty());
    long limitPs = fixed.map(rule -> rule.limitPs(spec.conditions().vddVolts())).orElse(0L);
    String bound = fixed.map(rule -> rule.kind() == Rule.Kind.MAXIMUM ? "≤ " : "≥ ").orElse("");
    return Map.of(
        "rule", count.rule(),
        "about", about(spec, count.rule()),
        "slack", MarginsText.slack(slack.worstPs()),
        "slackPs", slack.worstPs(),
        "limit", fixed.isEmpty() ? "" : bound + Time.format(limitPs),
        "limitPs", limitPs,
        "checked", count.checked(),
        "broken", count.violated(),
        "undecided", count.undecided(),
        "waived", chip.waived(count.rule()));
  }

  private static String about(ChipSpec spec, String name) {
    return rule(spec, name).map(Summary::edges).orElse("");
  }

  private static Optional<Rule> rule(ChipSpec spec, String name) {
    return spec.bus().rules().stream().filter(rule -> rule.name().equals(name)).findFirst();
  }

  static Map<String, ?> waiver(String chip, Waiver.Use use) {
    return Map.of(
        "chip", chip,
        "rule", use.waiver().rule(),
        "when", WaiversText.when(use.waiver()),
        "findings", use.findings(),
        "reason", use.waiver().reason());
  }

  /** The entry's time in words, and then its fields as the log's file has them. */
  static List<String> logRow(LogEntry entry) {
    String line = Time.formatExact(entry.startPs()) + "\t" + LogText.line(entry).replace("\n", "");
    return List.of(line.split("\t", -1));
  }
}
