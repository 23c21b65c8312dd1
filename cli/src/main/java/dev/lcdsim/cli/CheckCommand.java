package dev.lcdsim.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lcdsim.board.Board;
import dev.lcdsim.board.BoardReader;
import dev.lcdsim.board.ChipCatalog;
import dev.lcdsim.input.InputException;
import dev.lcdsim.report.Report;
import dev.lcdsim.rules.Sampling;
import dev.lcdsim.sim.FrameRequest;
import dev.lcdsim.sim.Simulation;
import dev.lcdsim.trace.Trace;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code lcdsim check}. It calls the model directly for a trace, which needs no answers. */
@Command(
    name = "check",
    description = "Play a trace, or the recording of a run, into the board's chips.")
final class CheckCommand implements Callable<Integer> {
  private final Terminal terminal;
  private final Interruption interruption;

  @Parameters(index = "0", paramLabel = "BOARD", description = "A board file.")
  private Path boardFile = Path.of("");

  @Parameters(
      index = "1",
      paramLabel = "TRACE",
      description =
          "VCD, FST, a sigrok session, an analyser's CSV or the file of run --record; - for standard input.")
  private Path traceFile = Path.of("");

  @Mixin private OutputOptions output = new OutputOptions();

  @Option(
      names = "--sample-rate",
      paramLabel = "RATE",
      description =
          "The rate at which the trace was captured, such as 24MHz. An interval within one sample"
              + " of its limit is then undecided.")
  private @Nullable String sampleRate;

  CheckCommand(Terminal terminal, Interruption interruption) {
    this.terminal = terminal;
    this.interruption = interruption;
  }

  @Override
  public Integer call() {
    Board board =
        new BoardReader(ChipCatalog.installed()).forUpdate(output.updateExpected).read(boardFile);
    try (CheckInput input = CheckInput.open(traceFile, terminal, interruption)) {
      if (!input.isRecording()) {
        return check(board, input);
      } else if (sampleRate != null) {
        throw new InputException(
            "--sample-rate is for a trace; a recording has its own resolution");
      }
      return new McuRun(terminal, interruption).replay(boardFile, board, input, output).code;
    }
  }

  private int check(Board board, CheckInput input) {
    try (Trace trace = openTrace(input);
        Outputs outputs = new Outputs(output)) {
      outputs.openPage(board, terminal, interruption);
      Report report = play(board, trace, outputs);
      new Summary(board, terminal).withMargins(output.margins).print(report, null);
      outputs.write(board, report);
      if (output.updateExpected) {
        new ExpectedFiles(boardFile, board, report, outputs.frames()).update(terminal);
      }
      return ExitStatus.of(report, ExitStatus.BAD_INPUT).code;
    }
  }

  private Trace openTrace(CheckInput input) {
    Trace trace = input.trace(TraceArgument.rateHz(sampleRate));
    trace.notes().forEach(note -> terminal.err().println("lcdsim: note: " + note));
    return trace;
  }

  private Report play(Board board, Trace trace, Outputs outputs) {
    WavesFile waves = outputs.waves();
    Sampling sampling = TraceArgument.sampling(trace, sampleRate);
    PrintWriter waveform = waves == null ? null : new PrintWriter(waves, false, UTF_8);
    Simulation.Options options =
        new Simulation.Options(
            sampling, /* recorded= */ true, outputs::found, waveform, output.vcdDrive);
    try (Simulation simulation = new Simulation(board, trace.signals(), options);
        Progress progress = new Progress(terminal, System::nanoTime)) {
      Optional.ofNullable(outputs.log()).ifPresent(simulation::logTo);
      outputs.pageRecord().ifPresent(run -> simulation.watchPins(run::addExcerpt));
      simulation.watchFrames(
          new FrameRequest(
              output.wantsHistory(),
              output.wantsExpectedFrames(),
              output.updateExpected,
              outputs.frames()::add));
      Report report = new Playback(trace, simulation, progress, interruption).play();
      if (waveform != null) {
        waveform.flush();
      }
      return report;
    }
  }
}
