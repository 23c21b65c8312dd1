package dev.lcdsim.bus;

import static dev.lcdsim.kernel.Time.NS;
import static dev.lcdsim.kernel.Time.US;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lcdsim.board.Signal;
import dev.lcdsim.report.Report;
import dev.lcdsim.sim.Rig;
import dev.lcdsim.sim.Simulation;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Traffic for other targets on the same bus. */
class I2cOtherTargetsTest {

  private static final int OTHER = 0x50;

  /** A read of two bytes, in which only the second is sent with too short a setup. */
  private static Report read(boolean addressAcknowledged, boolean firstByteAcknowledged) {
    I2cWave wave = new I2cWave(0).drivingHigh().start().bits(OTHER << 1 | 1, 8);
    wave.ack(addressAcknowledged).bits(0xFF, 8).ack(firstByteAcknowledged);
    wave.with("tSU_DAT", 60 * NS, 0).bits(0x55, 8).with("tSU_DAT", US, 0).ack(false).stop();
    return I2cBench.run(wave, I2cBench.RECORDED, I2cBench.WIRED);
  }

  @ParameterizedTest
  @CsvSource({"true, true, false", "true, false, true", "false, true, true", "false, false, true"})
  void bitsAreATargetsOnlyWhileEveryByteOfItsReadIsAcknowledged(
      boolean address, boolean firstByte, boolean judged) {
    assertThat(Rig.broken(read(address, firstByte)).contains("tSU_DAT")).isEqualTo(judged);
  }

  @Test
  void theBitsOfAWriteToAnotherTargetAreTheMasters() {
    I2cWave wave = new I2cWave(0).drivingHigh().start().bits(OTHER << 1, 8).ack(true);
    wave.with("tSU_DAT", 60 * NS, 0).bits(0x55, 8).with("tSU_DAT", US, 0).ack(true).stop();

    assertThat(Rig.broken(I2cBench.run(wave, I2cBench.RECORDED, I2cBench.WIRED)))
        .contains("tSU_DAT");
  }

  @Test
  void everyByteIsHeardWithWhoeverAcknowledgedIt() {
    I2cWave wave = new I2cWave(0).write(I2cBench.ADDRESS, 0x40).write(OTHER, 0x12);
    wave.start().bits(OTHER << 1 | 1, 8).ack(true).bits(0x34, 8).ack(false).stop();
    I2cBench bench = new I2cBench();
    List<Signal> signals = List.of(Signal.of(0, "SCL", 1), Signal.of(1, "SDA", 1));

    I2cBench.play(wave, bench.board(Simulation.Options.LIVE, signals, I2cBench.WIRED));

    assertThat(bench.traffic).containsExactly("W30+", "40+", "W50-", "12-", "R50+", "34-");
  }

  @Test
  void whatPullsSdaLowAfterATargetsAckIsTheMaster() {
    I2cWave wave = new I2cWave(0).drivingHigh().start().bits(OTHER << 1, 8).ack(false);
    wave.with("tSU_DAT", 60 * NS, 0).bits(0, 1).with("tSU_DAT", US, 0).bits(0, 7).ack(false).stop();

    assertThat(Rig.broken(I2cBench.run(wave, I2cBench.RECORDED, I2cBench.WIRED)))
        .contains("tSU_DAT");
  }
}
