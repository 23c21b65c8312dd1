package dev.lcdsim.chips.ml9445;

import static dev.lcdsim.kernel.Time.MS;
import static dev.lcdsim.kernel.Time.US;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.lcdsim.drive.Bench.Recording;
import dev.lcdsim.drive.Waves;
import dev.lcdsim.glass.Frame;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The clock makes a line 100 µs long, and the board gives a V1 of 12 V. */
class DriveTest {
  private static final double V1 = 12;
  private static final long LINE_PS = 100 * US;

  private static Panels started() {
    return new Panels(Recording.DRIVE, "external_clock: 160 kHz, v1: 12 V;FR: fr").start();
  }

  @ParameterizedTest
  @ValueSource(ints = {4, 5, 6, 7, 8, 9})
  void everyDutyHasTheRmsOfTheClosedFormAndNoDc(int bias) {
    // SEG1 has COM0 on and COM1 off.
    Panels panels = started().command(0x50, bias - 4, 0x01).write(1, 0x01);
    long[] fromPs = new long[66];
    for (int lines = 3; lines <= 65; lines++) {
      fromPs[lines] = panels.command(0x6D, lines - 2, 0).bench.now() + LINE_PS;
      Frame frame = panels.bench.at(fromPs[lines] + 2 * lines * LINE_PS).frame(0);
      assertThat(frame.onVolts()).isCloseTo(rms(1, lines, bias), within(1e-9));
      assertThat(frame.offVolts()).isCloseTo(rms(1 - 2.0 / bias, lines, bias), within(1e-9));
    }
    assertThat(panels.findings()).isEmpty();
    Waves waves = panels.bench.waves();
    for (int lines = 3; lines <= 65; lines++) {
      long toPs = fromPs[lines] + 2 * lines * LINE_PS;
      double on = rms(1, lines, bias);
      double off = rms(1 - 2.0 / bias, lines, bias);
      assertDot(waves, "COM0", "SEG1", fromPs[lines], toPs, on);
      assertDot(waves, "COM1", "SEG1", fromPs[lines], toPs, off);
      assertDot(waves, "COMS", "SEG0", fromPs[lines], toPs, on);
      assertDot(waves, "COMS", "SEG179", fromPs[lines], toPs, off);
    }
  }

  @ParameterizedTest
  @CsvSource({"65, 1", "65, 13", "16, 2", "16, 8", "9, 32", "12, 17"})
  void lineInversionLeavesTheRmsAndNoDc(int lines, int every) {
    Panels panels = started().command(0x6D, lines - 2, 0, 0x30, every - 1);
    long fromPs = panels.bench.now() + LINE_PS;
    long toPs = fromPs + 2L * every * lines * LINE_PS;
    panels.bench.at(toPs).finish();
    Waves waves = panels.bench.waves();
    assertDot(waves, "COM3", "SEG0", fromPs, toPs, rms(1, lines, 9));
    assertDot(waves, "COMS", "SEG1", fromPs, toPs, rms(7.0 / 9, lines, 9));
    if (lines % 2 != 0) {
      assertThat(waves.hz("wires.fr", 1, fromPs)).isCloseTo(5000.0 / every, within(1e-6));
    }
  }

  /** The datasheet's tables of outputs, at 1/6 bias: V2 to V5 are 10, 8, 4 and 2 V. */
  @Test
  void thePinsTakeTheLevelsOfTheTables() {
    Panels panels =
        started().command(0x50, 2).atMs(330).command(0xAE).atMs(331).command(0xAF, 0xA9);
    panels.atMs(332).bench.finish();
    Waves waves = panels.bench.waves();
    assertThat(levels(waves, waves.edgesTo("wires.fr", 1, 310 * MS).get(0)))
        .containsExactly(0, 10, 12, 8);
    assertThat(levels(waves, waves.edgesTo("wires.fr", 0, 310 * MS).get(0)))
        .containsExactly(12, 2, 0, 4);
    assertThat(levels(waves, 330_500 * US)).containsOnly(0);
    assertThat(levels(waves, 331_500 * US)).containsOnly(0);
  }

  /** A selected and another COM, then a lit and a dark SEG. */
  private static double[] levels(Waves waves, long timePs) {
    return Stream.of("COM0", "COM1", "SEG0", "SEG1")
        .mapToDouble(pin -> waves.at("lcd0." + pin, timePs))
        .toArray();
  }

  /** A dot has so much of V1 across it in its own line, and 1/bias in each other. */
  private static double rms(double selected, int lines, int bias) {
    return V1 * Math.sqrt((selected * selected + (lines - 1.0) / bias / bias) / lines);
  }

  private static void assertDot(
      Waves waves, String com, String seg, long fromPs, long toPs, double volts) {
    assertThat(waves.rms("lcd0." + com, "lcd0." + seg, fromPs, toPs))
        .isCloseTo(volts, within(1e-4));
    assertThat(waves.mean("lcd0." + com, "lcd0." + seg, fromPs, toPs)).isCloseTo(0, within(1e-4));
  }
}
