package dev.lcdsim.chips.segment;

import static dev.lcdsim.kernel.Time.NS;
import static dev.lcdsim.kernel.Time.US;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.lcdsim.bus.I2cWave;
import dev.lcdsim.log.LogEntry;
import dev.lcdsim.report.Report;
import dev.lcdsim.rules.Finding;
import dev.lcdsim.sim.Rig;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The decoded log of the segment drivers, against the commands in their pages of the manual. */
class WordsTest {
  private final List<LogEntry> log = new ArrayList<>();

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "ML9475 | 001010 | 0AH (F1, data for COM3) | ''",
        "ML9475 | 101000 | 28H (F4, display off) | ''",
        "ML9475 | 111100 | 3CH (disabled) | disabled-command",
        "ML9489 | 01100000 | 60H (F1, frame rate 170 Hz) | ''",
        "ML9489 | 10110000 | B0H (F2, display on) | ''",
        "ML9489 | 00000000 | 00H (F0, disabled) | disabled-command",
        "ML9489 | 10000000 | 80H (undefined) | forbidden-value",
        "ML9489 | 11100001 | E1H (F3, data for COM2 at SA0=0 A1=0 A0=0) | ''",
        "ML9489 | 11110110 | F6H (F3, data for COM3 at SA0=1 A1=0 A0=1) | not-addressed",
        "ML9489 | 11001000 | C8H (F3, data for COM1 at SA0=0 A1=1 A0=0) | address-range"
      })
  void aFrameIsOneEntry(Part part, String command, String meaning, String dropped) {
    String frame = "10" + "0".repeat(part.segments - 2) + Part.command(command);
    Master master = new Master(part, "").reset();
    master.bench.simulation().logTo(log::add);
    long firstPs = master.bench.now() + US;

    master.send("111" + frame).findings();

    assertThat(log).hasSize(1);
    assertThat(log.get(0))
        .extracting(
            LogEntry::meaning,
            LogEntry::dropped,
            LogEntry::data,
            LogEntry::unknown,
            LogEntry::bits,
            LogEntry::startPs)
        .containsExactly(
            "writing command " + meaning,
            dropped,
            new BigInteger(frame, 2),
            BigInteger.ZERO,
            frame.length(),
            firstPs + 3 * 2 * US);
  }

  @Test
  void onI2cEachByteNamesItsPinsOrWhyItIsLost() {
    Rig rig = new Rig("ml9489", "i2c").set("RESETB", 1).set("SA0", 0).set("A0", 0).set("A1", 0);
    rig.simulation().logTo(log::add);
    I2cWave wave = new I2cWave(US).write(0x32, 0x40, 0x11);
    wave.write(0x32, 0x80, 0xC1, 0x40, 0x22, 0x33).write(0x32, 0x80, 0xC4, 0x40, 0x44);

    wave.stop().play(rig).finish();

    assertThat(log)
        .filteredOn(each -> each.kind() == LogEntry.Kind.WRITE)
        .extracting(LogEntry::meaning, LogEntry::dropped)
        .containsExactly(
            tuple("writing data 11H", "address-range"),
            tuple("writing command C1H (F3, data for COM2 at A1=0 A0=0)", ""),
            tuple("writing data 22H (COM2, SEG153 to SEG160)", ""),
            tuple("writing data 33H (COM2, SEG145 to SEG152)", ""),
            tuple("writing command C4H (F3, data for COM1 at A1=0 A0=1)", ""),
            tuple("writing data 44H", "not-addressed"));
  }

  @Test
  void aFindingSaysWhichFrameItFellIn() {
    Master master = new Master(Part.ML9475, "").reset();
    master.intervalsPs.put("high", 60 * NS);
    master.intervalsPs.put("load", 90 * NS);

    Report report = master.send(Part.ML9475.off, Part.ML9475.off).bench.finish();

    assertThat(report.findings().stream().map(Finding::activity).distinct())
        .containsExactly(
            "shifting in the first frame",
            "writing command 28H (F4, display off)",
            "shifting in the next frame after writing command 28H (F4, display off)");
  }

  @Test
  void unwrittenDataIsNamedByItsCommon() {
    Part part = Part.ML9475;
    Master master = new Master(part, "").reset();

    master.send(part.data(0, part.row("")), part.data(2, part.row("")), part.on);

    assertThat(master.bench.finish().findings())
        .extracting(Finding::message)
        .containsExactly("the display shows never-written data: COM2 from SEG1, COM4 from SEG1");
  }

  @Test
  void aResetLeavesNoOlderBitsToStandInForAShortFrame() {
    Part part = Part.ML9475;
    Master master = new Master(part, "").start().shift("1".repeat(part.segments)).reset();

    master.send(Part.command("001000")).send(part.on);

    assertThat(master.pixels().get(0)).isEqualTo("?".repeat(part.segments));
  }

  @Test
  void aCommandWithBitsMissingIsNotBlamedForItsValue() {
    Master master = new Master(Part.ML9489, "").reset().send("0000", "000");

    assertThat(master.findings()).isEqualTo("disabled-command partial-transfer");
  }
}
