package dev.lcdsim.chips.ml9059;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.lcdsim.board.Board;
import dev.lcdsim.board.BoardReader;
import dev.lcdsim.board.ChipCatalog;
import dev.lcdsim.input.InputFiles;
import dev.lcdsim.report.Report;
import dev.lcdsim.rules.Finding;
import dev.lcdsim.rules.Sampling;
import dev.lcdsim.rules.Severity;
import dev.lcdsim.sim.Simulation;
import dev.lcdsim.trace.Trace;
import dev.lcdsim.trace.Traces;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** An unmodified u8g2, recorded on a simulated ATmega328P. */
class RecordedDriverTest {
  private static final String BOARD =
      """
      chips:
        lcd:
          model: ml9059
          bus: serial
          pins: {CS1: cs, CS2: 1, A0: dc, RES: rst, SCL: sck, SI: mosi}
      """;

  @Test
  void showsTheDriversFrameBufferMirroredAndReportsItsTestCommand() throws IOException {
    Path traces = Path.of(System.getProperty("lcdsim.root", "."), "../shared/traces");
    assumeTrue(Files.isDirectory(traces), "the recorded traces are not at " + traces);
    Board board =
        new BoardReader(ChipCatalog.installed()).read(BOARD, "board.yaml", InputFiles.of(Map.of()));
    Simulation.Options recorded = new Simulation.Options(Sampling.EXACT, true, null, null);
    Report report;
    try (Trace trace = Traces.open(traces.resolve("u8g2-dogm132-serial.vcd"));
        Simulation simulation = new Simulation(board, trace.signals(), recorded)) {
      report = simulation.finish(trace.play(simulation::isWired, simulation).endPs(), "");
    }

    List<String> mirrored =
        Files.readAllLines(traces.resolve("u8g2-dogm132-serial.txt")).stream()
            .map(row -> new StringBuilder(row).reverse().toString())
            .toList();
    assertThat(report.chips().get(0).frame().pixels().subList(0, 32)).isEqualTo(mirrored);
    assertThat(report.findings())
        .filteredOn(finding -> finding.severity() == Severity.ERROR)
        .extracting(Finding::rule, Finding::activity)
        .containsExactly(tuple("forbidden-value", "writing command F8H (test)"));
  }
}
