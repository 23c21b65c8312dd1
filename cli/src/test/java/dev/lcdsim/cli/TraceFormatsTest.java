package dev.lcdsim.cli;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lcdsim.kernel.Time;
import dev.lcdsim.trace.Trace;
import dev.lcdsim.trace.Traces;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.TreeMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The launcher's warm-up trace, as an analyser at 1 MHz would have saved it. */
class TraceFormatsTest {
  private static final Path VCD =
      Path.of(System.getProperty("lcdsim.root"), "cli/src/main/warm-up/trace.vcd");
  private static final String[] PROBES = "D0 D1 D2 D3 D4 D5 D6 D7 RS E".split(" ", -1);

  @TempDir Path directory;
  private Path board;

  /** The probes' levels from each microsecond at which they change. */
  private final TreeMap<Long, Integer> levels = new TreeMap<>();

  @BeforeEach
  void sampleAndDraft() throws IOException {
    int[] lowestProbe = {8, 9, 0};
    int[] values = new int[lowestProbe.length];
    try (Trace trace = Traces.open(VCD)) {
      Trace.Outcome outcome =
          trace.play(
              id -> true,
              (timePs, id, value, unknown) -> {
                values[id] = (int) value << lowestProbe[id];
                levels.put(timePs / Time.US, Arrays.stream(values).sum());
              });
      levels.put(outcome.endPs() / Time.US, levels.lastEntry().getValue());
    }
    board = directory.resolve("board.yaml");
    assertThat(Invocation.piped(saved("saleae"), "init", "-", "-o", board).err()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"session", "saleae", "spreadsheet", "samples"})
  void eachShowsTheTextAndNoneThatIsCutOffPasses(String format) throws IOException {
    byte[] whole = saved(format);

    Invocation check = Invocation.piped(whole, "check", board, "-", "--sample-rate", "1MHz");
    byte[] part = Arrays.copyOf(whole, whole.length - 8);
    Invocation cut = Invocation.piped(part, "check", board, "-", "--sample-rate", "1MHz");

    assertThat(check.out()).as(check.err()).contains("│Hi ", "PASS: 0 errors", "over 116");
    assertThat(check.status()).isZero();
    assertThat(cut.out() + cut.err()).contains("cut off");
    assertThat(cut.status()).isEqualTo(2);
  }

  /** RS changes in the very sample in which E rises, and needs 40 ns before it. */
  @Test
  void whatTheAnalyserCouldNotResolveIsNoError() throws IOException {
    levels.remove(64_000L);

    Invocation estimated = Invocation.piped(saved("saleae"), "check", board, "-");
    Invocation fast = Invocation.piped(saved("saleae"), "check", board, "-", "--sample-rate=500M");

    assertThat(estimated.err()).contains("a sample every 1 µs");
    assertThat(estimated.out()).contains("undecided", "PASS");
    assertThat(fast.out()).contains("error[tB]");
  }

  @Test
  void aWrongSignalNameGetsTheNearest() throws IOException {
    Files.writeString(board, Files.readString(board).replace("RS0: RS", "RS0: lcd_rs"));

    assertThat(Invocation.piped(saved("session"), "check", board, "-").err())
        .contains("there is no signal 'lcd_rs'; did you mean 'RS'?");
  }

  @Test
  void aLevelInQuotesIsExplained() throws IOException {
    Files.writeString(board, Files.readString(board).replace("RW: 0", "RW: \"0\""));

    assertThat(Invocation.piped(saved("saleae"), "check", board, "-").err())
        .contains("there is no signal '0' (a fixed level is 0 or 1, without quotes)");
  }

  private byte[] saved(String format) throws IOException {
    if (format.equals("session")) {
      return session();
    }
    boolean timed = !format.equals("samples");
    StringBuilder text = new StringBuilder((timed ? "Time [s]," : "") + String.join(",", PROBES));
    for (long us = 0; us <= levels.lastKey(); us++) {
      if (!timed || levels.containsKey(us)) {
        text.append(timed ? String.format(Locale.ROOT, "%n%.9f,", us / 1e6) : "\n");
        int level = levels.floorEntry(us).getValue();
        for (int probe = 0; probe < PROBES.length; probe++) {
          text.append(probe == 0 ? "" : ",").append((level >> probe) & 1);
        }
      }
    }
    return format.equals("spreadsheet")
        ? ("My capture\r\n" + text).replace(',', ';').replace('.', ',').getBytes(UTF_16)
        : text.toString().getBytes(UTF_8);
  }

  private byte[] session() throws IOException {
    StringBuilder metadata = new StringBuilder("[device 1]\ncapturefile=logic-1\nunitsize=2\n");
    metadata.append("samplerate=1 MHz\ntotal probes=16\n");
    for (int probe = 0; probe < PROBES.length; probe++) {
      metadata.append("probe").append(probe + 1).append('=').append(PROBES[probe]).append('\n');
    }
    ByteBuffer samples = ByteBuffer.allocate(Short.BYTES * levels.lastKey().intValue());
    for (long us = 0; samples.hasRemaining(); us++) {
      samples.putShort(Short.reverseBytes(levels.floorEntry(us).getValue().shortValue()));
    }
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      zip.putNextEntry(new ZipEntry("version"));
      zip.write('2');
      zip.putNextEntry(new ZipEntry("metadata"));
      zip.write(metadata.toString().getBytes(UTF_8));
      zip.putNextEntry(new ZipEntry("logic-1-1"));
      zip.write(samples.array());
    }
    return bytes.toByteArray();
  }
}
