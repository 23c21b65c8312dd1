package dev.lcdsim.chips.ml9059;

import static dev.lcdsim.kernel.Time.NS;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lcdsim.chips.graphic.Waveforms;
import dev.lcdsim.report.Report;
import dev.lcdsim.rules.Severity;
import dev.lcdsim.sim.Rig;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The figures are the datasheet's, in ns: for 4.5 to 5.5 V, then for 3.7 to 4.5 V. */
class InputTimingTest {
  @ParameterizedTest(name = "{0} {1} {2}")
  @CsvSource(
      textBlock =
          """
      8080,   tAH8,  ADDRESS_HOLD,      5,    5
      8080,   tAW8,  ADDRESS_SETUP,     5,    5
      8080,   tCYC8, CYCLE,           166,  300
      8080,   tCCLW, WRITE_WIDTH,      30,   60
      8080,   tCCLW, SELECT_WIDTH,     30,   60
      8080,   tCCLR, READ_WIDTH,       70,  120
      8080,   tCCHW, WRITE_RECOVERY,   55,   60
      8080,   tCCHR, READ_RECOVERY,    55,   60
      8080,   tDS8,  DATA_SETUP,       30,   40
      8080,   tDH8,  DATA_HOLD,        10,   15
      8080,   tRW,   RESET_WIDTH,     500, 1000
      8080,   busy,  RESET_TIME,      500, 1000
      6800,   tAH6,  ADDRESS_HOLD,      5,    5
      6800,   tAH6,  DIRECTION_HOLD,    5,    5
      6800,   tAW6,  ADDRESS_SETUP,     5,    5
      6800,   tAW6,  DIRECTION_SETUP,   5,    5
      6800,   tCYC6, CYCLE,           166,  300
      6800,   tDS6,  DATA_SETUP,       30,   40
      6800,   tDH6,  DATA_HOLD,        10,   15
      6800,   tEWHR, READ_WIDTH,       70,  120
      6800,   tEWHW, WRITE_WIDTH,      30,   60
      6800,   tEWHW, SELECT_WIDTH,     30,   60
      6800,   tEWLR, READ_RECOVERY,    60,   60
      6800,   tEWLW, WRITE_RECOVERY,   60,   60
      6800,   tRW,   RESET_WIDTH,     500, 1000
      6800,   busy,  RESET_TIME,      500, 1000
      serial, tSCYC, CYCLE,           200,  250
      serial, tSHW,  CLOCK_HIGH,       75,  100
      serial, tSLW,  CLOCK_LOW,        75,  100
      serial, tSAS,  ADDRESS_SETUP,    50,  150
      serial, tSAH,  ADDRESS_HOLD,    100,  150
      serial, tSDS,  DATA_SETUP,       50,  100
      serial, tSDH,  DATA_HOLD,        50,  100
      serial, tCSS,  SELECT_SETUP,    100,  150
      serial, tCSH,  SELECT_HOLD,     100,  150
      serial, tRW,   RESET_WIDTH,     500, 1000
      serial, busy,  RESET_TIME,      500, 1000
      """)
  void passesWhenMetExactlyAndFailsAloneOneNanosecondShort(
      String bus, String rule, Waveforms.Span span, long highNs, long lowNs) {
    for (double volts : new double[] {5.5, 4.51, 4.5, 3.7}) {
      long limitPs = (volts > 4.5 ? highNs : lowNs) * NS;
      String vdd = "vdd: " + volts;

      Report met = Waveforms.play("ml9059", bus, span, limitPs, vdd);
      assertThat(met.findings()).as(vdd).isEmpty();
      assertThat(met.chips().get(0).rule(rule).worstSlackPs()).as(vdd).isZero();

      Report missed = Waveforms.play("ml9059", bus, span, limitPs - NS, vdd);
      assertThat(Rig.broken(missed)).as(vdd).containsExactly(rule);
      assertThat(missed.chips().get(0).rule(rule).worstSlackPs()).as(vdd).isEqualTo(-NS);
      assertThat(missed.chips().get(0).rule(rule).severity()).isEqualTo(Severity.ERROR);
    }
  }
}
