package dev.lcdsim.bus;

import static dev.lcdsim.kernel.Time.US;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lcdsim.report.Report;
import dev.lcdsim.rules.BusClock;
import dev.lcdsim.sim.Rig;
import dev.lcdsim.sim.Simulation;
import dev.lcdsim.tlm.GenericPayload;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class I2cMarginsTest {
  /** Each row has the parts of the waveform in hundredths of a period. */
  @ParameterizedTest
  @CsvSource({
    "tHIGH,   20, 10, 50, 90",
    "tLOW,    60, 10, 50, 90",
    "tSU_DAT, 40, 55, 50, 90",
    "tSU_STO, 40, 10, 10, 90",
    "tBUF,    40, 10, 50, 20"
  })
  void theFastestClockAllowsForARiseTimeThatDoesNotShrink(
      String rule, long high, long delay, long stopSetup, long rest) {
    long[] shape = {high, 100 - high, delay, 50, stopSetup, rest};
    BusClock clock = run(shape, 40 * US).chips().get(0).busClock();
    long leastPs = (clock.leastPeriodPs() + 99) / 100 * 100;

    assertThat(clock.limitedBy()).isEqualTo(rule);
    assertThat(run(shape, leastPs).passed()).isTrue();
    assertThat(Rig.broken(run(shape, leastPs - 100))).contains(rule);
  }

  private static Report run(long[] shape, long periodPs) {
    long step = periodPs / 100;
    I2cTiming timing =
        new I2cTiming(
            shape[0] * step,
            shape[1] * step,
            shape[2] * step,
            shape[3] * step,
            shape[4] * step,
            shape[5] * step,
            true);
    String chip = I2cBench.WIRED + ", pull_up: 2k, bus_capacitance: 100 pF";
    try (Simulation simulation = I2cBench.board(Simulation.Options.LIVE, chip)) {
      long nowPs = US;
      for (int message = 0; message < 2; message++) {
        GenericPayload payload = GenericPayload.write(I2cBench.ADDRESS, (byte) 0x40, (byte) 0x55);
        nowPs = simulation.transact(nowPs, 0, payload.setExtension(timing));
      }
      return simulation.finish(nowPs, "");
    }
  }
}
