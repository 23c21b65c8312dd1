package dev.lcdsim.chips.ml9059;

import static dev.lcdsim.kernel.Time.MS;
import static dev.lcdsim.kernel.Time.NS;
import static dev.lcdsim.kernel.Time.S;
import static dev.lcdsim.kernel.Time.US;
import static dev.lcdsim.sim.Rig.broken;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import dev.lcdsim.drive.Bench;
import dev.lcdsim.drive.Bench.Recording;
import dev.lcdsim.drive.Waves;
import dev.lcdsim.glass.Frame;
import dev.lcdsim.input.InputException;
import dev.lcdsim.report.Report;
import dev.lcdsim.rules.Finding;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TimingTest {
  private static final String MASTER = "role: master;" + Panels.OUTPUTS;
  private static final String SLAVE = "role: slave;CL: cl, FR: fr, DOF: dof";

  /** V1 with ratio 22H and the potentiometer as a reset leaves it: 4 x (1 - 31 / 324) x 3 V. */
  private static final double V1_VOLTS = 10.852;

  @ParameterizedTest
  @CsvSource({"slow, 21000", "typical, 33000", "fast, 47000"})
  void pinsShowTheFrameRateAndASlaveKeepsUp(String corner, double oscillatorHz) {
    Panels panels = new Panels(Recording.LINES, "corner: " + corner + ";" + Panels.OUTPUTS, SLAVE);
    Report report = panels.start().atMs(400).bench.finish();
    Waves waves = panels.bench.waves();
    assertThat(2 * waves.hz("wires.fr", 1, MS)).isCloseTo(oscillatorHz / 8 / 49, within(1e-6));
    assertThat(waves.hz("wires.cl", 1, MS)).isCloseTo(oscillatorHz / 2, within(1e-3));
    assertThat(report.chips())
        .allSatisfy(
            chip -> {
              assertThat(chip.frame().frameHz()).isCloseTo(oscillatorHz / 8 / 49, within(1e-9));
              assertThat(chip.frame().vlcd()).isCloseTo(V1_VOLTS, within(1e-3));
              assertThat(chip.frame().pixels()).containsOnly("#" + ".".repeat(131));
            });
    assertThat(broken(report)).isEmpty();
    long edgePs = waves.edgesTo("wires.fr", 1, MS).get(0);
    assertThat(waves.edgesTo("wires.cl", 1, MS)).contains(edgePs - 40 * NS);
  }

  @ParameterizedTest
  @CsvSource({
    // At 1/49 duty: sqrt(112) / 56 and sqrt(84) / 56; sqrt(84) / 42 and 8 / 42.
    "0xA2, 0, 0.188982, 0.163663",
    "0xA3, 0, 0.218218, 0.190476",
    "0xA2, 1, 0.188982, 0.163663",
    "0xA3, 7, 0.218218, 0.190476",
  })
  void waveformsHaveTheRmsOfTheirBiasAndNoDc(int bias, int lines, double on, double off) {
    // At 19.6 kHz a frame takes 10 ms.
    Panels panels =
        new Panels(Recording.DRIVE, "external_clock: 19.6 kHz;FR: fr").start().command(bias);
    if (lines > 0) {
      panels.command(0xD8, lines - 1);
    }
    long fromPs = 310 * MS;
    long toPs = fromPs + 20 * MS * Math.max(1, lines);
    Report report = panels.bench.at(toPs).finish();
    assertThat(broken(report)).isEmpty();
    assertThat(report.chips().get(0).frame().onVolts()).isCloseTo(V1_VOLTS * on, within(1e-3));
    assertThat(report.chips().get(0).frame().offVolts()).isCloseTo(V1_VOLTS * off, within(1e-3));
    Waves waves = panels.bench.waves();
    assertThat(waves.hz("wires.fr", 1, fromPs - 100 * MS))
        .isCloseTo(lines == 0 ? 50 : 2450.0 / lines, within(1e-3));
    assertThat(waves.rms("lcd0.COM5", "lcd0.SEG0", 0, 300 * MS)).isZero();
    for (String com : List.of("lcd0.COM0", "lcd0.COM47", "lcd0.COMS")) {
      assertThat(waves.rms(com, "lcd0.SEG0", fromPs, toPs)).isCloseTo(V1_VOLTS * on, within(1e-3));
      assertThat(waves.rms(com, "lcd0.SEG9", fromPs, toPs)).isCloseTo(V1_VOLTS * off, within(1e-3));
      assertThat(waves.mean(com, "lcd0.SEG0", fromPs, toPs)).isCloseTo(0, within(1e-5));
      assertThat(waves.mean(com, "lcd0.SEG9", fromPs, toPs)).isCloseTo(0, within(1e-5));
    }
    // The datasheet's tables: with FR high, a selected COM is at VSS and a lit SEG at V1.
    long highPs = waves.edgesTo("wires.fr", 1, fromPs).get(0);
    assertThat(waves.at("lcd0.SEG0", highPs)).isCloseTo(V1_VOLTS, within(1e-3));
  }

  @Test
  void aWriteAppearsWhenItsLineIsScanned() {
    Panels panels = new Panels(Recording.NOTHING, "external_clock: 19.6 kHz;").start();
    // Frame 40 starts at 400 ms, and its line 9 after 9 / 4900 s more.
    panels.atMs(401).command(0xB1, 0x10, 0x01).write(1, 0x02);
    assertThat(panels.bench.at(401_836_734 * NS).frame(0).pixels().get(9)).startsWith("#.");
    assertThat(panels.bench.after(NS).frame(0).pixels().get(9)).startsWith("##");
  }

  @Test
  void aReversedScanReachesCom47First() {
    Panels panels =
        new Panels(Recording.NOTHING, "external_clock: 19.6 kHz;").start().command(0xC8);
    panels.bench.at(409_900 * US);
    List<String> pixels = panels.command(0xA5).bench.at(410_100 * US).frame(0).pixels();
    assertThat(pixels.get(47)).isEqualTo(Firmware.FULL_ROW);
    assertThat(pixels).containsOnlyOnce(Firmware.FULL_ROW);
  }

  @Test
  void anIdleHourRunsNoProcess() {
    Bench bench = new Panels(Recording.NOTHING, "role: master;").start().command(0xAD, 0x01).bench;
    bench.after(MS).frame(0);
    long deltas = bench.simulation().kernel().deltaCount();
    assertThat(bench.at(3600 * S).frame(0).pixels()).containsOnly("#" + ".".repeat(131));
    assertThat(bench.simulation().kernel().deltaCount()).isEqualTo(deltas);
  }

  @Test
  void outputsAreHighInResetAndStandInSleepButNotInStandby() {
    Panels panels = new Panels(Recording.LINES, MASTER).start();
    panels.atMs(100).command(0xAE, 0xA5).atMs(200).command(0xA4, 0xAD, 0x03, 0xA5).atMs(300);
    panels.bench.set("res", 0).at(400 * MS).finish();
    Waves waves = panels.bench.waves();
    assertThat(waves.at("wires.dof", 99 * MS)).isOne();
    assertThat(waves.at("wires.dof", 101 * MS)).isZero();
    assertThat(waves.edgesTo("wires.cl", 1, 101 * MS).get(0)).isGreaterThan(200 * MS);
    assertThat(waves.rms("wires.fr", "wires.frs", MS, 200 * MS)).isZero();
    assertThat(waves.rms("wires.fr", "wires.frs", 201 * MS, 300 * MS)).isOne();
    assertThat(waves.edgesTo("wires.fr", 1, 201 * MS)).hasSizeGreaterThan(3);
    for (String pin : List.of("wires.cl", "wires.fr", "wires.frs", "wires.dof")) {
      assertThat(waves.at(pin, 301 * MS)).isOne();
      assertThat(waves.edgesTo(pin, 0, 301 * MS)).isEmpty();
    }
  }

  @ParameterizedTest
  @CsvSource({"1, 1000", "2, 500"})
  void theIndicatorBlinksOnFrs(int code, long periodMs) {
    Panels panels = new Panels(Recording.LINES, "role: master;FR: fr, FRS: frs").start();
    panels.atMs(10).command(0xAD, code).atMs(1200).bench.finish();
    Waves waves = panels.bench.waves();
    long darkPs = (10 + periodMs / 2) * MS;
    long litPs = (10 + periodMs) * MS;
    assertThat(waves.rms("wires.fr", "wires.frs", 11 * MS, darkPs)).isOne();
    assertThat(waves.rms("wires.fr", "wires.frs", darkPs + MS, litPs)).isZero();
    assertThat(waves.rms("wires.fr", "wires.frs", litPs + MS, litPs + 100 * MS)).isOne();
  }

  @Test
  void aSlaveDrivesItsSegmentsAgainstTheMastersCommons() {
    Panels panels = new Panels(Recording.DRIVE, MASTER, SLAVE).start();
    assertThat(panels.atMs(299).panel(1)).isEqualTo("settling");
    long toPs = 310 * MS + Math.round(2 * 392.0 / 33_000 * S);
    assertThat(broken(panels.bench.at(toPs).finish())).isEmpty();
    assertThat(panels.bench.waves().rms("lcd0.COM7", "lcd1.SEG0", 310 * MS, toPs))
        .isCloseTo(V1_VOLTS * 0.188982, within(1e-3));
  }

  @Test
  void aCascadeSleepsAndWakesWithNoFinding() {
    Panels panels = new Panels(Recording.NOTHING, MASTER, SLAVE).start();
    panels.atMs(400).command(0xAE, 0xA5).atMs(900).command(0xA4, 0xAF).atMs(1300);
    assertThat(panels.panel(1)).isEqualTo("showing");
    assertThat(broken(panels.bench.finish())).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"'FR: fr, DOF: dof', no-clock", "'', no-clock", "'CL: cl, DOF: dof', out-of-step"})
  void aMissingWireIsAFindingOnTheSlave(String pins, String rule) {
    Panels panels = new Panels(Recording.NOTHING, MASTER, "role: slave;" + pins).start();
    assertThat(panels.atMs(400).bench.finish().findings())
        .extracting(Finding::chip, Finding::rule)
        .containsExactly(tuple("lcd1", rule));
  }

  @Test
  void lineReversalIsRefusedOnBothChipsOfACascade() {
    Panels panels = new Panels(Recording.NOTHING, MASTER, SLAVE).start().command(0xD8, 0x04);
    assertThat(panels.atMs(400).bench.finish().findings())
        .extracting(Finding::chip, Finding::rule)
        .containsExactly(
            tuple("lcd0", "line-reversal"),
            tuple("lcd1", "line-reversal"),
            tuple("lcd1", "out-of-step"));
  }

  @ParameterizedTest
  @CsvSource({"50000, ''", "49999, fEXT", "71428, ''", "71429, fEXT"})
  void theClockOnClIsFrom14To20Khz(long periodNs, String rule) {
    Bench bench = new Panels(Recording.LINES, "clock: external;CL: clk, FR: fr").start().bench;
    Report report =
        bench
            .set("clk", 0)
            .after(US)
            .cycles("clk", 1000, 20 * US, (periodNs - 20_000) * NS)
            .finish();
    assertThat(String.join(" ", broken(report))).isEqualTo(rule);
    assertThat(report.chips().get(0).frame().frameHz())
        .isCloseTo(1e9 / periodNs / 196, within(1e-6));
    assertThat(2 * bench.waves().hz("wires.fr", 1, MS))
        .isCloseTo(1e9 / periodNs / 196, within(1e-6));
  }

  @Test
  void anExternalClockThatStopsIsDc() {
    Panels panels = new Panels(Recording.NOTHING, "clock: external;CL: clk").start();
    panels.bench.set("clk", 0).at(290 * MS).cycles("clk", 1001, 25 * US, 25 * US);
    assertThat(panels.panel(0)).isEqualTo("showing");
    assertThat(panels.atMs(400).panel(0)).isEqualTo("no clock");
    assertThat(panels.bench.finish().findings())
        .extracting(Finding::rule, Finding::timePs)
        .containsExactly(tuple("dc-drive", 360 * MS));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "role: slave, clock: internal;|does not use its oscillator",
        "role: slave, multiplier: 4;|own supply is off",
        "external_clock: 17 kHz;CL: cl|stands in for a wired CL",
      })
  void contradictorySettingsAreRefused(String chip, String cause) {
    assertThatThrownBy(() -> new Panels(Recording.NOTHING, chip))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(cause);
  }

  @ParameterizedTest
  @CsvSource({"0xA4, true", "0xA5, false"})
  void sleepStopsTheScanThoughTheClockOnClRuns(int code, boolean scans) {
    Panels panels = new Panels(Recording.LINES, "clock: external;CL: clk, FR: fr");
    panels.bench.set("clk", 0);
    panels.reset().command(code).bench.cycles("clk", 800, 30 * US, 30 * US).finish();

    assertThat(panels.bench.waves().edgesTo("wires.fr", 1, MS).isEmpty()).isNotEqualTo(scans);
  }

  @Test
  void aBlinkingIndicatorStaysLitWithNoClock() {
    Panels panels = new Panels(Recording.NOTHING, "clock: external;CL: clk").reset();

    Frame frame = panels.command(0xAD, 0x01).atMs(750).bench.frame(0);

    assertThat(frame.state()).containsEntry("static_indicator_dot", "on");
  }

  @Test
  void dofFollowsEachCommandOfOneTransaction() {
    Panels panels = new Panels(Recording.LINES, MASTER).reset().atMs(1);

    panels.command(0xAF, 0xAE, 0xAF, 0xAE).atMs(2).bench.finish();

    assertThat(panels.bench.waves().edgesTo("wires.dof", 1, MS)).hasSize(2);
  }
}
