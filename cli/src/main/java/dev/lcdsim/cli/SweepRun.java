package dev.lcdsim.cli;

import dev.lcdsim.board.Board;
import dev.lcdsim.input.InputException;
import dev.lcdsim.report.Report;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Runs corners side by side. */
final class SweepRun {
  private static final String OWN_LINE = "lcdsim: ";

  private final SweepPlan plan;
  private final SweepSubject subject;
  private final @Nullable Path directory;
  private final Terminal terminal;
  private final Interruption interruption;
  private final Progress progress;
  private final Set<String> said = ConcurrentHashMap.newKeySet();
  private volatile boolean abandoned;
  private int finished;

  SweepRun(
      SweepPlan plan,
      SweepSubject subject,
      @Nullable Path directory,
      Terminal terminal,
      Interruption interruption) {
    this.plan = plan;
    this.subject = subject;
    this.directory = directory;
    this.terminal = terminal;
    this.interruption = interruption;
    progress = new Progress(terminal, System::nanoTime);
  }

  /** Bad input in any corner ends the sweep, once the corners under way have ended. */
  void run(List<SweepCorner> corners, int jobs, Consumer<CornerResult> done) {
    ExecutorService pool = Executors.newFixedThreadPool(jobs);
    List<CompletableFuture<Void>> runs = new ArrayList<>();
    for (SweepCorner corner : corners) {
      runs.add(
          CompletableFuture.runAsync(() -> done.accept(run(corner)), pool)
              .whenComplete((result, problem) -> count(corners.size())));
    }
    try (progress) {
      CompletableFuture.allOf(runs.toArray(CompletableFuture<?>[]::new))
          .exceptionally(reportedInOrderBelow -> null)
          .join();
      runs.forEach(CompletableFuture::join);
    } catch (CompletionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException cause ? cause : e;
    } finally {
      pool.shutdown();
    }
  }

  private CornerResult run(SweepCorner corner) {
    String obstacle =
        abandoned || interruption.isRequested() ? Interruption.REASON : subject.obstacle();
    OutputOptions options = new OutputOptions();
    if (directory != null) {
      Path own = directory.resolve("corner-" + corner.number());
      // An earlier sweep's report must not be left to pass for a corner that did not run.
      options.directory = obstacle.isEmpty() || Files.isDirectory(own) ? own : null;
    }
    boolean sound = false;
    try (Outputs outputs = new Outputs(options)) {
      Board board = plan.boardAt(corner);
      Report report =
          obstacle.isEmpty()
              ? subject.run(board, terminalOf(corner), outputs)
              : new Report(0, 0, obstacle, List.of(), List.of());
      outputs.write(board, report);
      sound = true;
      return CornerResult.of(corner, report, subject.ifIncomplete());
    } catch (Failure | InputException e) {
      ExitStatus status = e instanceof Failure failure ? failure.status : ExitStatus.BAD_INPUT;
      throw new Failure(status, e.getMessage() + "\n  in " + corner.title());
    } finally {
      if (!sound) {
        abandoned = true;
      }
    }
  }

  private synchronized void count(int total) {
    finished++;
    if (progress.isDue()) {
      progress.update(finished + " of " + Words.count(total, "corner") + " done");
    }
  }

  private synchronized void relay(SweepCorner corner, String line) {
    if (!line.startsWith(OWN_LINE)) {
      progress.relay("[" + corner.number() + "] " + line);
    } else if (said.add(line)) {
      progress.relay(line);
    }
  }

  /** What lcdsim says of a corner appears once for all, and what the design says with a number. */
  private Terminal terminalOf(SweepCorner corner) {
    PrintWriter err =
        new PrintWriter(Writer.nullWriter()) {
          @Override
          public void println(String line) {
            relay(corner, line);
          }
        };
    return new Terminal(terminal.in(), terminal.out(), err, terminal.columns(), false, false);
  }
}
