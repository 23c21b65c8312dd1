package dev.lcdsim.cli;

import dev.lcdsim.report.Report;
import dev.lcdsim.report.ReportJson;
import dev.lcdsim.rules.Finding;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * The findings so far, for a run that gets no report from its kernel. A copy on disk becomes the
 * report if lcdsim is killed, so that an earlier run's is not left to pass for this one's.
 */
final class InterimReport implements AutoCloseable {
  private static final String KILLED = "lcdsim was killed, or crashed";
  private static final long SAVE_DELAY_MS = 500;

  private final List<Finding> findings = new ArrayList<>();
  private @Nullable Path copy;
  private boolean saveIsDue;

  /** Starts to keep that copy. */
  synchronized void standInFor(Path report) {
    if (Reaper.isWatching()) {
      copy = AtomicFile.hiddenSibling(report);
      Reaper.bequeath(copy, report);
      save();
    }
  }

  synchronized void add(Finding finding) {
    findings.add(finding);
    if (copy != null && !saveIsDue) {
      saveIsDue = true;
      CompletableFuture.delayedExecutor(SAVE_DELAY_MS, TimeUnit.MILLISECONDS).execute(this::save);
    }
  }

  synchronized Report cutShort(String why) {
    List<Finding> sorted =
        findings.stream().sorted(Comparator.comparingLong(Finding::timePs)).toList();
    long lastPs = sorted.isEmpty() ? 0 : sorted.get(sorted.size() - 1).timePs();
    return new Report(lastPs, 0, why, List.of(), sorted);
  }

  @Override
  public synchronized void close() {
    if (copy != null) {
      copy.toFile().delete();
      copy = null;
    }
  }

  private synchronized void save() {
    saveIsDue = false;
    try {
      if (copy != null) {
        Outputs.writeFile(copy, out -> ReportJson.write(cutShort(KILLED), List.of(), out));
      }
    } catch (Failure expected) {
      // A full disk is reported with the run's own files.
    }
  }
}
