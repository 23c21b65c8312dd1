package dev.lcdsim.chips.ml9445;

import static dev.lcdsim.chips.graphic.Mpu.I2C_ADDRESS;
import static dev.lcdsim.kernel.Time.NS;
import static dev.lcdsim.kernel.Time.US;
import static dev.lcdsim.sim.Rig.broken;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lcdsim.bus.I2cWave;
import dev.lcdsim.chips.graphic.Mpu;
import dev.lcdsim.chips.graphic.Waveforms;
import dev.lcdsim.drive.Bench;
import dev.lcdsim.drive.Bench.Recording;
import dev.lcdsim.report.Report;
import dev.lcdsim.rules.Severity;
import dev.lcdsim.sim.Rig;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The figures are the datasheet's, in ns. One table holds for the whole range of VDD. */
class InputTimingTest {
  private static final List<String> SUPPLIES = List.of("vdd: 2.7", "vdd: 4.5", "vdd: 5.5");

  @ParameterizedTest(name = "{0} {1} {2}")
  @CsvSource(
      textBlock =
          """
      8080,   tAH8,  ADDRESS_HOLD,      5
      8080,   tAW8,  ADDRESS_SETUP,     5
      8080,   tCYC8, CYCLE,           300
      8080,   tCCLW, WRITE_WIDTH,      60
      8080,   tCCLW, SELECT_WIDTH,     60
      8080,   tCCLR, READ_WIDTH,      240
      8080,   tCCHW, WRITE_RECOVERY,   60
      8080,   tCCHR, READ_RECOVERY,    60
      8080,   tDS8,  DATA_SETUP,       40
      8080,   tDH8,  DATA_HOLD,        15
      8080,   tRW1,  RESET_WIDTH,    1000
      8080,   busy,  RESET_TIME,     1000
      6800,   tAH6,  ADDRESS_HOLD,      5
      6800,   tAH6,  DIRECTION_HOLD,    5
      6800,   tAW6,  ADDRESS_SETUP,     5
      6800,   tAW6,  DIRECTION_SETUP,   5
      6800,   tCYC6, CYCLE,           300
      6800,   tDS6,  DATA_SETUP,       40
      6800,   tDH6,  DATA_HOLD,        15
      6800,   tEWHR, READ_WIDTH,      240
      6800,   tEWHW, WRITE_WIDTH,      60
      6800,   tEWHW, SELECT_WIDTH,     60
      6800,   tEWLR, READ_RECOVERY,    60
      6800,   tEWLW, WRITE_RECOVERY,   60
      6800,   tRW1,  RESET_WIDTH,    1000
      6800,   busy,  RESET_TIME,     1000
      serial, tSCYC, CYCLE,           250
      serial, tSHW,  CLOCK_HIGH,      100
      serial, tSLW,  CLOCK_LOW,       100
      serial, tSAS,  ADDRESS_SETUP,   150
      serial, tSAH,  ADDRESS_HOLD,    150
      serial, tSDS,  DATA_SETUP,      100
      serial, tSDH,  DATA_HOLD,       100
      serial, tCSS,  SELECT_SETUP,    150
      serial, tCSH,  SELECT_HOLD,     150
      serial, tRW1,  RESET_WIDTH,    1000
      serial, busy,  RESET_TIME,     1000
      """)
  void passesWhenMetExactlyAndFailsAloneOneNanosecondShort(
      String bus, String rule, Waveforms.Span span, long ns) {
    for (String vdd : SUPPLIES) {
      assertLimit(
          rule,
          Waveforms.play("ml9445", bus, span, ns * NS, vdd),
          Waveforms.play("ml9445", bus, span, (ns - 1) * NS, vdd),
          Severity.ERROR);
    }
  }

  /** The period of 3.4 MHz is 294,117.6 ps. The step makes an interval worse. */
  @ParameterizedTest(name = "i2c {0}")
  @CsvSource(
      textBlock =
          """
      fSCL,        294118, -1, ERROR
      tHD_STA,     160000, -1, ERROR
      tLOW,        160000, -1, ERROR
      tHIGH,        60000, -1, ERROR
      tSU_STA,     160000, -1, ERROR
      tHD_DAT,          0, -1, ERROR
      tHD_DAT_max,  70000,  1, WARNING
      tSU_DAT,      10000, -1, ERROR
      tSU_STO,     160000, -1, ERROR
      tBUF,        160000, -1, ERROR
      tVD_ACK,     240000, -1, WARNING
      """)
  void soDoesEachLimitOfI2c(String rule, long ps, long stepNs, Severity severity) {
    for (String vdd : SUPPLIES) {
      assertLimit(rule, onI2c(rule, ps, vdd), onI2c(rule, ps + stepNs * NS, vdd), severity);
    }
  }

  @Test
  void soDoesTheResetOnI2c() {
    for (String vdd : SUPPLIES) {
      Report met = resetOnI2c(1000 * NS, 1000 * NS, vdd);
      assertLimit("tRW1", met, resetOnI2c(999 * NS, 1000 * NS, vdd), Severity.ERROR);
      assertLimit("busy", met, resetOnI2c(1000 * NS, 999 * NS, vdd), Severity.ERROR);
    }
  }

  @Test
  void soDoesTheClockOnCl() {
    for (String vdd : SUPPLIES) {
      assertLimit("fEXT", onCl(4000 * NS, vdd), onCl(3999 * NS, vdd), Severity.ERROR);
    }
  }

  private static Report onI2c(String rule, long ps, String vdd) {
    Rig rig = new Mpu("ml9445", "i2c", vdd).reset().rig();
    I2cWave wave = new I2cWave(rig.now()).with(rule, ps, 160 * NS);
    return wave.everyInterval(I2C_ADDRESS, 0x40, 0xA5).play(rig).finish();
  }

  /** RES rises some time before the first clock of a command. */
  private static Report resetOnI2c(long widthPs, long waitPs, String vdd) {
    Rig rig = new Mpu("ml9445", "i2c", vdd).rig();
    I2cWave wave = new I2cWave(rig.now()).write(I2C_ADDRESS, 0x00);
    long risePs = wave.now() + I2cWave.GENEROUS_PS - waitPs;
    wave.at(risePs - widthPs, "RES", '0').at(risePs, "RES", '1');
    return wave.send(0xE3).stop().play(rig).finish();
  }

  private static Report onCl(long periodPs, String vdd) {
    Bench bench = new Panels(Recording.NOTHING, vdd + ", clock: external;CL: clk").load().bench;
    return bench.set("clk", 0).after(US).cycles("clk", 4, 2 * US, periodPs - 2 * US).finish();
  }

  private static void assertLimit(String rule, Report met, Report missed, Severity severity) {
    assertThat(met.findings()).isEmpty();
    assertThat(met.chips().get(0).rule(rule).worstSlackPs()).isZero();
    assertThat(broken(missed)).containsExactly(rule);
    assertThat(missed.chips().get(0).rule(rule).worstSlackPs()).isEqualTo(-NS);
    assertThat(missed.chips().get(0).rule(rule).severity()).isEqualTo(severity);
  }
}
