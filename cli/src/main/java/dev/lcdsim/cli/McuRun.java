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
import dev.lcdsim.proto.v1.Log;
import dev.lcdsim.proto.v1.Open;
import dev.lcdsim.proto.v1.Shown;
import dev.lcdsim.report.Report;
import dev.lcdsim.rules.Finding;
import dev.lcdsim.server.LogPieces;
import dev.lcdsim.server.Snapshots;
import dev.lcdsim.server.Wire;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.LongSupplier;

/** Runs a board's MCU against a kernel, over gRPC even where that kernel is in this process. */
final class McuRun {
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

  ExitStatus run(Path boardFile, KernelOptions kernel, OutputOptions output) {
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
          Outputs outputs = new Outputs(output)) {
        Report report = simulate(mcu, connection.client(), open(board, output), outputs);
        new Summary(board, terminal).withMargins(output.margins).print(report, mcu.clockHz());
        outputs.write(board, report, mcu.clockHz());
        if (output.updateExpected) {
          new ExpectedFiles(boardFile, board, report, outputs.frames()).update(terminal);
        }
        return ExitStatus.of(report, ExitStatus.SIMULATOR_FAILED);
      }
    }
  }

  static Open open(Board board, OutputOptions output) {
    Open.Builder open =
        Open.newBuilder()
            .setBoard(board.text())
            .setBoardName(board.name())
            .setStreamFindings(true)
            .setLog(output.log)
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
    return SourceLines.resolve(
        receive(mcu, client, open, outputs),
        mcu.firmware(),
        note -> terminal.err().println("lcdsim: " + note));
  }

  private Report receive(Mcu mcu, KernelClient client, Open open, Outputs outputs) {
    Receiver receiver = new Receiver(outputs, new ArrayList<>());
    try (Progress progress = new Progress(terminal, clockNs)) {
      return Wire.fromProto(mcu.run(client, open, receiver, progress, interruption));
    } catch (KernelException e) {
      if (e.kind() == ErrorKind.ERROR_KIND_BOARD) {
        throw new Failure(ExitStatus.BAD_INPUT, e);
      }
      return e.report()
          .map(Wire::fromProto)
          .orElseGet(() -> receiver.reportSoFar(String.valueOf(e.getMessage())));
    } catch (Failure | InputException e) {
      if (interruption.isRequested()) {
        // The signal ended a compiler, which is no fault of the sources.
        return receiver.reportSoFar(Interruption.REASON);
      }
      if (!(e instanceof Failure failure && failure.status == ExitStatus.SIMULATOR_FAILED)) {
        throw e;
      }
      // An earlier run's report must not be left to pass for this one's.
      return receiver.reportSoFar(String.valueOf(e.getMessage()));
    }
  }

  /** Keeps the findings as they come, for when the kernel is lost before it can report. */
  private record Receiver(Outputs outputs, List<Finding> findings)
      implements KernelStream.Listener {
    @Override
    public void finding(dev.lcdsim.proto.v1.Finding finding) {
      findings.add(Wire.fromProto(finding));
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

    Report reportSoFar(String why) {
      findings.sort(Comparator.comparingLong(Finding::timePs));
      long lastPs = findings.isEmpty() ? 0 : findings.get(findings.size() - 1).timePs();
      return new Report(lastPs, 0, why, List.of(), findings);
    }
  }
}
