package dev.lcdsim.cli;

import dev.lcdsim.board.Board;
import dev.lcdsim.report.Report;
import dev.lcdsim.rules.Sampling;
import dev.lcdsim.sim.Simulation;
import dev.lcdsim.trace.Trace;
import dev.lcdsim.trace.Traces;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** A recording that is played again in each corner. */
record SweptTrace(Path file, @Nullable String sampleRate, Interruption interruption)
    implements SweepSubject {

  /** A pipe can be read only once, so it is copied to a file first. */
  static Path replayable(Path trace, Terminal terminal, Interruption interruption, Path scratch) {
    boolean standardInput = trace.toString().equals(TraceArgument.STANDARD_INPUT);
    if (!standardInput
        && (Files.isRegularFile(trace) || Files.isDirectory(trace) || !Files.exists(trace))) {
      return trace;
    }
    Path copy = scratch.resolve("piped-trace");
    try (InputStream in =
        new PipedInput(standardInput ? terminal.in() : Files.newInputStream(trace), interruption)) {
      Files.copy(in, copy);
      return copy;
    } catch (IOException e) {
      throw Failure.io(ExitStatus.BAD_INPUT, "cannot keep a copy of the piped trace", e);
    }
  }

  @Override
  public void prepare(Progress progress, Fingerprint fingerprint) {
    try (Trace trace = Traces.open(file, TraceArgument.rateHz(sampleRate))) {
      trace.notes().forEach(note -> progress.say("note: " + note));
      fingerprint.add(sampling(trace).toString());
    }
    fingerprint.add(file);
  }

  @Override
  public Report run(Board board, Terminal terminal, Outputs outputs) {
    try (Trace trace = Traces.open(file, TraceArgument.rateHz(sampleRate));
        Simulation simulation =
            new Simulation(
                board,
                trace.signals(),
                new Simulation.Options(sampling(trace), true, outputs::found, null));
        Progress silent = new Progress(terminal, () -> 0)) {
      return new Playback(trace, simulation, silent, interruption).play();
    }
  }

  private Sampling sampling(Trace trace) {
    return TraceArgument.sampling(trace, sampleRate);
  }

  @Override
  public ExitStatus ifIncomplete() {
    return ExitStatus.BAD_INPUT;
  }

  @Override
  public void close() {}
}
