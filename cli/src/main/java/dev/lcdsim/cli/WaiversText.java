package dev.lcdsim.cli;

import dev.lcdsim.kernel.Time;
import dev.lcdsim.report.ChipReport;
import dev.lcdsim.report.Report;
import dev.lcdsim.rules.Finding;
import dev.lcdsim.rules.Waiver;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** A board's waivers, so that none is forgotten: what each covered, or that it covered nothing. */
final class WaiversText {
  private WaiversText() {}

  /** The first finding of each waiver, then a table of them all. */
  static List<String> lines(Report report, FindingsText findings, Terminal terminal) {
    if (report.chips().stream().allMatch(chip -> chip.waivers().isEmpty())) {
      return List.of();
    }
    List<String> lines = new ArrayList<>();
    Table table = new Table(List.of("Chip", "Rule", "When", "Waived", "Reason"), Set.of("Waived"));
    for (ChipReport chip : report.chips()) {
      for (Waiver.Use use : chip.waivers()) {
        Waiver waiver = use.waiver();
        lines.addAll(example(report, chip, use, findings));
        table.add(
            List.of(
                chip.name(),
                waiver.rule(),
                when(waiver),
                use.findings() == 0 ? "unused" : Words.grouped(use.findings()),
                Words.printable(waiver.reason())));
      }
    }
    lines.add(terminal.styled(Terminal.Style.HEADING, "Waivers"));
    lines.addAll(table.text());
    lines.add("");
    return lines;
  }

  /** The first finding that a waiver covered, if the report lists any. */
  static List<String> example(
      Report report, ChipReport chip, Waiver.Use use, FindingsText findings) {
    Waiver waiver = use.waiver();
    Optional<Finding> first =
        report.findings().stream()
            .filter(each -> each.chip().equals(chip.name()) && each.rule().equals(waiver.rule()))
            .filter(each -> each.waiver().equals(waiver.reason()) && waiver.covers(each.timePs()))
            .findFirst();
    if (first.isEmpty() || use.findings() == 0) {
      return List.of();
    }
    long more = use.findings() - 1;
    return findings.describe(first.get(), more == 0 ? "" : Words.grouped(more) + " more waived");
  }

  static String when(Waiver waiver) {
    String from = Time.formatExact(waiver.fromPs());
    if (waiver.toPs() == Waiver.TO_THE_END) {
      return waiver.fromPs() == Waiver.FROM_THE_START ? "always" : "from " + from;
    }
    return from + " to " + Time.formatExact(waiver.toPs());
  }
}
