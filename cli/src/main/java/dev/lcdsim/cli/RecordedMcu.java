package dev.lcdsim.cli;

import dev.lcdsim.input.InputException;
import dev.lcdsim.input.TextFiles;
import dev.lcdsim.kernel.Time;
import dev.lcdsim.proto.Batches;
import dev.lcdsim.proto.client.KernelClient;
import dev.lcdsim.proto.client.KernelStream;
import dev.lcdsim.proto.recording.RecordingReader;
import dev.lcdsim.proto.v1.Batch;
import dev.lcdsim.proto.v1.Finish;
import dev.lcdsim.proto.v1.Open;
import dev.lcdsim.proto.v1.RecordingEntry;
import dev.lcdsim.proto.v1.RecordingStart;
import dev.lcdsim.proto.v1.Report;
import dev.lcdsim.rules.Origin;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** An MCU that does what a recording says, once. */
final class RecordedMcu implements Mcu {
  private final String name;
  private final RecordingReader reader;
  private final RecordingStart start;
  private final RecordedLines lines = new RecordedLines();
  private long reachedPs;

  /** Reads as far as the start of the run. */
  RecordedMcu(InputStream in, String name) {
    this.name = name;
    try {
      reader = new RecordingReader(in);
      RecordingEntry first = reader.next();
      if (first.hasEnd()) {
        throw new IOException("the recorded run never began: " + first.getEnd().getIncomplete());
      }
      start = first.getStart();
    } catch (IOException e) {
      throw new InputException(explain(e));
    }
  }

  @Override
  public @Nullable BigDecimal clockHz() {
    double hertz = start.getClockHz();
    return hertz > 0 && hertz <= Time.S ? BigDecimal.valueOf(hertz) : null;
  }

  @Override
  public @Nullable FirmwareSection firmware() {
    return null;
  }

  @Override
  public List<Path> designFiles() {
    return List.of();
  }

  @Override
  public Map<Long, List<Origin.Line>> lines(List<Long> addresses, Consumer<String> notes) {
    if (!lines.byAddress().keySet().containsAll(addresses)) {
      notes.accept("findings have no source lines where the recording has none");
    }
    return lines.byAddress();
  }

  @Override
  public Report run(
      KernelClient kernel,
      Open open,
      KernelStream.Listener listener,
      Progress progress,
      Interruption interruption) {
    Open recorded = start.getOpen();
    Open both =
        open.toBuilder()
            .addAllSignals(recorded.getSignalsList())
            .setResolutionPs(recorded.getResolutionPs())
            .setExactZero(recorded.getExactZero())
            .setRecorded(recorded.getRecorded())
            .build();
    try (KernelStream stream = kernel.open(both, listener)) {
      RecordedWiring wiring = new RecordedWiring(name, start, stream.opened());
      wiring.requireLines();
      if (!open.getBoard().equals(recorded.getBoard())) {
        progress.say(
            "note: the board has changed since the recording, whose firmware cannot react to that");
      }
      String incomplete;
      try {
        incomplete = play(stream, wiring, progress, interruption);
      } catch (IOException e) {
        incomplete = interruption.isRequested() ? Interruption.REASON : explain(e);
      }
      return stream.finish(reachedPs, incomplete);
    }
  }

  /** Returns why the run stopped short; empty if it did not. */
  private String play(
      KernelStream stream, RecordedWiring wiring, Progress progress, Interruption interruption)
      throws IOException {
    Finish finish = null;
    while (!interruption.isRequested()) {
      RecordingEntry entry = reader.next();
      if (entry.hasBatch()) {
        wiring.requireChips(entry.getBatch());
        pass(entry.getBatch(), stream);
      } else if (entry.hasFinish()) {
        finish = entry.getFinish();
        reachedPs = finish.getTimePs();
      } else if (entry.hasCode()) {
        lines.add(entry.getCode());
      } else if (finish != null) {
        return finish.getIncomplete();
      } else {
        return name + ": the recorded run did not finish: " + entry.getEnd().getIncomplete();
      }
      if (progress.isDue()) {
        progress.update("checked " + Time.format(reachedPs));
      }
    }
    return Interruption.REASON;
  }

  private void pass(Batch batch, KernelStream stream) {
    if (batch.hasSync()) {
      stream.sync(batch);
    } else {
      stream.send(batch);
    }
    reachedPs = Batches.reachedPs(batch, reachedPs);
  }

  private String explain(IOException cause) {
    return name + ": " + TextFiles.cause(cause);
  }
}
