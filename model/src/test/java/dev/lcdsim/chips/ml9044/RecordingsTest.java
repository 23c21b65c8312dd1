package dev.lcdsim.chips.ml9044;

import static dev.lcdsim.kernel.Time.US;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.lcdsim.board.Board;
import dev.lcdsim.board.BoardReader;
import dev.lcdsim.board.ChipCatalog;
import dev.lcdsim.input.InputFiles;
import dev.lcdsim.report.Report;
import dev.lcdsim.rules.Finding;
import dev.lcdsim.rules.Sampling;
import dev.lcdsim.sim.Simulation;
import dev.lcdsim.trace.Trace;
import dev.lcdsim.trace.Traces;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** Real drivers: a trace of Arduino's LiquidCrystal library, and captures of HD44780 boards. */
class RecordingsTest {
  private static final String PINS =
      "pins: {RS0: rs, RW: 0, E: e, DB4: d4, DB5: d5, DB6: d6, DB7: d7}";

  @Test
  void liquidCrystalPassesWhenPoweredEarly() {
    Report report = play(shared("traces/liquidcrystal-4bit.vcd"), "powered_at: -65 ms");

    assertThat(report.findings()).isEmpty();
    assertThat(report.chip("lcd").frame().text())
        .containsExactly("Flow 12.5 l/min         ", "   Valve B open         ");
  }

  @Test
  void liquidCrystalStartsTooSoonAfterPowerOn() {
    Finding first =
        play(shared("traces/liquidcrystal-4bit.vcd"), "powered_at: 0 s").findings().get(0);

    assertThat(first.rule()).isEqualTo("power-on");
    assertThat(first.timePs()).isCloseTo(990 * US, within(10 * US));
  }

  @Test
  void liquidCrystalOutrunsAClearAtTheSlowCorner() {
    Finding first =
        play(shared("traces/liquidcrystal-4bit.vcd"), "powered_at: -65 ms, corner: slow")
            .findings()
            .get(0);

    assertThat(first.rule()).isEqualTo("busy");
    assertThat(first.message()).contains("Display Clear (01H)", "2.931 ms at 140 kHz");
    assertThat(first.interval().measuredPs()).isCloseTo(2200 * US, within(100 * US));
  }

  private static Path shared(String name) {
    Path file = Path.of(System.getProperty("lcdsim.root"), "../shared", name);
    assumeTrue(
        Files.exists(file), "the recording " + name + " is not part of the project, and is absent");
    return file;
  }

  private static Report play(Path file, String settings) {
    String yaml =
        "version: 1\nchips: {lcd: {model: ml9044, bus: parallel, " + settings + ", " + PINS + "}}";
    Board board =
        new BoardReader(ChipCatalog.installed()).read(yaml, "board.yaml", InputFiles.of(Map.of()));
    try (Trace trace = Traces.open(file);
        Simulation simulation =
            new Simulation(
                board,
                trace.signals(),
                new Simulation.Options(
                    new Sampling(trace.resolutionPs(), trace.resolutionPs() == 0),
                    true,
                    null,
                    null))) {
      Trace.Outcome outcome = trace.play(simulation::isWired, simulation);
      return simulation.finish(outcome.endPs(), outcome.incomplete());
    }
  }
}
