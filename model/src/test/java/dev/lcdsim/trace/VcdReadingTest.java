package dev.lcdsim.trace;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lcdsim.board.Signal;
import dev.lcdsim.input.InputException;
import dev.lcdsim.trace.Played.Change;
import java.io.ByteArrayInputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class VcdReadingTest {
  private static final String HEADER =
      """
      $timescale 1 ns $end
      $var wire 1 ! e $end
      $var wire 4 !# d [3:0] $end
      $enddefinitions $end
      """;

  private static Trace open(String text) {
    return Traces.open(new ByteArrayInputStream(text.getBytes(UTF_8)), "t", Traces.UNKNOWN_RATE);
  }

  @Test
  void namesSignalsByPathAndRange() {
    Played played =
        Played.of(
            """
            $timescale 1ps $end
            $scope module tb $end
            $var wire 1 $ cs $end
            $var real 64 r volts $end
            $scope begin gen[0] $end
            $var wire 1 $ \\n/cs $end
            $var reg 8 a up[0:7] $end
            $var reg 8 b mem[3] $end
            $var reg 8 c mem[4] [11:4] $end
            $upscope $end
            $var wire 1 d bit [2] $end
            $var wire 1 e Channel 0 $end
            $var wire 70 f wide [69:0] $end
            $upscope $end
            $enddefinitions $end
            r3.3 r
            """);

    assertThat(played.signals())
        .containsExactly(
            new Signal(0, "tb.cs", 0, 0),
            new Signal(0, "tb.gen[0].n/cs", 0, 0),
            new Signal(1, "tb.gen[0].up", 0, 7),
            new Signal(2, "tb.gen[0].mem[3]", 7, 0),
            new Signal(3, "tb.gen[0].mem[4]", 11, 4),
            new Signal(4, "tb.bit", 2, 2),
            new Signal(5, "tb.Channel 0", 0, 0),
            new Signal(6, "tb.wide", 63, 0),
            new Signal(7, "tb.wide", 69, 64));
    assertThat(played.changes()).isEmpty();
  }

  /** The rules of extension are those of IEEE 1364, table 18-1. */
  @ParameterizedTest
  @CsvSource({
    "b10 !#, 0010, 0000",
    "bX10 !#, 1110, 1100",
    "bZX0 !#, 0010, 1110",
    "B0x10 !#, 0110, 0100",
    "bHLU- !#, 1011, 0011",
    "b001010 !#, 1010, 0000",
    "z!#, 0000, 1111",
    "1 !#, 0001, 0000"
  })
  void extendsValuesAndKeepsXApartFromZ(String change, String value, String unknown) {
    assertThat(Played.of(HEADER + "#2 " + change + "\n").changes())
        .containsExactly(new Change(2000, 1, Long.parseLong(value, 2), Long.parseLong(unknown, 2)));
  }

  @Test
  void sendsOnlyTheWantedPiecesOfAWideVector() {
    String value = "b101" + "0".repeat(63) + "1" + "1".repeat(64);
    List<Change> changes = new ArrayList<>();

    open(HEADER.replace("4 !# d [3:0]", "140 !# d") + "1!\n" + value + " !#\n")
        .play(
            id -> id >= 2,
            (ps, id, bits, unknown) -> changes.add(new Change(ps, id, bits, unknown)));

    assertThat(changes).containsExactly(new Change(0, 2, 1, 0), new Change(0, 3, 0b101, 0));
  }

  @ParameterizedTest
  @CsvSource({
    "10ns, 7, 70000",
    "1 S, 2, 2000000000000",
    "100 fs, 26, 3",
    "1 fs, 36000000000000000000, 36000000000000000",
    "244 ns, 2, 488000",
    "1 us, 2.5, 2500000"
  })
  void scalesTime(String timescale, String stamp, long ps) {
    String text = HEADER.replace("1 ns", timescale) + "#" + stamp + "\n";

    assertThat(Played.of(text).outcome()).isEqualTo(new Trace.Outcome(ps, ""));
  }

  @ParameterizedTest
  @CsvSource({
    "Acquisition with 7/8 channels at 8 MHz, 125000",
    "Acquisition with 2/2 channels at 24 MHz, 41667",
    "Acquisition with 2/2 channels at 12.5 kHz, 80000000",
    "The core runs at 8 MHz, 0"
  })
  void onlySigroksCommentGivesAResolution(String comment, long ps) {
    assertThat(open("$comment\n " + comment + "\n$end\n" + HEADER).resolutionPs()).isEqualTo(ps);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          `#10~#9`        | t:6: '#9' is earlier than the time stamp before it
          `#1x`           | t:5: '#1x' is not a time stamp
          `#9000000000000000` | t:5: '#9000000000000000' is later than the limit of 50 days
          1!~1?         | t:6: no $var declares the identifier code '?'
          2!            | t:5: expected a time stamp or a value change, not '2!'
          b102 !#       | t:5: '102' is not a value of width 4
          b10000 !#     | t:5: '10000' is not a value of width 4
          r1 !          | t:5: 'r1' is not a value of width 1
          b10~#20       | t:6: the value on line 5 has no identifier code
          1!~1!\1 1!   | t:6: this is binary data, not text (byte 01H)
          $var          | t:5: $var cannot follow $enddefinitions; are two traces joined here?
          """,
      quoteCharacter = '`')
  void aMalformedChangeGetsItsLineAndCause(String lines, String message) {
    for (String lineEnd : List.of("\n", "\r\n", "\r")) {
      String text = (HEADER + lines.replace('~', '\n') + "\n").replace("\n", lineEnd);
      assertThatThrownBy(() -> Played.of(text))
          .isInstanceOf(InputException.class)
          .hasMessage(message);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          $timescale      | $date      | t:4: the header has no $timescale
          1 ns            | 1 parsec   | t:1: '1 parsec' is not a timescale
          wire 1          | wire one   | t:2: 'one' is not a width
          wire 1          | wire 9999999 | t:2: '9999999' is not a width
          wire 1          | port 1     | t:2: this is extended VCD
          ! e $end        | ! $end     | t:2: $var needs a type, a width, a code and a name
          e $end          | e          | t:3: $end is missing before $var
          4 !#            | 4 !        | t:3: 'd [3:0]' has 4 bits, but shares its code
          $enddefinitions | #0         | t:4: expected a declaration or $enddefinitions, not '#0'
          """)
  void aMalformedHeaderGetsItsLineAndCause(String right, String wrong, String message) {
    assertThatThrownBy(() -> open(HEADER.replace(right, wrong)))
        .isInstanceOf(InputException.class)
        .hasMessageStartingWith(message);
  }

  @ParameterizedTest
  @CsvSource({"#1", "#", "1", "b10", "b10 !", "$dumpall 1!#", "$comment x", "$dum"})
  void aCutOffTraceSaysSoAndGivesItsWholePart(String rest) {
    Played played = Played.of(HEADER + "#100\nb1 !#\n" + rest);

    assertThat(played.outcome().incomplete()).startsWith("t:7: the trace is cut off in ");
    assertThat(played.outcome().endPs()).isEqualTo(100_000);
    assertThat(played.changes())
        .allMatch(change -> change.equals(new Change(100_000, 1, 1, 0)))
        .isNotEmpty();
  }

  @Test
  void everyCutInTheHeaderIsAnError() {
    for (int length = 1; length < HEADER.strip().length(); length++) {
      String text = HEADER.substring(0, length);
      assertThatThrownBy(() -> open(text)).hasMessageContaining("cut off in its header");
    }
  }

  @Test
  void recordingMayStartLateOrStopEarlyButAGapIsIncomplete() {
    String off = " $dumpoff x! $end\n";
    Played late = Played.of(HEADER + "#0" + off + "#5 $dumpon 1! $end\n#6" + off + "#9\n");
    Played gap = Played.of(HEADER + "#0 0!\n#2" + off + "#5 $dumpon 1! $end\n#9\n");

    assertThat(late.changes()).containsExactly(new Change(5000, 0, 1, 0));
    assertThat(late.outcome()).isEqualTo(new Trace.Outcome(6000, ""));
    assertThat(gap.changes()).containsExactly(new Change(0, 0, 0, 0));
    assertThat(gap.outcome().incomplete()).startsWith("t:7: the trace has a gap");
  }

  @Test
  void refusesWhatIsPastALimit() {
    assertThatThrownBy(() -> Played.of(HEADER + "b" + "1".repeat(3 << 20)))
        .hasMessage("t:5: a word is longer than the limit of 2 MiB");
    assertThatThrownBy(() -> open("$scope module a $end\n".repeat(300)))
        .hasMessage("t:257: scopes are nested deeper than the limit of 256");
    assertThatThrownBy(() -> open("$var wire 1048576 ! a $end\n".repeat(40)))
        .hasMessageStartingWith("t:31: there are more signals than the limit of 500000");
    assertThatThrownBy(() -> open("$var wire 1 ! " + "a ".repeat(5000)))
        .hasMessageContaining("limit of 8192 characters");
  }

  @Test
  void aDamagedTraceIsReadOrRefusedButNeverCrashes() {
    byte[] whole =
        ("$scope module m $end " + HEADER + "#0 $dumpvars x! bz !# $end\n#15 1! b1010 !#\n")
            .getBytes(UTF_8);
    Random random = new Random(3);
    int refused = 0;
    for (int i = 0; i < 20_000; i++) {
      byte[] bytes = whole.clone();
      for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
        bytes[random.nextInt(bytes.length)] =
            random.nextInt(8) == 0 ? (byte) random.nextInt() : whole[random.nextInt(whole.length)];
      }
      try {
        assertThat(Played.of(bytes).changes()).extracting(Change::timePs).isSorted();
      } catch (InputException e) {
        assertThat(e.getMessage()).matches("(?s)t(:\\d+)?: .+");
        refused++;
      }
    }
    assertThat(refused).isBetween(1, 19_999);
  }
}
