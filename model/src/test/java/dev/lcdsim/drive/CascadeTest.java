package dev.lcdsim.drive;

import static dev.lcdsim.kernel.Time.MS;
import static dev.lcdsim.kernel.Time.NS;
import static dev.lcdsim.kernel.Time.S;
import static dev.lcdsim.kernel.Time.US;
import static dev.lcdsim.sim.Rig.broken;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import dev.lcdsim.drive.Bench.Recording;
import dev.lcdsim.input.InputException;
import dev.lcdsim.report.Report;
import dev.lcdsim.rules.Finding;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CascadeTest {
  private static final String JOINED = "CL: cl, SYNC: sync, DOF: dof";

  private static Bench pair(String slave, String slavePins) {
    String board =
        """
        wires: [cl, sync, dof]
        chips:
          m: {model: lamp, pins: {DATA: 1, ON: on, CL: cl, SYNC: sync, DOF: dof}}
          s: {model: lamp, role: slave, %s, pins: {DATA: 1, %s}}
        """;
    return new Bench(Lamp.CATALOG, board.formatted(slave, slavePins), Recording.DRIVE, "on")
        .set("on", 1);
  }

  private static Bench external() {
    String board = "chips: {lcd: {model: lamp, clock: external, pins: {DATA: 1, CL: clk}}}";
    return new Bench(Lamp.CATALOG, board, Recording.NOTHING, "clk").set("clk", 0).after(MS);
  }

  @Test
  void aSlaveThatStartsLateFallsIntoStep() {
    Bench bench = pair("powered_at: 5.3 ms", JOINED);
    Report report = bench.at(100 * MS).finish();
    assertThat(broken(report)).isEmpty();
    assertThat(report.chips().get(1).frame().frameHz()).isEqualTo(250);
    assertThat(bench.waves().rms("m.COM2", "s.COM2", 8 * MS, 100 * MS)).isZero();
    assertThat(bench.waves().rms("m.COM2", "s.SEG0", 8 * MS, 96 * MS))
        .isCloseTo(5 * 0.5774, within(0.001));
  }

  @Test
  void theMasterBlanksItsSlave() {
    Bench bench = pair("bias: 3", JOINED);
    assertThat(bench.at(9 * MS).frame(1).pixels()).containsOnly("#.");
    assertThat(bench.after(1).set("on", 0).frame(1).pixels()).containsOnly("..");
  }

  @ParameterizedTest
  @CsvSource({
    "lines: 4, 'SYNC: sync', no-clock",
    "lines: 4, 'CL: cl', out-of-step",
    "lines: 2, 'CL: cl, SYNC: sync', out-of-step",
    "lines: 3, 'CL: cl, SYNC: sync', out-of-step",
    "lines: 8, 'CL: cl, SYNC: sync', out-of-step",
  })
  void aFaultyCascadeGivesOneFinding(String slave, String pins, String rule) {
    assertThat(pair(slave, pins).at(100 * MS).finish().findings())
        .extracting(Finding::chip, Finding::rule)
        .containsExactly(tuple("s", rule));
  }

  @ParameterizedTest
  @CsvSource({
    "50000, 50000, ''",
    "50000, 49999, fastest",
    "1000000, 1000000, ''",
    "1000000, 1000001, slowest",
    "45000, 60000, ''",
    "44999, 60000, width",
    "60000, 44999, width",
    "400000, 600000, ''",
    "399999, 600001, duty",
    "600001, 399999, duty",
  })
  void aClockPinHasLimits(long highNs, long lowNs, String rule) {
    Report report = external().cycles("clk", 40, highNs * NS, lowNs * NS).finish();
    assertThat(String.join(" ", broken(report))).isEqualTo(rule);
    assertThat(report.chips().get(0).frame().frameHz())
        .isCloseTo(1e9 / (highNs + lowNs) / 16, within(1e-6));
  }

  @Test
  void aClockPinThatStopsIsDcAndNothingElse() {
    Bench bench = external().cycles("clk", 20, 100 * US, 100 * US).after(S);
    assertThat(bench.cycles("clk", 20, 100 * US, 100 * US).finish().findings())
        .extracting(Finding::rule, Finding::timePs)
        .containsExactly(tuple("dc-drive", 24_800 * US));
  }

  @Test
  void aBoardClockDrivesAMaster() {
    String board =
        "{wires: [fr], clocks: {c: 1.6 kHz}, chips: {m: {model: lamp, clock: external, pins: {CL: c, FR: fr}}}}";
    Bench bench = new Bench(Lamp.CATALOG, board, Recording.LINES);
    assertThat(broken(bench.at(100 * MS).finish())).isEmpty();
    assertThat(bench.waves().hz("wires.fr", 1, 0)).isEqualTo(50);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void anOutputOnASignalIsHiddenFromBridgesAndLeavesATraceAlone(boolean trace) {
    String board = "chips: {m: {model: lamp, pins: {DATA: 1, FR: port}}}";
    Bench bench = new Bench(Lamp.CATALOG, board, Recording.LINES, trace, "port");
    bench.simulation().change(0, 0, 0, trace ? 0 : 1);
    assertThat(bench.simulation().wiring().signals().get(0).driven()).isZero();
    assertThat(bench.simulation().wiring().chips().get(0).pins()).isEmpty();
    bench.at(20 * MS).frame(0);
    assertThat(bench.simulation().forecast(0)).isNull();
    bench.finish();
    assertThat(bench.waves().edgesTo("port", 1, 0)).hasSize(trace ? 0 : 2);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "wires: [w]|CL: w|CL: w|another output or a clock drives its line",
        "clocks: {w: 1 kHz}|CL: w|DATA: 1|another output or a clock drives its line",
        "wires: [w]|DATA: w|DATA: 1|is a wire of the board",
        "wires: [w, w]|DATA: 1|DATA: 1|there are two wires called",
        "wires: [a.b]|DATA: 1|DATA: 1|cannot name a wire",
        "clocks: {w: 1 GHz}|DATA: 1|DATA: 1|from 1 Hz to 10 MHz",
        "wires: [w]|CL: v|DATA: 1|there is no signal",
      })
  void badWiringIsRefused(String wires, String first, String second, String cause) {
    String board =
        "{%s, chips: {a: {model: lamp, pins: {%s}}, b: {model: lamp, pins: {%s}}}}"
            .formatted(wires, first, second);
    assertThatThrownBy(() -> new Bench(Lamp.CATALOG, board, Recording.NOTHING))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(cause);
  }
}
