package dev.lcdsim.cli;

import dev.lcdsim.proto.client.StreamTap;
import dev.lcdsim.proto.recording.RecordingWriter;
import dev.lcdsim.proto.v1.Activity;
import dev.lcdsim.proto.v1.Batch;
import dev.lcdsim.proto.v1.Open;
import dev.lcdsim.proto.v1.Opened;
import dev.lcdsim.proto.v1.RecordingEnd;
import dev.lcdsim.proto.v1.RecordingEntry;
import dev.lcdsim.proto.v1.RecordingStart;
import dev.lcdsim.proto.v1.SimulateRequest;
import dev.lcdsim.report.Report;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** {@code --record}. A failure to write waits for the end, so the verdict is not lost. */
final class RecordingFile implements StreamTap, AutoCloseable {
  /** About this much of a run is missing from the draft that a killed process leaves. */
  private static final long FLUSH_NS = TimeUnit.SECONDS.toNanos(1);

  private final Mcu mcu;
  private final AtomicFile file;
  private final RecordingWriter writer;
  private final Set<Long> addresses = new TreeSet<>();
  private long lastAddress;
  private long flushDueNs = System.nanoTime();
  private boolean ended;
  private @Nullable IOException failure;

  RecordingFile(Path path, Mcu mcu) {
    this.mcu = mcu;
    try {
      if (Files.exists(path) && !isReplaceable(path)) {
        throw new IOException("it is there already, and is no recording");
      }
      Path directory = path.toAbsolutePath().resolveSibling("");
      if (!Files.isDirectory(directory)) {
        Files.createDirectories(directory);
      }
      file = AtomicFile.withVisibleDraft(path);
      writer = new RecordingWriter(file.stream());
    } catch (IOException e) {
      throw Failure.io(ExitStatus.BAD_INPUT, "cannot write " + path, e);
    }
  }

  private static boolean isReplaceable(Path path) throws IOException {
    return Files.isRegularFile(path) && (Files.size(path) == 0 || CheckInput.isRecording(path));
  }

  @Override
  public synchronized void opened(Open open, Opened opened) {
    BigDecimal clockHz = mcu.clockHz();
    RecordingStart.Builder start =
        RecordingStart.newBuilder()
            .setOpen(open.toBuilder().clearBoardName())
            .setOpened(opened.toBuilder().clearForecasts())
            .setClockHz(clockHz == null ? 0 : clockHz.doubleValue());
    write(RecordingEntry.newBuilder().setStart(start));
  }

  @Override
  public synchronized void sending(SimulateRequest request) {
    if (request.hasFinish()) {
      write(RecordingEntry.newBuilder().setFinish(request.getFinish()));
    } else {
      noteAddresses(request.getBatch());
      write(RecordingEntry.newBuilder().setBatch(request.getBatch()));
    }
  }

  /** Keeps the line of every address, since another board may find fault with other code. */
  synchronized void commit(Report report) {
    addresses.addAll(SourceLines.addresses(report));
    SourceLines.look(List.copyOf(addresses), mcu.firmware(), saidOfTheReportAlready -> {})
        .forEach(
            (address, lines) ->
                write(RecordingEntry.newBuilder().setCode(RecordedLines.entry(address, lines))));
    write(
        RecordingEntry.newBuilder()
            .setEnd(RecordingEnd.newBuilder().setIncomplete(report.incomplete())));
    if (failure != null) {
      throw file.failure(failure);
    }
    file.commit();
  }

  @Override
  public void close() {
    file.close();
  }

  private void noteAddresses(Batch batch) {
    for (Activity activity : batch.getActivitiesList()) {
      note(activity.getSample().getProgramCounter());
      note(activity.getTransaction().getProgramCounter());
      for (int i = 0; i < activity.getChanges().getProgramCounterCount(); i++) {
        note(activity.getChanges().getProgramCounter(i));
      }
    }
  }

  private void note(long address) {
    if (address != 0 && address != lastAddress && addresses.size() < RecordedLines.MOST_ADDRESSES) {
      addresses.add(address);
      lastAddress = address;
    }
  }

  private void write(RecordingEntry.Builder entry) {
    if (ended || failure != null) {
      return;
    }
    ended = entry.hasEnd();
    try {
      writer.write(entry.build());
      if (!ended && System.nanoTime() - flushDueNs >= 0) {
        writer.flush();
        flushDueNs = System.nanoTime() + FLUSH_NS;
      }
    } catch (IOException e) {
      failure = e;
    }
  }
}
