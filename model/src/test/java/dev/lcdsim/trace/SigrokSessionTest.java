package dev.lcdsim.trace;

import static dev.lcdsim.kernel.Time.NS;
import static dev.lcdsim.kernel.Time.S;
import static dev.lcdsim.trace.Sessions.METADATA;
import static dev.lcdsim.trace.Sessions.SAMPLES;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lcdsim.board.Signal;
import dev.lcdsim.input.InputException;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SigrokSessionTest {
  private static final byte[] SESSION = Sessions.of(METADATA, SAMPLES);
  private static final Played CLEAN = Played.of(SESSION);

  @TempDir Path folder;

  @Test
  void probesKeepTheirBitsWhenOthersHaveNoName() {
    assertThat(CLEAN.signals())
        .extracting(Signal::name)
        .containsExactly("0", "RS", "2", "3", "4", "5", "6", "7", "8", "E");
    assertThat(CLEAN.edges())
        .startsWith("0=0@0 RS=0@0 ")
        .endsWith("E=0@0 RS=1@250 E=1@500 E=0@1000");
    assertThat(CLEAN.outcome()).isEqualTo(new Trace.Outcome(1250 * NS, ""));
  }

  @Test
  void version1HasOneEntryOfSamplesAndItsMetadataLast() {
    String spaced = METADATA.replace("=", " = ").replace("\n", "\r\n");

    assertThat(Played.of(Sessions.zip("version", "1", "logic-1", SAMPLES, "metadata", spaced)))
        .isEqualTo(CLEAN);
  }

  @Test
  void chunksAreJoinedByNumberWhereverTheyAreCut() {
    List<String> entries = new ArrayList<>(List.of("metadata", METADATA, "version", "2\n"));
    for (int chunk = SAMPLES.length(); chunk > 0; chunk--) {
      entries.addAll(List.of("logic-1-" + chunk, SAMPLES.substring(chunk - 1, chunk)));
    }

    assertThat(Played.of(Sessions.zip(entries.toArray(String[]::new)))).isEqualTo(CLEAN);
  }

  @Test
  void aFileOfAnyNameAndGzipGiveTheSame() throws IOException {
    Path file = folder.resolve("capture.vcd");

    assertThat(Played.of(Traces.open(Files.write(file, SESSION)))).isEqualTo(CLEAN);
    assertThat(Played.of(Traces.open(Files.write(file, Played.gzip(SESSION))))).isEqualTo(CLEAN);
  }

  @Test
  void aPeriodOfNoWholePicosecondDoesNotDrift() {
    String metadata = METADATA.replace("4 MHz", "3 MHz");
    Trace trace = open(Sessions.of(metadata, "\0\0".repeat(3_000_000) + "\0\2"), 0);

    assertThat(trace.resolutionPs()).isEqualTo(333_334);
    assertThat(Played.of(trace).changes()).last().isEqualTo(new Played.Change(S, 9, 1, 0));
  }

  @Test
  void aSessionWithoutARateTakesTheOneGiven() {
    byte[] session = Sessions.of(METADATA.replace("samplerate=4 MHz", ""), SAMPLES);

    assertThatThrownBy(() -> Played.of(session)).hasMessageContaining("--sample-rate");
    assertThat(Played.of(open(session, 4e6))).isEqualTo(CLEAN);
    assertThat(Played.of(open(SESSION, 1e6))).isEqualTo(CLEAN);
  }

  @Test
  void aSessionThatIsCutOffOrLacksAChunkSaysSo() {
    for (int length = 4; length < SESSION.length; length += 7) {
      byte[] part = Arrays.copyOf(SESSION, length);
      assertThatThrownBy(() -> Played.of(part)).hasMessageContaining("cut off");
    }
    assertThat(Played.of(Sessions.of(METADATA, SAMPLES + "\2")).outcome().incomplete())
        .isEqualTo("t: the trace is cut off in a sample");
    byte[] gapped =
        Sessions.zip(
            "version", "2", "metadata", METADATA, "logic-1-1", SAMPLES, "logic-1-3", SAMPLES);
    assertThat(Played.of(gapped).outcome())
        .isEqualTo(new Trace.Outcome(1250 * NS, "t: the trace has a gap: 'logic-1-2' is missing"));
  }

  @Test
  void aFlippedBitInTheSamplesIsNoticed() {
    byte[] session = SESSION.clone();
    session[new String(session, ISO_8859_1).indexOf("logic-1-1") + "logic-1-1".length() + 3] ^= 4;

    assertThatThrownBy(() -> Played.of(session)).hasMessageContaining("the zip archive is damaged");
  }

  @ParameterizedTest
  @CsvSource({
    "unitsize=2, unitsize=0, 'unitsize is ''0'', not a number from 1'",
    "probes=10, probes=99999, the limit of 1024",
    "4 MHz, fast, '''fast'' is not a frequency'",
    "4 MHz, 0.5 Hz, from 1 Hz to 1 THz",
    "capturefile=logic-1, total analog=2, no logic channels",
    "capturefile=logic-1, capturefile=other, holds no samples",
    "sigrok version, capturefile, several devices"
  })
  void badMetadataIsNamed(String text, String replacement, String message) {
    assertThatThrownBy(() -> Played.of(Sessions.of(METADATA.replace(text, replacement), SAMPLES)))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void otherArchivesAreNamed() {
    assertThatThrownBy(() -> Played.of(Sessions.zip("version", "3")))
        .hasMessage("t: the session has version '3'; 1 and 2 can be read");
    assertThatThrownBy(() -> Played.of(Sessions.zip("meta.json", "{}")))
        .hasMessageContaining("not a sigrok session; export the capture as CSV");
  }

  /** At the last two rates, sigrok's CSV has times that run slow. */
  @ParameterizedTest
  @ValueSource(strings = {"4000000", "12000000", "800000"})
  void everyExportOfSigrokGivesTheEdgesOfItsSession(String rateHz) throws Exception {
    String text = "Any bytes will do as the samples of eight probes. ".repeat(3);
    Path raw = Files.writeString(folder.resolve("raw"), text);
    Path file = folder.resolve("capture.sr");
    Tool.run("sigrok-cli", "-I", "binary:samplerate=" + rateHz, "-i", raw, "-o", file);
    Played session = Played.of(Traces.open(file));

    long samples = text.length();
    assertThat(session.outcome().endPs()).isEqualTo(samples * S / Long.parseLong(rateHz));
    assertThat(session.edges()).startsWith("0=1@0 1=0@0 2=0@0 3=0@0 4=0@0 5=0@0 6=1@0 7=0@0 ");
    for (String options :
        List.of(
            "",
            ":time=true",
            ":label=channel",
            ":time=true:dedup=true:label=channel",
            ":time=true:label=off:value=;:comment=#")) {
      Played csv = Played.of(Tool.run("sigrok-cli", "-i", file, "-O", "csv" + options));
      assertThat(csv.edges()).as(options).isEqualTo(session.edges());
    }
  }

  private static Trace open(byte[] session, double rateHz) {
    return Traces.open(new ByteArrayInputStream(session), "t", rateHz);
  }
}
