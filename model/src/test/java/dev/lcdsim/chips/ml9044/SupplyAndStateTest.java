package dev.lcdsim.chips.ml9044;

import static dev.lcdsim.kernel.Time.MS;
import static dev.lcdsim.kernel.Time.US;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.lcdsim.log.LogEntry;
import dev.lcdsim.sim.Rig;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a power cut leaves, and what the chip tells of its state. */
class SupplyAndStateTest {
  private static final String CUT =
      "vdd: {ramp: {-2 ms: 0, -1 ms: 5, 100 ms: 5, 101 ms: 0, 110 ms: 0, 111 ms: 5}}";

  @Test
  void aCutClearsTheTextAndGoesBackToOneLine() {
    Mcu mcu = Mcu.started(Mcu.Link.EIGHT_BIT, CUT).print("abc").run(0x80);

    mcu.rig.at(130 * MS);

    assertThat(mcu.frame().frameHz()).isCloseTo(75, within(1e-9));
    mcu.read(Mcu.DATA);
    assertThat(mcu.run(0x0C).line(0)).isEmpty();
    assertThat(mcu.broken()).contains("stale-read");
  }

  @Test
  void aChangeOfLinesJustBeforeACutIsStillReported() {
    Mcu mcu = Mcu.started(Mcu.Link.EIGHT_BIT, CUT).run(0x30);

    mcu.rig.at(115 * MS);

    assertThat(mcu.start(0).broken()).containsExactly("function-change");
  }

  /** VDD sags from 4 V to 3.5 V, so 2 × (VDD − 1 V) goes from 6 V to 5 V. */
  @Test
  void theMultipliersOutputFollowsVdd() {
    Mcu mcu =
        Mcu.started(
            Mcu.Link.EIGHT_BIT, "vin: 1 V", "vdd: {ramp: {0 s: 4, 100 ms: 4, 101 ms: 3.5}}");
    double before = mcu.frame().onVolts();

    assertThat(mcu.after(100 * MS).frame().onVolts() / before).isCloseTo(5.0 / 6, within(1e-9));
  }

  @Test
  void theShiftCountsWithinALine() {
    assertThat(Mcu.started(Mcu.Link.EIGHT_BIT).run(0x1C).frame().state())
        .containsEntry("shift", "39");
  }

  @Test
  void code10hIsTheRomsFirstAndNoCgramCharacter() {
    Mcu mcu = Mcu.started(Mcu.Link.EIGHT_BIT).data(0x10, 'a');

    assertThat(mcu.line(0)).isEqualTo(" a");
    assertThat(mcu.cell(0, 0, 8)).containsOnly(".....");
    assertThat(mcu.broken()).isEmpty();
  }

  @Test
  void aStaleReadIsUndefinedAndTheNextIsNot() {
    Mcu mcu = Mcu.started(Mcu.Link.EIGHT_BIT).print("a");
    List<LogEntry> log = new ArrayList<>();
    mcu.rig.simulation().logTo(log::add);

    mcu.read(Mcu.DATA);
    mcu.read(Mcu.DATA);

    assertThat(log)
        .filteredOn(each -> each.address() == Mcu.DATA)
        .extracting(each -> each.unknown().intValue())
        .containsExactly(0xFF, 0);
  }

  @Test
  void theBlinkCountsFromPowerOn() {
    Mcu mcu = new Mcu(Mcu.Link.EIGHT_BIT, "powered_at: 200 ms").after(200 * MS).start(0).run(0x0D);

    mcu.rig.at(500 * MS);
    assertThat(mcu.cell(0, 0, 8)).containsOnly(".....");
    mcu.rig.at(600 * MS);
    assertThat(mcu.cell(0, 0, 8)).containsOnly("#####");
  }

  @Test
  void aSerialStartUpMayChangeTheLines() {
    Mcu mcu = Mcu.started(Mcu.Link.SERIAL).run(0x30, 0x30, 0x30, 0x0C);

    assertThat(mcu.broken()).isEmpty();
  }

  @Test
  void theLogSaysWhyASerialFrameOrAHalfIsLost() {
    List<LogEntry> log = new ArrayList<>();
    Mcu serial = Mcu.started(Mcu.Link.SERIAL);
    Mcu halves = Mcu.started(Mcu.Link.FOUR_BIT);
    serial.frame();
    halves.frame();
    serial.rig.simulation().logTo(log::add);
    halves.rig.simulation().logTo(log::add);

    serial.send(1, 0x55).after(MS).findings();
    halves.strobe(Mcu.DATA, 0x40).strobe(Mcu.INSTRUCTION, 0x10).after(MS).findings();

    assertThat(log)
        .extracting(LogEntry::dropped)
        .containsExactly("not-addressed", "", "partial-transfer");
  }

  @Test
  void aFaultOnTheGlassIsReportedAgainAfterACut() {
    Mcu mcu = Mcu.started(Mcu.Link.EIGHT_BIT, CUT).data(0);
    mcu.rig.at(130 * MS);

    mcu.data(0).run(0x0C);

    assertThat(mcu.broken()).containsExactly("unwritten-ram", "unwritten-ram");
  }

  @ParameterizedTest
  @CsvSource({"7 V, 0", "7.01 V, 1"})
  void theHighestLcdSupplyIsJudgedOnce(String volts, long violated) {
    Mcu mcu = Mcu.started(Mcu.Link.EIGHT_BIT, "vlcd: " + volts);

    assertThat(mcu.rig.finish().chip("lcd").rule("supply-range").violated()).isEqualTo(violated);
  }

  @Test
  void noLcdSupplyAtAllIsRefused() {
    assertThatThrownBy(() -> new Rig("ml9044", "parallel", "vlcd: 0 V"))
        .hasMessageContaining("must be above 0 V");
  }

  @Test
  void aChangeOfLinesIsAFaultOnceAnotherInstructionFollows() {
    Mcu mcu = Mcu.started(Mcu.Link.EIGHT_BIT).run(0x30, 0x0C).start(0);

    assertThat(mcu.broken()).containsExactly("function-change");
  }

  @Test
  void theSecondHalfOfABusyStatusIsUndefined() {
    Mcu mcu = Mcu.started(Mcu.Link.FOUR_BIT).send(Mcu.INSTRUCTION, 0x01);
    List<LogEntry> log = new ArrayList<>();
    mcu.rig.after(US).frame();
    mcu.rig.simulation().logTo(log::add);

    mcu.receive(Mcu.INSTRUCTION);
    mcu.findings();

    assertThat(log).extracting(each -> each.unknown().intValue()).containsExactly(0b0111, 0b1111);
  }
}
