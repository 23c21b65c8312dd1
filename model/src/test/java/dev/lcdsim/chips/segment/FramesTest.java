package dev.lcdsim.chips.segment;

import static dev.lcdsim.chips.segment.Part.ML9475;
import static dev.lcdsim.chips.segment.Part.ML9489;
import static dev.lcdsim.kernel.Time.US;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.lcdsim.log.LogEntry;
import dev.lcdsim.rules.Finding;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** What the three-wire frames put on the glass. */
class FramesTest {
  @Test
  void theFirstBitLandsOnTheLastSegmentOrAsTheBoardSays() {
    String frame = "11" + "0".repeat(37) + "1" + Part.command("0010 10");

    assertThat(new Master(ML9475, "").start().send(frame).pixels().get(2))
        .isEqualTo("#" + ".".repeat(37) + "##");
    assertThat(new Master(ML9475, "first_bit: SEG1").start().send(frame).pixels().get(2))
        .isEqualTo("##" + ".".repeat(37) + "#");
    frame = "11" + "0".repeat(157) + "1" + Part.command("11 1000 01");
    assertThat(new Master(ML9489, "").start().send(frame).pixels().get(1))
        .isEqualTo("#" + ".".repeat(157) + "##");
  }

  @ParameterizedTest
  @CsvSource({
    "ML9475, 1/4, 0123",
    "ML9475, 1/3, 012-",
    "ML9489, 1/4, 0123",
    "ML9489, 1/3, 0121",
    "ML9489, 1/2, 0101",
    "ML9489, static, 0000",
  })
  void aCommonThatTheDutyDoesNotNeedIsOpenOrRepeatsAnother(Part part, String duty, String shown) {
    List<String> rows = part.randomRows(2);
    Master master = new Master(part, "duty: " + duty).reset().show(rows);

    assertThat(master.pixels())
        .isEqualTo(
            shown.chars().mapToObj(c -> c == '-' ? part.row("") : rows.get(c - '0')).toList());
    assertThat(master.findings()).isEmpty();
  }

  @ParameterizedTest
  @EnumSource
  void displayOffKeepsTheDataAndDummyBitsDoNothing(Part part) {
    Master master = new Master(part, "").start();

    assertThat(master.send("10110" + part.off).pixels()).containsOnly(part.row(""));
    master.send("x1".repeat(100) + part.data(3, part.row(".#")));
    assertThat(master.send("1".repeat(part.segments + 4) + part.on).pixels())
        .containsExactly(part.row("#"), part.row("#"), part.row("#"), part.row(".#"));
    assertThat(master.findings()).isEmpty();
  }

  @ParameterizedTest
  @EnumSource
  void theLatchFollowsTheRegisterWhileLoadIsHigh(Part part) {
    Master master = new Master(part, "").start().shift(part.data(1, part.row("#.#")));

    assertThat(master.pixels().get(1)).isEqualTo(part.row("#"));
    assertThat(master.set("load", '1').pixels().get(1)).isEqualTo(part.row("#.#"));
    // C0 to C3 move into the data. The new bits would mean display off, but LOAD has not risen.
    master.shift(part.off);
    String shifted = part.row(part == ML9475 ? "#..##.#" : "...##.#");
    assertThat(master.pixels())
        .containsExactly(part.row("#"), shifted, part.row("#"), part.row("#"));
    assertThat(master.set("load", '0').shift("1111").pixels().get(1)).isEqualTo(shifted);
    // The looks at the glass have been pauses too long for the ML9475's clock.
    assertThat(master.findings().replace(" fCP_min", "")).isEqualTo("clock-in-load");
  }

  @ParameterizedTest
  @EnumSource
  void aShortFrameIsFilledUpByOlderBits(Part part) {
    Master master = new Master(part, "").start().send(part.data(0, part.row("")).substring(1));

    assertThat(master.pixels().get(0)).isEqualTo(".".repeat(part.segments - 1) + "#");
    assertThat(master.findings()).isEqualTo("partial-transfer");
    assertThat(new Master(part, "").reset().send("000").findings()).isEqualTo("partial-transfer");
  }

  @ParameterizedTest
  @EnumSource
  void aPulseWithNoBitsIsNoAccess(Part part) {
    assertThat(new Master(part, "").reset().send("").findings()).isEqualTo("no-access");
    assertThat(new Master(part, "").start().send("").findings()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "ML9475, 0000 0001 0100 0101 0110 0111 1000 1001 1100 1101 1110 1111, 00, disabled-command",
    "ML9489, 0000, 0000, disabled-command",
    "ML9489, 0001 0010 0011 1000 1001, 0000, forbidden-value",
    "ML9489, 1100, 0000, address-range",
  })
  void everyOtherCommandLatchesNothing(Part part, String codes, String rest, String rule) {
    for (String code : codes.split(" ", -1)) {
      Master master = new Master(part, "").start();
      master.send("1".repeat(part.segments) + Part.command(code + rest));

      assertThat(master.pixels()).containsOnly(part.row("#"));
      assertThat(master.findings()).isEqualTo(rule);
    }
  }

  @ParameterizedTest
  @EnumSource
  void neverWrittenLatchesAreUnknown(Part part) {
    Master master = new Master(part, "").reset().show(part.randomRows(3).subList(0, 3));

    assertThat(master.pixels().get(3)).isEqualTo("?".repeat(part.segments));
    assertThat(master.send(part.off, part.on).bench.finish().findings())
        .extracting(Finding::rule, Finding::message)
        .containsExactly(
            tuple("unwritten-ram", "the display shows never-written data: COM4 from SEG1"));
    master = new Master(part, "duty: 1/3").reset().show(part.randomRows(3).subList(0, 3));
    assertThat(master.findings()).isEmpty();
  }

  @ParameterizedTest
  @EnumSource
  void eachUnknownInputIsOneFinding(Part part) {
    Master master = new Master(part, "").start().send(part.data(0, part.row("#??#")));

    assertThat(master.pixels().get(0)).isEqualTo(part.row("#??#"));
    assertThat(master.findings()).isEqualTo("unknown-input");
    for (String signal : List.of("clk", "load", "res")) {
      master = new Master(part, "").start().set(signal, 'x').after(US);
      if (signal.equals("res")) {
        master.send(part.on, part.on);
      } else if (signal.equals("load")) {
        master.shift("0000");
      }
      assertThat(master.findings()).as(signal).isEqualTo("unknown-input");
    }
  }

  @Test
  void anUnknownAddressPinIsAFinding() {
    Master master = new Master(ML9489, ";A0: en").set("en", 'z').reset();

    assertThat(master.send(ML9489.data(0, ML9489.row(""))).findings()).isEqualTo("unknown-input");
  }

  @Test
  void theLogHasEachFrameAndWhatBecameOfIt() {
    List<LogEntry> log = new ArrayList<>();
    Master master = new Master(ML9489, "");
    master.bench.simulation().logTo(log::add);
    master.reset().send("0110", ML9489.data(5, 2, ML9489.row("#")), "1001").findings();

    assertThat(log)
        .extracting(LogEntry::bits, e -> e.data().intValue(), LogEntry::dropped, LogEntry::meaning)
        .containsExactly(
            tuple(4, 0x6, "", "writing command 60H (F1, frame rate 170 Hz)"),
            tuple(
                168,
                0x16F,
                "not-addressed",
                "writing command F6H (F3, data for COM3 at SA0=1 A1=0 A0=1)"),
            tuple(4, 0x9, "forbidden-value", "writing command 90H (undefined)"));
  }
}
