package dev.lcdsim.bus;

import static dev.lcdsim.kernel.Time.NS;
import static dev.lcdsim.kernel.Time.US;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lcdsim.report.Report;
import dev.lcdsim.rules.Finding;
import dev.lcdsim.rules.Sampling;
import dev.lcdsim.sim.Rig;
import dev.lcdsim.sim.Simulation;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The ninth clock, and the edges that docs/i2c.md lists as close. The ACK takes 1.5 µs. */
class I2cAckTest {
  private final I2cWave wave = new I2cWave(0).start().bits(I2cBench.ADDRESS << 1, 8);
  private final long fellPs = wave.now();

  private Report finish() {
    return I2cBench.run(wave.ack(false).stop());
  }

  @ParameterizedTest
  @CsvSource({"100, 1500, 0", "100, 1600, 1500", "2000, 3000, 2000"})
  void drivingHighIsContentionOnlyWhileTheAckIsValid(long fromNs, long toNs, long foundNs) {
    wave.at(fellPs + fromNs * NS, "SDA", '1').at(fellPs + toNs * NS, "SDA", 'z');

    assertThat(finish().findings())
        .filteredOn(finding -> finding.rule().equals("contention"))
        .extracting(finding -> (finding.timePs() - fellPs) / NS)
        .isEqualTo(foundNs == 0 ? List.of() : List.of(foundNs));
  }

  @Test
  void aSampleOfTheLastBitIsNoReadingOfTheAck() {
    wave.at(fellPs, "SDA", 's');

    assertThat(finish().chips().get(0).rule("read-window").checked()).isZero();
  }

  @ParameterizedTest
  @CsvSource({"1500, 1, 1", "1499, 1, 0", "2000, x, 0"})
  void aTraceIsComparedOnlyWhereItAndTheAckAreValid(long lowNs, char level, long checked) {
    wave.at(fellPs + 100 * NS, "SDA", level).with("tVD_ACK", lowNs * NS, 0).ack(false).stop();

    Report report = I2cBench.run(wave, I2cBench.RECORDED, I2cBench.WIRED);

    assertThat(report.chips().get(0).rule("recorded-output").checked()).isEqualTo(checked);
  }

  @ParameterizedTest
  @CsvSource({"0, [c00]", "10, [c01]"})
  void dataThatChangesAsSclRisesIsOldUnlessTheCaptureIsSampled(long stepNs, String heard) {
    wave.ack(false).send(0).bits(0, 7);
    wave.at(wave.now() + I2cWave.GENEROUS_PS, "SDA", 'z').bits(0, 1).ack(false).stop();
    Sampling sampling = new Sampling(stepNs * NS, stepNs == 0);

    Report report =
        I2cBench.run(wave, new Simulation.Options(sampling, false, null, null), I2cBench.WIRED);

    assertThat(I2cBench.heard(report, 0)).isEqualTo(heard);
    assertThat(report.chips().get(0).rule("tSU_DAT").worstSlackPs()).isEqualTo(-100 * NS);
  }

  @Test
  void aFindingSaysWhereInTheMessageItFell() {
    wave.ack(false).with("tHIGH", 500 * NS, 0).send(0x00).send(0x12).send(0x34);
    wave.start().send(0x50 << 1 | 1);

    assertThat(I2cBench.run(wave.stop()).findings().stream().map(Finding::activity).distinct())
        .contains(
            "writing to address 30H",
            "going on after writing control byte 00H",
            "going on after c12",
            "c12",
            "sending an address",
            "reading from address 50H");
  }

  @ParameterizedTest
  @CsvSource({"SCL, 2", "SDA, 7"})
  void aLineThatLosesItsLevelInAMessageIsNamed(String line, long atUs) {
    wave.ack(false);
    long atPs = wave.now() + atUs * US;
    wave.at(atPs, line, 'x').at(atPs + US, line, '0').send(0);

    assertThat(I2cBench.run(wave.stop()).findings())
        .singleElement()
        .extracting(Finding::message)
        .asString()
        .startsWith(line + " floated");
  }

  @ParameterizedTest
  @CsvSource({"SA0, 'SA0: SA0, SA1: 0'", "SA1, 'SA0: 0, SA1: SA0'"})
  void soIsAnAddressPin(String pin, String wiring) {
    wave.at(0, "SA0", 'x').ack(false).stop();

    Report report =
        I2cBench.run(wave, Simulation.Options.LIVE, "pins: {SCL: SCL, SDA: SDA, " + wiring + "}");

    assertThat(report.findings())
        .filteredOn(finding -> finding.rule().equals("unknown-input"))
        .singleElement()
        .extracting(Finding::message)
        .asString()
        .startsWith(pin + " floated");
  }

  @Test
  void aStopInTheNinthClockLosesNoBit() {
    Report report =
        I2cBench.run(
            wave.ack(true).bits(0x40, 8).ack(true).bits(0x12, 8).stop(),
            I2cBench.RECORDED,
            I2cBench.WIRED);

    assertThat(I2cBench.heard(report, 0)).isEqualTo("[d12]");
    assertThat(Rig.broken(report)).doesNotContain("partial-transfer");
  }

  @Test
  void aRunThatEndsWithinAnAckStillFindsItsContention() {
    wave.at(fellPs + 100 * NS, "SDA", '1').drivingHigh().ack(false);

    assertThat(Rig.broken(I2cBench.run(wave))).contains("contention");
  }

  @Test
  void aSampleOfAnotherPinIsNoReadingOfTheAck() {
    wave.at(fellPs + 100 * NS, "SCL", 's');

    assertThat(Rig.broken(finish())).doesNotContain("read-window");
  }

  @Test
  void sdaMayLoseItsLevelWhileSclIsLow() {
    wave.ack(false);
    long lowPs = wave.now();
    wave.send(0).at(lowPs + 100 * NS, "SDA", 'x').at(lowPs + 200 * NS, "SDA", '0');

    assertThat(Rig.broken(I2cBench.run(wave.stop()))).doesNotContain("unknown-input");
  }

  @ParameterizedTest
  @CsvSource({"50, -50", "49, -49"})
  void dataWithinTheFilterBeforeSclFallsHasANegativeHold(long earlyNs, long slackNs) {
    wave.ack(false).bits(0, 1);
    wave.at(wave.now() - earlyNs * NS, "SDA", 'z').bits(0x7F, 7).ack(false).stop();

    assertThat(I2cBench.run(wave).chips().get(0).rule("tHD_DAT").worstSlackPs())
        .isEqualTo(slackNs * NS);
  }

  @Test
  void noClockPeriodRunsAcrossAStartOrAStop() {
    wave.ack(false).write(I2cBench.ADDRESS).stop().write(I2cBench.ADDRESS).stop();

    // Each of three messages has nine clocks, and a tenth rise for the condition that ends it.
    assertThat(I2cBench.run(wave).chips().get(0).rule("fSCL").checked()).isEqualTo(3 * 9);
  }
}
