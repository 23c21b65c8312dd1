package dev.lcdsim.proto.recording;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lcdsim.proto.client.BatchBuilder;
import dev.lcdsim.proto.v1.Finish;
import dev.lcdsim.proto.v1.RecordingEnd;
import dev.lcdsim.proto.v1.RecordingEntry;
import dev.lcdsim.proto.v1.RecordingStart;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.zip.DeflaterOutputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class RecordingReaderTest {
  private final List<RecordingEntry> written = new ArrayList<>();

  /** The length of the file once each entry but the last had been flushed. */
  private final List<Integer> lengths = new ArrayList<>();

  private byte[] file;

  private record Read(List<RecordingEntry> entries, String complaint) {}

  @BeforeEach
  void write() throws IOException {
    written.add(RecordingEntry.newBuilder().setStart(RecordingStart.getDefaultInstance()).build());
    for (int i = 1; i <= 10; i++) {
      BatchBuilder batch = new BatchBuilder().change(i * 1000L, i, i * i);
      written.add(RecordingEntry.newBuilder().setBatch(batch.take()).build());
    }
    written.add(RecordingEntry.newBuilder().setFinish(Finish.getDefaultInstance()).build());
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    RecordingWriter writer = new RecordingWriter(bytes);
    for (RecordingEntry entry : written) {
      writer.write(entry);
      writer.flush();
      lengths.add(bytes.size());
    }
    written.add(RecordingEntry.newBuilder().setEnd(RecordingEnd.getDefaultInstance()).build());
    writer.write(written.get(written.size() - 1));
    file = bytes.toByteArray();
  }

  private static Read read(byte[] bytes) {
    List<RecordingEntry> entries = new ArrayList<>();
    try {
      RecordingReader reader = new RecordingReader(new ByteArrayInputStream(bytes));
      do {
        entries.add(reader.next());
      } while (!entries.get(entries.size() - 1).hasEnd());
      return new Read(entries, "");
    } catch (IOException e) {
      return new Read(entries, e.getMessage());
    }
  }

  @Test
  void aCutAtAnyByteIsNoticedAndLosesNoFlushedEntry() {
    assertThat(read(file)).isEqualTo(new Read(written, ""));
    for (int length = 0; length < file.length; length++) {
      int cut = length;
      Read read = read(Arrays.copyOf(file, cut));

      assertThat(read.complaint()).isEqualTo("the recording is cut off");
      assertThat(read.entries())
          .hasSizeGreaterThanOrEqualTo((int) lengths.stream().filter(end -> end <= cut).count())
          .isEqualTo(written.subList(0, read.entries().size()));
    }
  }

  @Test
  void damageNeverGivesAnEntryThatWasNotWritten() {
    Random random = new Random(1);
    for (int round = 0; round < 3000 * Integer.getInteger("lcdsim.fuzz", 1); round++) {
      byte[] damaged = file.clone();
      for (int flips = 1 + random.nextInt(3); flips > 0; flips--) {
        damaged[random.nextInt(file.length)] ^= (byte) (1 << random.nextInt(Byte.SIZE));
      }

      Read read = read(damaged);

      assertThat(read.entries()).as("round %d", round).isSubsetOf(written);
      if (read.complaint().isEmpty()) {
        assertThat(read.entries()).isEqualTo(written);
      } else {
        assertThat(read.complaint()).contains("recording");
      }
    }
  }

  @Test
  void aHugeLengthIsRefusedBeforeAnythingIsAllocated() throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    bytes.write("\u0089LCDSIM recording 1\n".getBytes(ISO_8859_1));
    try (DataOutputStream packed = new DataOutputStream(new DeflaterOutputStream(bytes))) {
      packed.writeInt(Integer.MAX_VALUE);
      packed.writeInt(0);
    }

    assertThat(read(bytes.toByteArray()).complaint()).endsWith("past the limit of 4194304");
  }
}
