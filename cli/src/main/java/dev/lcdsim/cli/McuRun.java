package dev.lcdsim.cli;

import com.google.protobuf.ByteString;
import dev.lcdsim.board.Board;
import dev.lcdsim.board.BoardReader;
import dev.lcdsim.board.ChipCatalog;
import dev.lcdsim.input.InputException;
import dev.lcdsim.input.Location;
import dev.lcdsim.input.Section;
import dev.lcdsim.proto.client.KernelClient;
import dev.lcdsim.proto.client.KernelException;
import dev.lcdsim.proto.client.KernelStream;
import dev.lcdsim.proto.v1.ErrorKind;
import dev.lcdsim.proto.v1.Finding;
import dev.lcdsim.proto.v1.Log;
import dev.lcdsim.proto.v1.Open;
import dev.lcdsim.proto.v1.PinLevels;
import dev.lcdsim.proto.v1.Shown;
import dev.lcdsim.report.Report;
import dev.lcdsim.server.LogPieces;
import dev.lcdsim.server.PinExcerpts;
import dev.lcdsim.server.Snapshots;
import dev.lcdsim.server.Wire;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.ExecutorService;
import java.util.function.Consumer;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/** Runs a board's MCU against a kernel, over gRPC even where that kernel is in this process. */
final class McuRun {
  /** How long an interrupted run has to end, before it is reported without the kernel's word. */
  private static final Duration STOPPING = Duration.ofSeconds(3);

  private final Terminal terminal;
  private final Interruption interruption;
  private final LongSupplier clockNs;

  McuRun(Terminal terminal, Interruption interruption) {
    this(terminal, interruption, System::nanoTime);
  }

  /** The clock paces the lines of progress. */
  McuRun(Terminal terminal, Interruption interruption, LongSupplier clockNs) {
    this.clockNs = clockNs;
    this.terminal = terminal;
    this.interruption = interruption;
  }

  ExitStatus run(
      Path boardFile, KernelOptions kernel, OutputOptions output, @Nullable Path recordTo) {
    Board board =
        new BoardReader(ChipCatalog.installed()).forUpdate(output.updateExpected).read(boardFile);
    Section section = board.mcu();
    if (section == null) {
      throw new InputException(
          new Location(boardFile.toString(), 0),
          "there is no mcu section to run; to play a recorded trace, use lcdsim check");
    }
    try (ScratchDirectory scratch = ScratchDirectory.create()) {
      Mcu mcu = Mcu.read(section, board.chips(), BoardPaths.beside(boardFile), scratch.path());
      try (KernelConnection connection = KernelConnection.open(kernel);
          RecordingFile recording = recordTo == null ? null : new RecordingFile(recordTo, mcu)) {
        Report report = runAndReport(boardFile, board, mcu, connection.client(), output, recording);
        return ExitStatus.of(report, ExitStatus.SIMULATOR_FAILED);
      }
    }
  }

  /** A recording that stops short is bad input, as a trace is. */
  ExitStatus replay(Path boardFile, Board board, CheckInput recording, OutputOptions output) {
    Mcu mcu = new RecordedMcu(recording.stream(), recording.name());
    try (KernelConnection connection = KernelConnection.open(new KernelOptions())) {
      Report report = runAndReport(boardFile, board, mcu, connection.client(), output, null);
      return ExitStatus.of(report, ExitStatus.BAD_INPUT);
    }
  }

  private Report runAndReport(
      Path boardFile,
      Board board,
      Mcu mcu,
      KernelClient kernel,
      OutputOptions output,
      @Nullable RecordingFile recording) {
    try (Outputs outputs = new Outputs(output)) {
      outputs.openPage(board, terminal, interruption);
      KernelClient client = recording == null ? kernel : kernel.tapped(recording);
      Report report = simulate(mcu, client, open(board, output), outputs);
      new Summary(board, terminal).withMargins(output.margins).print(report, mcu.clockHz());
      if (recording != null) {
        recording.commit(report);
      }
      outputs.write(board, report, mcu.clockHz());
      if (output.updateExpected) {
        new ExpectedFiles(boardFile, board, report, outputs.frames()).update(terminal);
      }
      return report;
    }
  }

  static Open open(Board board, OutputOptions output) {
    Open.Builder open =
        Open.newBuilder()
            .setBoard(board.text())
            .setBoardName(board.name())
            .setStreamFindings(true)
            .setLog(output.log || output.wantsPage())
            .setPinLevels(output.wantsPage())
            .setFrameHistory(output.wantsHistory())
            .setExpectedFrames(output.wantsExpectedFrames())
            .setUpdatingExpectations(output.updateExpected)
            .setWaveform(output.vcd)
            .setDriveWaveforms(output.vcdDrive);
    // The kernel opens no file, so those that the chips name travel with the board.
    board.attachments().forEach((path, bytes) -> open.putFiles(path, ByteString.copyFrom(bytes)));
    return open.build();
  }

  /** Runs the MCU, and names the firmware's lines in its findings. */
  Report simulate(Mcu mcu, KernelClient client, Open open, Outputs outputs) {
    Report report = receive(mcu, client, open, outputs);
    Consumer<String> notes = note -> terminal.err().println("lcdsim: " + note);
    return SourceLines.resolve(report, mcu.lines(SourceLines.addresses(report), notes));
  }

  private Report receive(Mcu mcu, KernelClient client, Open open, Outputs outputs) {
    Receiver receiver = new Receiver(outputs);
    ExecutorService worker = Interruption.worker("lcdsim-mcu");
    try (Progress progress = new Progress(terminal, clockNs)) {
      return interruption
          .await(worker, () -> mcu.run(client, open, receiver, progress, interruption), STOPPING)
          .map(Wire::fromProto)
          .orElseGet(
              () ->
                  outputs.reportSoFar(
                      Interruption.REASON + " while the MCU or the kernel was stuck"));
    } catch (KernelException e) {
      if (e.kind() == ErrorKind.ERROR_KIND_BOARD) {
        throw new Failure(ExitStatus.BAD_INPUT, e);
      }
      return e.report()
          .map(Wire::fromProto)
          .orElseGet(() -> outputs.reportSoFar(String.valueOf(e.getMessage())));
    } catch (Failure | InputException e) {
      if (interruption.isRequested()) {
        // The signal ended a compiler, which is no fault of the sources.
        return outputs.reportSoFar(Interruption.REASON);
      }
      if (!(e instanceof Failure failure && failure.status == ExitStatus.SIMULATOR_FAILED)) {
        throw e;
      }
      // An earlier run's report must not be left to pass for this one's.
      return outputs.reportSoFar(String.valueOf(e.getMessage()));
    } finally {
      worker.shutdown();
    }
  }

  private record Receiver(Outputs outputs) implements KernelStream.Listener {
    @Override
    public void finding(Finding finding) {
      outputs.found(Wire.fromProto(finding));
    }

    @Override
    public void pinLevels(PinLevels levels) {
      outputs.pageRecord().ifPresent(run -> run.addExcerpt(PinExcerpts.fromProto(levels)));
    }

    @Override
    public void waveform(ByteString piece) {
      WavesFile waves = outputs.waves();
      if (waves != null) {
        waves.write(piece.toByteArray(), 0, piece.size());
      }
    }

    @Override
    public void log(Log piece) {
      Optional.ofNullable(outputs.log()).ifPresent(LogPieces.fromProto(piece)::forEach);
    }

    @Override
    public void shown(Shown frame) {
      outputs.frames().add(Snapshots.fromProto(frame));
    }
  }
}
