package dev.lcdsim.chips.segment;

import static dev.lcdsim.chips.segment.Part.ML9489;
import static dev.lcdsim.kernel.Time.MS;
import static dev.lcdsim.kernel.Time.US;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import dev.lcdsim.drive.Bench.Recording;
import dev.lcdsim.drive.Waves;
import dev.lcdsim.glass.Frame;
import dev.lcdsim.log.LogEntry;
import dev.lcdsim.report.Report;
import dev.lcdsim.rules.Finding;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CascadeTest {
  private static final String OUTPUTS = ";CKO: cko, SYNCB: syncb";
  private static final String INPUTS = ";OSC1: cko, SYNCB: syncb";

  private static Master cascade(int chips, String straps) {
    return new Master(
        ML9489,
        Recording.NOTHING,
        IntStream.range(0, chips)
            .mapToObj(
                i ->
                    "%s, role: %s, SA0: %d, A1: %d, A0: %d"
                        .formatted(
                            straps,
                            i == 0 ? "master" + OUTPUTS : "slave" + INPUTS,
                            i >> 2 & 1,
                            i >> 1 & 1,
                            i & 1))
            .toArray(String[]::new));
  }

  @Test
  void eightChipsEachTakeTheirOwnDataAtTheMastersRate() {
    Master master = cascade(8, "duty: 1/4").reset().send(Part.command("0111"));
    IntStream.range(0, 8).forEach(address -> master.load(address, ML9489.randomRows(address)));
    Report report = master.send(ML9489.on).after(Master.FRAME_PS).bench.finish();

    assertThat(report.findings()).isEmpty();
    for (int address = 0; address < 8; address++) {
      Frame frame = report.chips().get(address).frame();
      assertThat(frame.pixels()).isEqualTo(ML9489.randomRows(address));
      assertThat(frame.frameHz()).isCloseTo(190, within(1e-9));
    }
  }

  @Test
  void aNinthChipIsAFinding() {
    assertThat(cascade(9, "duty: static").reset().send(ML9489.off).bench.finish().findings())
        .extracting(Finding::chip, Finding::rule)
        .containsExactly(tuple("lcd8", "cascade"));
  }

  @ParameterizedTest
  @CsvSource({"static, 1, 0", "1/2, 0.745356, 0.333333", "1/4, 0.577350, 0.333333"})
  void aSlaveDrivesItsSegmentsAgainstTheCommonsOfAMasterOnAnExternalClock(
      String duty, double on, double off) {
    Master master =
        new Master(
            ML9489,
            Recording.DRIVE,
            "duty: " + duty + OUTPUTS + ", OSC1: osc",
            "role: slave, powered_at: 3 ms, duty: " + duty + INPUTS);
    // The slave comes on in the middle of a frame of 12 ms, so only SYNCB can bring it into step.
    master.reset().bench.cycles("osc", 10, 250 * US, 250 * US);
    long fromPs = master.start().bench.now() + 30 * MS;
    Report report = master.bench.cycles("osc", 150, 250 * US, 250 * US).finish();
    Waves waves = master.bench.waves();

    assertThat(report.findings()).isEmpty();
    assertThat(report.chips().get(1).frame().frameHz()).isCloseTo(2000.0 / 24, within(1e-9));
    assertThat(waves.rms("lcd0.COM2", "lcd1.COM2", fromPs, fromPs + 24 * MS)).isZero();
    assertThat(waves.rms("lcd0.COM2", "lcd1.SEG1", fromPs, fromPs + 24 * MS))
        .isCloseTo(5 * on, within(1e-4));
    assertThat(waves.rms("lcd0.COM2", "lcd1.SEG2", fromPs, fromPs + 24 * MS))
        .isCloseTo(5 * off, within(1e-4));
  }

  @ParameterizedTest
  @CsvSource({
    ";SYNCB: syncb, no-clock",
    ";OSC1: cko, out-of-step",
    "', duty: 1/3" + INPUTS + "', out-of-step",
    "', bias: 1/2" + INPUTS + "', cascade",
  })
  void aSlaveThatCannotFollowIsAFinding(String slave, String rule) {
    Master master = new Master(ML9489, Recording.NOTHING, OUTPUTS, "role: slave" + slave);

    assertThat(master.start().after(Master.FRAME_PS).bench.finish().findings())
        .extracting(Finding::chip, Finding::rule)
        .containsExactly(tuple("lcd1", rule));
  }

  @Test
  void aSlaveHoldsCkoLow() {
    Master master = new Master(ML9489, Recording.LINES, "role: slave;OSC1: osc, CKO: cko");
    master.reset().bench.cycles("osc", 5, MS, MS).finish();

    assertThat(master.bench.waves().at("wires.cko", 0)).isZero();
    assertThat(master.bench.waves().edgesTo("wires.cko", 1, 0)).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"1, 0, '', ''", "0, 1, not-addressed, ''", "1, z, '', ''", "z, 1, not-addressed, A0"})
  void anAddressPinThatChangesAsLoadRisesCountsAsItWas(
      char before, char after, String dropped, String floated) {
    Master master = new Master(ML9489, ";A0: en").set("en", before).reset();
    List<LogEntry> log = new ArrayList<>();
    master.bench.simulation().logTo(log::add);

    master.shift(ML9489.data(1, 0, ML9489.row("#"))).set("en", after).set("load", '1').after(US);

    assertThat(master.bench.finish().findings())
        .filteredOn(finding -> finding.rule().equals("unknown-input"))
        .extracting(finding -> finding.message().split(" ", 2)[0])
        .isEqualTo(floated.isEmpty() ? List.of() : List.of(floated));
    assertThat(log).extracting(LogEntry::dropped).containsExactly(dropped);
  }
}
