package dev.lcdsim.chips.segment;

import static dev.lcdsim.chips.segment.Part.ML9475;
import static dev.lcdsim.chips.segment.Part.ML9489;
import static dev.lcdsim.kernel.Time.MS;
import static dev.lcdsim.kernel.Time.NS;
import static dev.lcdsim.sim.Rig.broken;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.lcdsim.drive.Bench.Recording;
import dev.lcdsim.drive.Waves;
import dev.lcdsim.glass.Frame;
import dev.lcdsim.input.InputException;
import dev.lcdsim.kernel.Time;
import dev.lcdsim.report.Report;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class ClockTest {
  @ParameterizedTest
  @CsvSource({
    // 1 / (0.6 x RO x CO) / 24. The last two are the ends of the datasheet's range.
    "'', 95.654",
    "'duty: 1/3', 95.654",
    "'external_clock: 2.4 kHz', 100",
    "'ro: 82 kohm, co: 47 nF, corner: slow', 14.649",
    "'ro: 20 kohm, co: 10 nF, corner: fast', 450.938",
  })
  void theMl9475ScansAtTheRateOfItsOscillator(String settings, double hz) {
    Master master = new Master(ML9475, Recording.DRIVE, settings).start();
    Report report = master.after(Math.round(6 * Time.S / hz)).bench.finish();

    assertThat(report.findings()).isEmpty();
    assertThat(report.chips().get(0).frame().frameHz()).isCloseTo(hz, within(1e-3));
    // COM1 is at the top level in every other frame.
    assertThat(2 * master.bench.waves().hz("lcd0.COM1", 5, MS)).isCloseTo(hz, within(1e-3));
  }

  @ParameterizedTest
  @CsvSource({
    "'', 00, 130",
    "'', 01, 150",
    "'', 10, 170",
    "'', 11, 190",
    "'duty: static', 01, 150",
    "'duty: 1/2', 01, 150",
    "'duty: 1/3', 01, 150",
    // 18 and 44 kHz over 8 x 24, then 1 / (73.8 pF x Rf) over the same.
    "'corner: slow', 01, 93.75",
    "'corner: fast', 01, 229.167",
    "'rf: 470 kohm', 01, 150.156",
    "'rf: 423 kohm', 01, 166.840",
    "'rf: 517 kohm', 00, 118.305",
    "'external_clock: 1.8 kHz', 11, 75",
  })
  void theMl9489ShowsItsRateOnSyncbAndCko(String settings, String code, double hz) {
    Master master = new Master(ML9489, Recording.LINES, settings + ";CKO: cko, SYNCB: syncb");
    Report report = master.start().send(Part.command("01" + code)).at(60 * MS).bench.finish();
    Waves waves = master.bench.waves();

    assertThat(report.findings()).isEmpty();
    assertThat(report.chips().get(0).frame().frameHz()).isCloseTo(hz, within(1e-3));
    assertThat(waves.hz("wires.syncb", 0, 3 * MS)).isCloseTo(hz, within(1e-3));
    assertThat(waves.hz("wires.cko", 1, 3 * MS) / 24).isCloseTo(hz, within(1e-3));
  }

  @Test
  void syncbNeedsNoCkoAndAResetBringsBack130Hz() {
    Master master = new Master(ML9489, Recording.LINES, "duty: static;SYNCB: syncb");
    master.start().send(Part.command("0111")).reset().at(50 * MS).findings();

    assertThat(master.bench.waves().hz("wires.syncb", 0, 3 * MS)).isCloseTo(130, within(1e-3));
  }

  @ParameterizedTest
  @CsvSource({
    "ML9475, OSC, 50000, 50000, ''",
    "ML9475, OSC, 50000, 49999, fOSC",
    "ML9475, OSC, 1000000, 1000000, ''",
    "ML9475, OSC, 1000000, 1000001, fOSC",
    "ML9475, OSC, 4000, 200000, ''",
    "ML9475, OSC, 3999, 200000, tWHOSC",
    "ML9475, OSC, 200000, 4000, ''",
    "ML9475, OSC, 200000, 3999, tWLOSC",
    "ML9489, OSC1, 50000, 50000, ''",
    "ML9489, OSC1, 50000, 49999, fCP1",
    "ML9489, OSC1, 40000, 200000, ''",
    "ML9489, OSC1, 39999, 200000, tWCP1",
    "ML9489, OSC1, 200000, 40000, ''",
    "ML9489, OSC1, 200000, 39999, tWCP1",
  })
  void theClockPinHasItsLimits(Part part, String pin, long highNs, long lowNs, String rule) {
    for (String supplies : List.of("vdd: 5 V", "vdd: 3.3 V, vlcd: 5 V")) {
      Master master = new Master(part, Recording.DRIVE, supplies + ";" + pin + ": osc").start();
      long fromPs = master.bench.now();
      Report report = master.bench.cycles("osc", 100, highNs * NS, lowNs * NS).finish();
      double hz = 1e9 / (highNs + lowNs) / 24;

      assertThat(String.join(" ", broken(report))).isEqualTo(rule);
      assertThat(report.chips().get(0).frame().pixels()).containsOnly(part.row("#"));
      assertThat(report.chips().get(0).frame().frameHz()).isCloseTo(hz, within(1e-6));
      assertThat(2 * master.bench.waves().hz("lcd0.COM2", 5, fromPs)).isCloseTo(hz, within(1e-6));
    }
  }

  @ParameterizedTest
  @EnumSource
  void aStoppedClockIsDcOnlyWithTheDisplayOn(Part part) {
    Master lit = new Master(part, "clock: external").start().after(21 * MS);
    Master dark = new Master(part, "clock: external").start().send(part.off).after(21 * MS);

    assertThat(lit.panel()).isEqualTo("no clock");
    assertThat(lit.findings()).isEqualTo("dc-drive");
    assertThat(dark.findings()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "ML9475, ro: 19.9 kohm, oscillator-range",
    "ML9475, ro: 82.1 kohm, oscillator-range",
    "ML9475, co: 9.9 nF, oscillator-range",
    "ML9475, co: 47.1 nF, oscillator-range",
    "ML9475, external_clock: 499 Hz, fOSC",
    "ML9489, rf: 422 kohm, oscillator-range",
    "ML9489, rf: 518 kohm, oscillator-range",
    "ML9489, external_clock: 10.1 kHz, fCP1",
  })
  void aPartOutOfRangeIsAFinding(Part part, String setting, String rule) {
    assertThat(new Master(part, setting).start().findings()).isEqualTo(rule);
  }

  @ParameterizedTest
  @CsvSource({
    "ML9475, clock: internal;OSC: osc, does not use its oscillator",
    "ML9475, external_clock: 1 kHz;OSC: osc, stands in for a wired OSC",
    "ML9475, 'clock: external, ro: 33 kohm', no effect with an external clock",
    "ML9475, co: 22 F, 'co: it gives a display clock outside'",
    "ML9475, duty: 1/2, 1/3",
    "ML9489, 'role: slave, clock: internal', a slave does not use its oscillator",
    "ML9489, top_bit: SEG160, only on i2c",
  })
  void contradictorySettingsAreRefused(Part part, String settings, String cause) {
    assertThatThrownBy(() -> new Master(part, settings))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(cause);
  }

  @ParameterizedTest
  @EnumSource
  void aWriteAppearsWhenItsCommonIsScanned(Part part) {
    // A frame takes 10 ms, so COM3 is next selected at 25 ms.
    Master master = new Master(part, "external_clock: 2.4 kHz").start();
    master.at(20 * MS).send(part.data(2, part.row(".#")));

    assertThat(master.bench.at(25 * MS - NS).frame(0).pixels().get(2)).isEqualTo(part.row("#"));
    assertThat(master.bench.at(25 * MS).frame(0).pixels().get(2)).isEqualTo(part.row(".#"));
  }

  @ParameterizedTest
  @CsvSource({
    // on² = (1 + (N - 1) / b²) / N, off² = ((1 - 2 / b)² + (N - 1) / b²) / N
    "ML9475, duty: 1/3, 3, 0.638285, 0.333333",
    "ML9475, duty: 1/4, 4, 0.577350, 0.333333",
    "ML9489, 'duty: static, bias: 1/2', 4, 1, 0",
    "ML9489, 'duty: static, bias: 1/3', 4, 1, 0",
    "ML9489, 'duty: 1/2, bias: 1/2', 4, 0.790569, 0.353553",
    "ML9489, 'duty: 1/2, bias: 1/3', 4, 0.745356, 0.333333",
    "ML9489, 'duty: 1/3, bias: 1/2', 4, 0.707107, 0.408248",
    "ML9489, 'duty: 1/3, bias: 1/3', 4, 0.638285, 0.333333",
    "ML9489, 'duty: 1/4, bias: 1/2', 4, 0.661438, 0.433013",
    "ML9489, 'duty: 1/4, bias: 1/3', 4, 0.577350, 0.333333",
  })
  void waveformsHaveTheRmsOfTheirBiasAndNoDc(
      Part part, String straps, int commons, double on, double off) {
    String settings = straps + ", external_clock: 2.4 kHz, vdd: 3.3 V, vlcd: 4.8 V";
    Master master = new Master(part, Recording.DRIVE, settings).start();
    Frame frame = master.at(33 * MS).bench.finish().chips().get(0).frame();
    Waves waves = master.bench.waves();

    assertThat(frame.vlcd()).isEqualTo(4.8);
    assertThat(frame.onVolts()).isCloseTo(4.8 * on, within(1e-4));
    assertThat(frame.offVolts()).isCloseTo(4.8 * off, within(1e-4));
    for (int common = 1; common <= commons; common++) {
      for (String segment : List.of("lcd0.SEG1", "lcd0.SEG" + part.segments)) {
        String com = "lcd0.COM" + common;
        assertThat(waves.rms(com, segment, 13 * MS, 33 * MS))
            .isCloseTo(4.8 * (segment.equals("lcd0.SEG1") ? on : off), within(1e-4));
        assertThat(waves.mean(com, segment, 13 * MS, 33 * MS)).isCloseTo(0, within(1e-5));
      }
    }
  }

  @ParameterizedTest
  @CsvSource({"ML9475, 1.666667", "ML9489, 0"})
  void displayOffDrivesOffLevelsOrGroundsTheGlass(Part part, double volts) {
    Master master = new Master(part, Recording.DRIVE, "external_clock: 2.4 kHz").start();
    master.send(part.off).at(30 * MS).findings();

    assertThat(master.bench.waves().rms("lcd0.COM1", "lcd0.SEG1", 10 * MS, 30 * MS))
        .isCloseTo(volts, within(1e-4));
  }
}
