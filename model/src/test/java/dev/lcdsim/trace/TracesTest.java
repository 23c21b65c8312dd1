package dev.lcdsim.trace;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.management.ThreadMXBean;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TracesTest {
  private static final int STEPS = 20_000;
  private static final String HEADER =
      """
      $timescale 1 ns $end
      $var wire 1 ! E $end
      $var wire 16 LONG_CODE_1 D $end
      $var wire 16 LONG_CODE_2 µ $end
      $enddefinitions $end
      """;
  private static final String TEXT = counter();
  private static final byte[] BYTES = TEXT.getBytes(UTF_8);
  private static final Played CLEAN = Played.of(TEXT);

  private static String counter() {
    StringBuilder text = new StringBuilder(HEADER);
    for (int i = 0; i < STEPS; i++) {
      text.append("#" + i + "\n" + i % 2 + "!\nb" + Integer.toBinaryString(i) + " LONG_CODE_1\n");
    }
    return text.toString();
  }

  /** Gives a few bytes at a time, and like a pipe never says that more is coming. */
  private static InputStream trickle(byte[] bytes) {
    return new ByteArrayInputStream(bytes) {
      @Override
      public synchronized int read(byte[] buffer, int offset, int length) {
        return super.read(buffer, offset, Math.min(length, 1 + pos % 7));
      }

      @Override
      public synchronized int available() {
        return 0;
      }
    };
  }

  @Test
  void readsEveryChangeAcrossManyBuffers() {
    assertThat(CLEAN.changes()).hasSize(2 * STEPS);
    for (int i = 0; i < STEPS; i++) {
      assertThat(CLEAN.changes().get(2 * i + 1)).isEqualTo(new Played.Change(1000L * i, 1, i, 0));
    }
    assertThat(Played.of(Traces.open(trickle(BYTES), "t", Traces.UNKNOWN_RATE))).isEqualTo(CLEAN);
  }

  @Test
  void aTraceAsPeopleSaveItGivesTheSame() throws IOException {
    assertThat(Played.of("\uFEFF" + TEXT.replace("\n", "\r\n\r\n"))).isEqualTo(CLEAN);
    assertThat(Played.of(TEXT.getBytes(UTF_16))).isEqualTo(CLEAN);
    assertThat(Played.of(Played.gzip(TEXT.getBytes(UTF_16LE)))).isEqualTo(CLEAN);
    assertThat(Played.of("META samplerate: 1000\n" + TEXT.strip())).isEqualTo(CLEAN);
    assertThat(Played.of(TEXT.toUpperCase(Locale.ROOT)).changes()).isEqualTo(CLEAN.changes());
  }

  @Test
  void readsAllMembersOfAGzipStream() throws IOException {
    InputStream members =
        new SequenceInputStream(
            trickle(Played.gzip(Arrays.copyOf(BYTES, 999))),
            trickle(Played.gzip(Arrays.copyOfRange(BYTES, 999, BYTES.length))));

    assertThat(Played.of(Traces.open(members, "t", Traces.UNKNOWN_RATE))).isEqualTo(CLEAN);
  }

  @Test
  void cutOffOrDamagedGzipNeverPassesAsWhole() throws IOException {
    byte[] packed = Played.gzip(BYTES);
    for (int length : new int[] {packed.length / 3, packed.length / 2, packed.length - 1}) {
      Played part = Played.of(Arrays.copyOf(packed, length));
      assertThat(part.outcome().incomplete()).endsWith("cut off in its gzip data");
      assertThat(part.changes())
          .isNotEmpty()
          .isEqualTo(CLEAN.changes().subList(0, part.changes().size()));
    }
    assertThatThrownBy(() -> Played.of(Arrays.copyOf(packed, 6))).hasMessageContaining("cut off");
    packed[packed.length - 6]++;
    assertThatThrownBy(() -> Played.of(packed)).hasMessageContaining("the gzip data is damaged");
  }

  @Test
  void refusesGzipThatUnpacksWithoutEnd() throws IOException {
    byte[] spaces = Played.gzip(" ".repeat(4 << 20).getBytes(UTF_8));
    InputStream endless =
        new InputStream() {
          private int next;

          @Override
          public int read() {
            return Byte.toUnsignedInt(spaces[next++ % spaces.length]);
          }
        };

    assertThatThrownBy(() -> Traces.open(endless, "t", Traces.UNKNOWN_RATE))
        .hasMessageContaining("500 times its size");
  }

  @Test
  void saysWhatAFileIsIfNotATrace(@TempDir Path folder) {
    assertThatThrownBy(() -> Played.of("")).hasMessage("t: the trace is empty");
    assertThatThrownBy(() -> Played.of("Dear reader,\nno trace here.\n"))
        .hasMessageStartingWith("t: this is not VCD");
    assertThatThrownBy(() -> Played.of("PK\3\4...")).hasMessageContaining("cut off or damaged");
    assertThatThrownBy(() -> Played.of("<SALEAE>\0")).hasMessageContaining("as CSV instead");
    assertThatThrownBy(() -> Played.of(new byte[99])).hasMessageContaining("binary data");
    assertThatThrownBy(() -> Traces.open(folder)).hasMessageEndingWith("a directory, not a file");
    assertThatThrownBy(() -> Traces.open(folder.resolve("x"))).hasMessageEndingWith("no such file");
  }

  @Test
  void progressRunsFromNearZeroToOne(@TempDir Path folder) throws IOException {
    try (Trace trace = Traces.open(Files.write(folder.resolve("t.vcd"), BYTES))) {
      assertThat(trace.progress()).isStrictlyBetween(0.0, 0.2);
      trace.play(id -> false, (ps, id, value, unknown) -> {});
      assertThat(trace.progress()).isEqualTo(1);
    }
  }

  @Test
  void playingAllocatesNothingForAChange() {
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    Trace trace = Traces.open(new ByteArrayInputStream(BYTES), "t", Traces.UNKNOWN_RATE);
    int[] changes = {0};
    ChangeSink sink = (ps, id, value, unknown) -> changes[0]++;

    long before = threads.getCurrentThreadAllocatedBytes();
    trace.play(id -> true, sink);
    long allocated = threads.getCurrentThreadAllocatedBytes() - before;

    assertThat(changes[0]).isEqualTo(2 * STEPS);
    assertThat(allocated).isLessThan(changes[0]);
  }
}
