package dev.lcdsim.chips.segment;

import static dev.lcdsim.kernel.Time.MS;
import static dev.lcdsim.kernel.Time.US;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.entry;
import static org.assertj.core.api.Assertions.tuple;

import dev.lcdsim.bus.I2cAcks;
import dev.lcdsim.input.InputException;
import dev.lcdsim.rules.Finding;
import dev.lcdsim.sim.Rig;
import dev.lcdsim.tlm.GenericPayload;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** The segment drivers' state and refusals, against their pages of the manual. */
class StateTest {
  @ParameterizedTest
  @CsvSource({"static, 1/2, none", "1/2, 1/2, 1/2", "1/4, 1/3, 1/3"})
  void aFrameGivesTheStraps(String duty, String bias, String shownBias) {
    Master master = new Master(Part.ML9489, "duty: " + duty + ", bias: " + bias);

    assertThat(master.bench.frame(0).state())
        .contains(entry("duty", duty), entry("bias", shownBias), entry("display", "off"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "ML9489 | role: slave, clock: internal | a slave does not use its oscillator",
        "ML9475 | external_clock: 2 kHz, clock: internal | a chip with external_clock does not",
        "ML9475 | clock: internal; OSC: osc | a chip with OSC wired does not",
        "ML9489 | role: slave, external_clock: 2 kHz | but not on a slave"
      })
  void clockSettingsAtOddsAreRefused(Part part, String settings, String cause) {
    assertThatThrownBy(() -> new Master(part, settings))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(cause);
  }

  @ParameterizedTest
  @EnumSource
  void aResetEmptiesTheShiftRegister(Part part) {
    Master master = new Master(part, "").reset().shift(part.on).reset();

    master.set("load", '1').after(US).set("load", '0').after(US).send(part.off);

    assertThat(master.findings()).isEmpty();
  }

  @Test
  void soDoesAPowerCut() {
    Master master =
        new Master(
            Part.ML9475, "reset_by_board: true, vdd: {volts: 5, enable: en, rise: 0, fall: 0}");
    master.set("res", '1').set("en", '1').after(MS).set("en", '0').after(MS).shift(Part.ML9475.on);

    master.set("en", '1').after(MS).set("load", '1').after(US);

    assertThat(master.panel()).isEqualTo("display off");
  }

  @Test
  void aChipWithoutPowerSaysWhenItComesAndGivesNoAck() {
    Rig rig = new Rig("ml9489", "i2c", "powered_at: 5 ms", "pins: {SA0: 0}");
    I2cAcks acks = new I2cAcks();

    rig.transact(GenericPayload.write(0x32, (byte) 0, (byte) 0xA0).setExtension(acks));

    assertThat(acks.count()).isZero();
    assertThat(rig.finish().findings())
        .extracting(Finding::message)
        .contains("the chip has no power until 5 ms");
  }

  @Test
  void dataWithNoWriteAddressIsReportedAtItsFirstByte() {
    Rig rig = new Rig("ml9489", "i2c", "pins: {SA0: 0}");

    rig.transact(GenericPayload.write(0x32, (byte) 0x40, (byte) 1, (byte) 2, (byte) 3));

    assertThat(rig.finish().findings())
        .extracting(Finding::rule, Finding::activity)
        .containsExactly(tuple("address-range", "writing data 01H"));
  }

  @Test
  void aClockWhileLoadIsHighCountsOnceForThePulse() {
    Master master = new Master(Part.ML9475, "").reset().send(Part.ML9475.off);

    master.set("load", '1').shift("00").set("load", '0').after(US);

    assertThat(master.bench.finish().chips().get(0).rule("clock-in-load").violated()).isOne();
  }

  @Test
  void thePeriodIsNotJudgedAcrossAReset() {
    Master master = new Master(Part.ML9475, "").reset().shift("00").after(MS).reset();

    assertThat(master.send(Part.ML9475.off).findings()).isEmpty();
  }

  @Test
  void aLoadThatFloatsFromTheStartIsReportedAtTheFirstClock() {
    Rig rig = new Rig("ml9475", "serial").set("RESET", 1).set("DATA_IN", 0).set("CLOCK", 0);

    rig.release("LOAD").after(US).set("CLOCK", 1).after(US);

    assertThat(rig.finish().findings())
        .extracting(Finding::rule, Finding::timePs)
        .contains(tuple("unknown-input", US));
  }

  @Test
  void theBitsThatAShortFrameLacksAreUnknown() {
    Master master = new Master(Part.ML9475, "").reset();

    master.send("0000" + Part.command("001000"));

    assertThat(master.send(Part.ML9475.on).pixels().get(0)).startsWith("....???");
  }
}
