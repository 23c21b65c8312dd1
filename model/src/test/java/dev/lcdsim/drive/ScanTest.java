package dev.lcdsim.drive;

import static dev.lcdsim.kernel.Time.MS;
import static dev.lcdsim.kernel.Time.NS;
import static dev.lcdsim.kernel.Time.S;
import static dev.lcdsim.kernel.Time.US;
import static dev.lcdsim.sim.Rig.broken;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import dev.lcdsim.drive.Bench.Recording;
import dev.lcdsim.glass.Frame;
import dev.lcdsim.report.Report;
import dev.lcdsim.rules.Finding;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ScanTest {
  private static Bench lamp(String settings, Recording recording) {
    String board = "{wires: [cl, fr], chips: {lcd: {model: lamp, " + settings + "}}}";
    return new Bench(Lamp.CATALOG, board, recording, "d", "on", "run");
  }

  private static String column(Bench bench) {
    return String.join(
        "", bench.frame(0).pixels().stream().map(row -> row.substring(0, 1)).toList());
  }

  @Test
  void aChangeAppearsAsEachLineIsNextScanned() {
    Bench bench = lamp("pins: {DATA: d}", Recording.NOTHING).set("d", 0);
    bench.at(5500 * US).set("d", 1);
    assertThat(column(bench.at(6 * MS - 1))).isEqualTo("....");
    assertThat(column(bench.at(6 * MS))).isEqualTo("..#.");
    bench.at(7 * MS).set("d", 0);
    assertThat(column(bench.at(9 * MS))).isEqualTo("..##");
    assertThat(column(bench.at(10 * MS))).isEqualTo("...#");
    assertThat(column(bench.at(11 * MS))).isEqualTo("....");
  }

  @Test
  void blankingActsAtOnce() {
    Bench bench = lamp("pins: {DATA: 1, ON: on}", Recording.NOTHING).set("on", 1);
    assertThat(column(bench.at(10_500 * US).set("on", 0))).isEqualTo("....");
    assertThat(bench.frame(0).onVolts()).isZero();
    assertThat(column(bench.after(1).set("on", 1))).isEqualTo("####");
  }

  @Test
  void anIdleHourRunsNoProcessAndDoesNotDrift() {
    // A line takes 4/33 ms, which is no whole number of picoseconds; an hour is 7,425,000 frames.
    Bench bench = lamp("hz: 33 kHz, pins: {DATA: d}", Recording.NOTHING).set("d", 0);
    bench.frame(0);
    long deltas = bench.simulation().kernel().deltaCount();
    bench.at(3600 * S - 10 * NS).frame(0);
    assertThat(bench.simulation().kernel().deltaCount()).isEqualTo(deltas);
    assertThat(bench.simulation().kernel().nextActivityPs()).isEqualTo(Long.MAX_VALUE);
    assertThat(column(bench.set("d", 1).after(9 * NS))).isEqualTo("....");
    assertThat(column(bench.after(2 * NS))).isEqualTo("#...");
  }

  @Test
  void theScanStartsWhenTheChipIsPowered() {
    Bench bench = lamp("powered_at: 2.5 ms, pins: {DATA: 1, FR: fr}", Recording.LINES);
    assertThat(column(bench.at(2 * MS))).isEqualTo("....");
    assertThat(column(bench.at(4 * MS))).isEqualTo("##..");
    bench.at(20 * MS).finish();
    assertThat(bench.waves().edgesTo("wires.fr", 0, 3 * MS)).startsWith(6501 * US, 14_501 * US);
  }

  @Test
  void pinsCarryTheClockAndThePolarity() {
    Bench bench = lamp("pins: {DATA: 1, CL: cl, FR: fr}", Recording.LINES);
    Report report = bench.at(50 * MS).finish();
    assertThat(report.chips().get(0).frame().frameHz()).isEqualTo(250);
    assertThat(bench.waves().hz("wires.cl", 1, 0)).isEqualTo(4000);
    assertThat(bench.waves().hz("wires.fr", 1, 0)).isEqualTo(125);
    assertThat(bench.waves().has("lcd.COM0")).isFalse();
  }

  @ParameterizedTest
  @CsvSource({
    // Duty, bias, inversion, then the on and off ratios that the textbooks list.
    "1, 2, 0, 1, 0",
    "2, 2, 0, 0.7906, 0.3536",
    "2, 3, 0, 0.7454, 0.3333",
    "3, 2, 0, 0.7071, 0.4082",
    "3, 3, 0, 0.6383, 0.3333",
    "4, 2, 0, 0.6614, 0.4330",
    "4, 3, 0, 0.5774, 0.3333",
    "4, 3, 1, 0.5774, 0.3333",
    "4, 3, 2, 0.5774, 0.3333",
    "4, 3, 6, 0.5774, 0.3333",
    "8, 4, 3, 0.4239, 0.2932",
    "16, 5, 4, 0.3162, 0.2449",
    "16, 5, 16, 0.3162, 0.2449",
    "64, 9, 2, 0.1667, 0.1470",
  })
  void waveformsIntegrateToTheKnownRmsWithNoDc(
      int lines, int bias, int invert, double on, double off) {
    String settings =
        "lines: %d, bias: %d, invert: %d, pins: {DATA: 1}".formatted(lines, bias, invert);
    Bench bench = lamp(settings, Recording.DRIVE);
    long fromPs = lines * MS;
    long toPs = fromPs + 2 * MS * lines * Math.max(1, invert);
    Frame frame = bench.at(toPs).finish().chips().get(0).frame();
    assertThat(frame.onVolts()).isCloseTo(5 * on, within(0.001));
    assertThat(frame.offVolts()).isCloseTo(5 * off, within(0.001));
    Waves waves = bench.waves();
    for (int row = 0; row < lines; row++) {
      String com = "lcd.COM" + row;
      assertThat(waves.rms(com, "lcd.SEG0", fromPs, toPs)).isCloseTo(5 * on, within(0.001));
      assertThat(waves.rms(com, "lcd.SEG1", fromPs, toPs)).isCloseTo(5 * off, within(0.001));
      assertThat(waves.mean(com, "lcd.SEG0", fromPs, toPs)).isCloseTo(0, within(1e-5));
      assertThat(waves.mean(com, "lcd.SEG1", fromPs, toPs)).isCloseTo(0, within(1e-5));
    }
  }

  @Test
  void aStoppedOscillatorPutsDcOnTheGlass() {
    Bench bench = lamp("pins: {DATA: 1, RUN: run}", Recording.DRIVE).set("run", 1);
    bench.at(8500 * US).set("run", 0).after(S);
    assertThat(column(bench)).isEqualTo("....");
    assertThat(bench.finish().findings())
        .extracting(Finding::rule, Finding::timePs)
        .containsExactly(tuple("dc-drive", 28_500 * US));
    assertThat(Math.abs(bench.waves().mean("lcd.COM0", "lcd.SEG0", 9 * MS, S))).isEqualTo(5);
  }

  @ParameterizedTest
  @ValueSource(longs = {0, 1})
  void aClockMayPauseFor20Ms(long excessNs) {
    Bench bench = lamp("pins: {DATA: 1, RUN: run}", Recording.NOTHING).set("run", 1);
    bench.at(MS).set("run", 0).after(20 * MS + excessNs * NS).set("run", 1).after(S);
    assertThat(column(bench)).isEqualTo("####");
    assertThat(broken(bench.finish())).isEqualTo(excessNs == 0 ? Set.of() : Set.of("dc-drive"));
  }

  @Test
  void aClockMayStopWhileTheDisplayIsOff() {
    Bench bench = lamp("pins: {ON: on, RUN: run}", Recording.NOTHING).set("run", 1).set("on", 0);
    bench.at(MS).set("run", 0).at(S).set("on", 1).after(20 * MS).set("run", 1).after(S);
    assertThat(broken(bench.finish())).isEmpty();
  }
}
