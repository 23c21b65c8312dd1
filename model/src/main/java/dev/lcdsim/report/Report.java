package dev.lcdsim.report;

import dev.lcdsim.glass.Frame;
import dev.lcdsim.rules.Finding;
import dev.lcdsim.rules.Severity;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;

/**
 * The outcome of a run.
 *
 * @param resolutionPs the step of the run's time, or 0 if exact
 * @param incomplete why the run stopped short; empty if it did not
 * @param findings in order of time, and capped for each rule of each chip; the counts are exact
 */
public record Report(
    long endPs,
    long resolutionPs,
    String incomplete,
    List<ChipReport> chips,
    List<Finding> findings) {

  public Report {
    chips = List.copyOf(chips);
    findings = List.copyOf(findings);
  }

  /** Whether the run is complete and broke no error-level rule. */
  public boolean passed() {
    return incomplete.isEmpty() && violations(Severity.ERROR) == 0;
  }

  /** How often rules of a severity were broken, the findings left off the list included. */
  public long violations(Severity severity) {
    return chips.stream()
        .flatMap(chip -> chip.rules().stream())
        .filter(count -> count.severity() == severity)
        .mapToLong(count -> count.violated())
        .sum();
  }

  /** This report with its findings changed one by one. */
  public Report withFindings(UnaryOperator<Finding> change) {
    return new Report(
        endPs, resolutionPs, incomplete, chips, findings.stream().map(change).toList());
  }

  /** What each chip shows at the end, by its name. */
  public Map<String, Frame> frames() {
    Map<String, Frame> frames = new LinkedHashMap<>();
    chips.forEach(chip -> frames.put(chip.name(), chip.frame()));
    return frames;
  }

  public ChipReport chip(String name) {
    return chips.stream()
        .filter(chip -> chip.name().equals(name))
        .findFirst()
        .orElseThrow(() -> new IllegalArgumentException("the report has no chip " + name));
  }
}
