package dev.lcdsim.bus;

import static dev.lcdsim.kernel.Time.NS;
import static dev.lcdsim.kernel.Time.US;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lcdsim.report.Report;
import dev.lcdsim.rules.Finding;
import dev.lcdsim.rules.Sampling;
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
}
