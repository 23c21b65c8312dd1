package dev.lcdsim.cli;

import dev.lcdsim.report.ChipReport;
import dev.lcdsim.report.Report;
import dev.lcdsim.rules.Finding;
import dev.lcdsim.rules.Origin;
import dev.lcdsim.rules.RuleCount;
import dev.lcdsim.rules.Severity;
import org.jspecify.annotations.Nullable;

/**
 * What a sweep keeps of one corner's report.
 *
 * @param status what a run of this corner alone would exit with
 * @param incomplete why it stopped short; empty if it did not
 * @param tightest the least slack of any error-level rule
 */
record CornerResult(
    SweepCorner corner,
    ExitStatus status,
    String incomplete,
    long errors,
    long warnings,
    long undecided,
    @Nullable FirstFailure firstFailure,
    @Nullable Margin tightest) {

  /** The earliest error that counts. Its advice and source may be empty. */
  record FirstFailure(
      String chip, String rule, long timePs, String message, String advice, String source) {

    static FirstFailure of(Finding finding) {
      Origin origin = finding.origin();
      return new FirstFailure(
          finding.chip(),
          finding.rule(),
          finding.timePs(),
          finding.message(),
          finding.advice(),
          origin == null ? "" : origin.to().source());
    }
  }

  record Margin(String chip, String rule, long slackPs) {}

  static CornerResult of(SweepCorner corner, Report report, ExitStatus ifIncomplete) {
    Margin tightest = null;
    long undecided = 0;
    for (ChipReport chip : report.chips()) {
      for (RuleCount count : chip.rules()) {
        undecided += count.undecided();
        Long slackPs = count.severity() == Severity.ERROR ? count.worstSlackPs() : null;
        if (slackPs != null && (tightest == null || slackPs < tightest.slackPs())) {
          tightest = new Margin(chip.name(), count.rule(), slackPs);
        }
      }
    }
    return new CornerResult(
        corner,
        ExitStatus.of(report, ifIncomplete),
        report.incomplete(),
        report.violations(Severity.ERROR),
        report.violations(Severity.WARNING),
        undecided,
        report.findings().stream()
            .filter(finding -> finding.severity() == Severity.ERROR && finding.waiver().isEmpty())
            .findFirst()
            .map(FirstFailure::of)
            .orElse(null),
        tightest);
  }
}
