package dev.lcdsim.cli;

import dev.lcdsim.bus.PinExcerpt;
import dev.lcdsim.log.LogEntry;
import dev.lcdsim.log.LogExcerpt;
import dev.lcdsim.report.Report;
import dev.lcdsim.rules.Finding;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What the report page keeps of a run, beside its frames. It is bounded because the listed findings
 * are. Any thread may copy it while the run adds to it.
 */
final class RunRecord {
  private static final int LOG_ENTRIES_AT_EACH_END = 1000;

  /** Until the run is over, the report has the findings so far and no chips. */
  record Copy(
      Report report,
      boolean isFinal,
      @Nullable BigDecimal clockHz,
      Map<PinExcerpt.Subject, PinExcerpt> excerpts,
      List<LogEntry> logStart,
      long logOmitted,
      List<LogEntry> logEnd) {}

  private final LogExcerpt log = new LogExcerpt(LOG_ENTRIES_AT_EACH_END);
  private final List<Finding> findings = new ArrayList<>();
  private final Map<PinExcerpt.Subject, PinExcerpt> excerpts = new HashMap<>();
  private @Nullable Report report;
  private @Nullable BigDecimal clockHz;
  private long latestPs;
  private long revision;

  synchronized void addEntry(LogEntry entry) {
    log.accept(entry);
    latestPs = Math.max(latestPs, entry.endPs());
    revision++;
  }

  synchronized void addFinding(Finding finding) {
    findings.add(finding);
    latestPs = Math.max(latestPs, finding.timePs());
    revision++;
  }

  synchronized void addExcerpt(PinExcerpt excerpt) {
    excerpts.putIfAbsent(excerpt.subject(), excerpt);
    revision++;
  }

  synchronized void finish(Report outcome, @Nullable BigDecimal mcuClockHz) {
    report = outcome;
    clockHz = mcuClockHz;
    revision++;
  }

  synchronized long revision() {
    return revision;
  }

  synchronized Copy copy() {
    return new Copy(
        report == null ? new Report(latestPs, 0, "", List.of(), findings) : report,
        report != null,
        clockHz,
        Map.copyOf(excerpts),
        log.first(),
        log.omitted(),
        log.last());
  }
}
