package dev.lcdsim.chips.ml9445;

import static dev.lcdsim.kernel.Time.MS;
import static dev.lcdsim.kernel.Time.NS;
import static dev.lcdsim.kernel.Time.S;
import static dev.lcdsim.kernel.Time.US;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.lcdsim.drive.Bench.Recording;
import dev.lcdsim.drive.Waves;
import dev.lcdsim.report.Report;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FrameTimingTest {
  private static final int[] TABLE_LINES = {65, 50, 49, 34, 33, 18, 17};

  /** The datasheet's table, in whole hertz: a command, then a rate for each number of lines. */
  @ParameterizedTest(name = "{0}")
  @CsvSource(
      textBlock =
          """
      0x70, 200 260 177 255 197 361 191
      0x71, 178 231 157 227 175 321 170
      0x72, 160 208 141 204 158 289 153
      0x73, 145 189 129 185 143 263 139
      0x74, 133 173 118 170 131 241 127
      0x75, 114 149 101 146 113 206 109
      0x76, 100 130  88 127  98 181  96
      0x77,  80 104  71 102  79 144  76
      0x78,  67  87  59  85  66 120  64
      0x79,  57  74  51  73  56 103  55
      0x7A,  50  65  44  64  49  90  48
      0x7B,  44  58  39  57  44  80  42
      0x7C,  40  52  35  51  39  72  38
      0x7D,  33  43  29  42  33  60  32
      0x7E,  29  37  25  36  28  52  27
      0x7F,  25  33  22  32  25  45  24
      """)
  void thePinsAndTheReportShowEveryRateOfTheTable(int command, String rates) {
    String[] hz = rates.split(" +", -1);
    assertThat(hz).hasSameSizeAs(TABLE_LINES);
    for (int i = 0; i < hz.length; i++) {
      Panels panels = new Panels(Recording.LINES, ";SYNC: sync, FR: fr").reset();
      panels.command(0x28, 0x00, command, 0x6D, TABLE_LINES[i] - 2, 0, 0xAB);
      double tableHz = Double.parseDouble(hz[i]);
      Report report = panels.bench.after((long) (5 * S / tableHz)).finish();
      double reportedHz = report.chips().get(0).frame().frameHz();
      assertThat((double) Math.round(reportedHz)).as("%d lines", TABLE_LINES[i]).isEqualTo(tableHz);
      Waves waves = panels.bench.waves();
      assertThat(waves.hz("wires.sync", 1, MS)).isCloseTo(reportedHz, within(1e-6));
      assertThat(2 * waves.hz("wires.fr", 1, MS)).isCloseTo(reportedHz, within(1e-6));
    }
  }

  @ParameterizedTest
  @CsvSource({"slow, 666000", "typical, 832000", "fast, 998000"})
  void aLineIsSixteenClocksOfTheDividedOscillator(String corner, double oscillatorHz) {
    Panels panels = new Panels(Recording.LINES, "corner: " + corner + ";" + Panels.WIRED).load();
    long fromPs = panels.command(0x72, 0xAB).bench.now();
    Report report = panels.afterMs(20).bench.finish();
    assertThat(report.chips().get(0).frame().frameHz())
        .isCloseTo(oscillatorHz / 5 / 16 / 65, within(1e-9));
    Waves waves = panels.bench.waves();
    assertThat(waves.hz("wires.cl", 1, fromPs)).isCloseTo(oscillatorHz / 5, within(1e-3));
    long framePs = waves.edgesTo("wires.sync", 1, fromPs).get(0);
    List<Long> clocks = waves.edgesTo("wires.cl", 1, framePs);
    assertThat(clocks.get(0)).isEqualTo(framePs);
    assertThat(waves.edgesTo("wires.sync", 0, framePs).get(0)).isEqualTo(clocks.get(16));
    assertThat(waves.edgesTo("wires.fr", 1, fromPs).get(0)).isEqualTo(framePs + 80 * NS);
  }

  @ParameterizedTest
  @ValueSource(strings = {"external_clock: 100 kHz;", "clock: external;CL: clk,"})
  void anExternalClockIsNotDivided(String chip) {
    Panels panels =
        new Panels(Recording.LINES, chip + "SYNC: sync").load().command(0x7F, 0x6D, 23, 0);
    long fromPs = panels.bench.now();
    Report report =
        panels.bench.set("clk", 0).after(US).cycles("clk", 1300, 5 * US, 5 * US).finish();
    assertThat(report.chips().get(0).frame().frameHz())
        .isCloseTo(100_000.0 / 16 / 25, within(1e-9));
    assertThat(panels.bench.waves().hz("wires.sync", 1, fromPs)).isCloseTo(250, within(1e-9));
    assertThat(report.findings()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"250 kHz, ''", "250.1 kHz, fEXT"})
  void aSteadyClockIsJudgedToo(String hz, String rule) {
    assertThat(Firmware.rules(Firmware.reset("external_clock: " + hz).command(0xE3)))
        .isEqualTo(rule);
  }

  @Test
  void aWriteAppearsWhenItsLineIsScanned() {
    // A line takes 100 us and a frame 6.5 ms, so frame 60 reaches line 9 after 390.9 ms.
    // The count begins with the clock in which RES rises, at 6.25 us.
    Panels panels = new Panels(Recording.NOTHING, "external_clock: 160 kHz;").start();
    panels.atMs(390).command(0xB0, 1, 0x10, 0x01).write(1, 0x02);
    assertThat(panels.bench.at(390_906_250 * NS - 1).frame(0).pixels().get(9)).startsWith("#.");
    assertThat(panels.bench.after(1).frame(0).pixels().get(9)).startsWith("##");
  }

  @Test
  void theDisplayOnWithTheOscillatorOffIsDc() {
    Panels panels =
        new Panels(Recording.NOTHING, ";").load().afterMs(300).command(0xAF).afterMs(21);
    assertThat(panels.panel(0)).isEqualTo("oscillator off");
    assertThat(panels.bench.frame(0).pixels()).containsOnly(".".repeat(180));
    assertThat(panels.command(0xAB).afterMs(6).bench.frame(0).pixels())
        .containsOnly(Panels.LIT_ROW);
    assertThat(panels.command(0xAA).afterMs(21).findings())
        .isEqualTo("lcd0 dc-drive, lcd0 dc-drive");
  }

  @Test
  void theGlassIsBlankFromTheMomentThatTheOscillatorStops() {
    Panels panels = new Panels(Recording.NOTHING, ";").start().afterMs(20);
    assertThat(panels.bench.frame(0).pixels()).containsOnly(Panels.LIT_ROW);
    panels.command(0xAA).afterMs(1);
    assertThat(panels.panel(0)).isEqualTo("oscillator off");
    assertThat(panels.bench.frame(0).pixels()).containsOnly(".".repeat(180));
  }

  @Test
  void thePinsStandUntilTheOscillatorStartsAndInPowerSave() {
    Panels panels = new Panels(Recording.LINES, ";" + Panels.WIRED).start();
    panels.atMs(305).command(0xA9).atMs(400).command(0xA8).atMs(402).bench.finish();
    Waves waves = panels.bench.waves();
    assertThat(waves.edgesTo("wires.cl", 0, 0))
        .allMatch(ps -> (ps > 300 * MS && ps < 305_001 * US) || ps > 400 * MS)
        .anyMatch(ps -> ps < 305 * MS)
        .anyMatch(ps -> ps > 400 * MS);
    assertThat(Stream.of(299, 304, 306, 401).map(ms -> waves.at("wires.dof", ms * MS)))
        .containsExactly(0.0, 1.0, 0.0, 1.0);
  }

  @Test
  void anIdleHourRunsNoProcess() {
    Panels panels = new Panels(Recording.NOTHING, ";").start().command(0x69).afterMs(1);
    assertThat(panels.panel(0)).isEqualTo("showing");
    long deltas = panels.bench.simulation().kernel().deltaCount();
    assertThat(panels.atMs(3_600_000).bench.frame(0).pixels()).containsOnly(Panels.LIT_ROW);
    assertThat(panels.bench.simulation().kernel().deltaCount()).isEqualTo(deltas);
  }

  @ParameterizedTest
  @CsvSource({"0xA8, true", "0xA9, false"})
  void powerSaveStopsTheScanThoughTheClockOnClRuns(int code, boolean scans) {
    Panels panels = new Panels(Recording.LINES, "clock: external;CL: clk, SYNC: sync");
    panels.bench.set("clk", 0);
    panels.reset().command(code).bench.cycles("clk", 2500, 5 * US, 5 * US).finish();

    assertThat(panels.bench.waves().edgesTo("wires.sync", 1, MS).isEmpty()).isNotEqualTo(scans);
  }

  @Test
  void aSteadyClockThatIsTooFastIsMeasuredAndBoundsNoBus() {
    Report report = Firmware.reset("external_clock: 500 kHz").command(0xE3, 0xE3).rig().finish();

    assertThat(report.findings().get(0).interval().measuredPs()).isEqualTo(2 * US);
    assertThat(report.chip("lcd").busClock().limitedBy()).isNotEqualTo("fEXT");
  }
}
