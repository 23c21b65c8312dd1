package dev.lcdsim.trace;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lcdsim.board.Signal;
import dev.lcdsim.input.Mutations;
import dev.lcdsim.input.Units;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;

class TraceFuzzTest {
  private static final String VCD =
      """
      $comment Acquisition with 2/8 channels at 4 MHz $end
      $timescale 10 ns $end
      $scope module tb $end
      $var wire 1 ! e $end
      $var wire 70 " data [69:0] $end
      $var real 64 r volts $end
      $upscope $end
      $enddefinitions $end
      #0 $dumpvars 0! bx " r1.5 r $end
      #25 1! b1010z "
      #50 $dumpoff x! $end
      #75
      """;

  @Test
  void vcd() {
    Mutations.fuzz(1500, List.of(VCD), text -> play(text.getBytes(UTF_8)));
  }

  @Test
  void csv() {
    List<String> samples =
        CsvTraceTest.sameCapture().filter(text -> !text.contains("Remark")).toList();

    Mutations.fuzz(1500, samples, text -> play(text.getBytes(UTF_8)));
  }

  @Test
  void aSessionsMetadata() {
    Mutations.fuzz(
        300, List.of(Sessions.METADATA), text -> play(Sessions.of(text, Sessions.SAMPLES)));
  }

  @Test
  void zipAndGzip() throws IOException {
    List<String> samples =
        List.of(
            new String(Sessions.of(Sessions.METADATA, Sessions.SAMPLES), ISO_8859_1),
            new String(Played.gzip(VCD.getBytes(UTF_8)), ISO_8859_1));

    Mutations.fuzz(500, samples, text -> play(text.getBytes(ISO_8859_1)));
  }

  @Test
  void anAbsurdRateInAVcdIsRefused() {
    assertThatThrownBy(() -> Played.of(VCD.replace("4 MHz", "1e-99 MHz")))
        .hasMessage("t:1: the sample rate must be from 1 Hz to 1 THz");
  }

  /** The last field before an entry's name in the directory says where the entry is. */
  @Test
  void aZipEntryBeyondTheEndOfItsFileIsNamed() {
    byte[] session = Sessions.of(Sessions.METADATA, Sessions.SAMPLES);
    session[new String(session, ISO_8859_1).lastIndexOf("version") - 2] = 1;

    assertThatThrownBy(() -> Played.of(session))
        .hasMessage("t: the zip archive is damaged: an entry reaches past its end");
  }

  /** Whatever is accepted must be fit for a simulation. */
  private static void play(byte[] bytes) {
    Trace trace = Traces.open(new ByteArrayInputStream(bytes), "t", Traces.UNKNOWN_RATE);
    assertThat(trace.resolutionPs()).isBetween(0L, Units.LONGEST_PS);
    Played played = Played.of(trace);
    List<Integer> ids = played.signals().stream().map(Signal::id).toList();
    assertThat(ids).allMatch(id -> id < ids.size());
    long lastPs = 0;
    for (Played.Change change : played.changes()) {
      assertThat(change.timePs() >= lastPs && ids.contains(change.signal())).isTrue();
      lastPs = change.timePs();
    }
    assertThat(played.outcome().endPs()).isGreaterThanOrEqualTo(lastPs);
  }
}
