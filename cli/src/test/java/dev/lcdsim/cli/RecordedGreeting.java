package dev.lcdsim.cli;

import dev.lcdsim.kernel.Time;
import dev.lcdsim.proto.client.BatchBuilder;
import dev.lcdsim.proto.recording.RecordingWriter;
import dev.lcdsim.proto.v1.Batch;
import dev.lcdsim.proto.v1.Finish;
import dev.lcdsim.proto.v1.RecordingEnd;
import dev.lcdsim.proto.v1.RecordingEntry;
import dev.lcdsim.proto.v1.RecordingStart;
import dev.lcdsim.rules.Origin;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** An MCU that writes "Hi" on an ML9044, and holds E high for only 440 ns for the H. */
final class RecordedGreeting {
  static final String BOARD =
      """
      chips:
        lcd: {model: ml9044, bus: parallel, pins: {RS0: rs, RW: 0, E: e, DB: data}}
      """;

  private static final int RS = 0;
  private static final int E = 1;
  private static final int DATA = 2;
  private static final long STROBE_CODE = 0x1000;

  private RecordedGreeting() {}

  static List<RecordingEntry> entries() {
    List<RecordingEntry> entries = new ArrayList<>();
    RecordingStart.Builder start = RecordingStart.newBuilder().setClockHz(50e6);
    start.getOpenBuilder().setBoard(BOARD).setExactZero(true);
    for (String name : List.of("rs", "e", "data", "spare")) {
      int id = start.getOpen().getSignalsCount();
      start
          .getOpenBuilder()
          .addSignalsBuilder()
          .setId(id)
          .setName(name)
          .setLeft(id == DATA ? 7 : 0);
      if (id <= DATA) {
        start.getOpenedBuilder().addSignalsBuilder().setId(id).setWired(id == DATA ? 0xFF : 1);
      }
    }
    start.getOpenedBuilder().addChipsBuilder().setName("lcd").setModel("ml9044").setBus("parallel");
    entries.add(RecordingEntry.newBuilder().setStart(start).build());
    BatchBuilder batch = new BatchBuilder().change(0, RS, 0).change(0, E, 0).change(0, DATA, 0);
    long timePs = 50 * Time.MS;
    for (int value : new int[] {0x38, 0x38, 0x38, 0x38, 0x0C, 0x01, 'H', 'i'}) {
      long risePs = timePs + Time.US;
      batch.change(timePs, RS, value >= 'H' ? 1 : 0).change(timePs, DATA, value);
      batch.change(risePs, E, 1).change(risePs + (value == 'H' ? 440 : 1000) * Time.NS, E, 0);
      entries.add(RecordingEntry.newBuilder().setBatch(withCode(batch.take())).build());
      timePs += 5 * Time.MS;
    }
    List<Origin.Line> lines = List.of(new Origin.Line("lcd_strobe", "lcd.c", 41));
    Finish.Builder finish = Finish.newBuilder().setTimePs(150 * Time.MS);
    entries.add(RecordingEntry.newBuilder().setFinish(finish).build());
    entries.add(
        RecordingEntry.newBuilder().setCode(RecordedLines.entry(STROBE_CODE, lines)).build());
    entries.add(RecordingEntry.newBuilder().setEnd(RecordingEnd.getDefaultInstance()).build());
    return entries;
  }

  /** Without an end, it is what a killed process leaves. */
  static byte[] bytes(List<RecordingEntry> entries) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    RecordingWriter writer = new RecordingWriter(bytes);
    for (RecordingEntry entry : entries) {
      writer.write(entry);
      if (entry.hasEnd()) {
        break;
      }
      writer.flush();
    }
    return bytes.toByteArray();
  }

  private static Batch withCode(Batch batch) {
    Batch.Builder tagged = batch.toBuilder();
    var changes = tagged.getActivitiesBuilder(0).getChangesBuilder().clearProgramCounter();
    changes.getSignalList().forEach(signal -> changes.addProgramCounter(STROBE_CODE));
    return tagged.build();
  }
}
