package greeter;

import static dev.lcdsim.kernel.Time.MS;
import static dev.lcdsim.kernel.Time.NS;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.lcdsim.board.Board;
import dev.lcdsim.board.BoardReader;
import dev.lcdsim.board.ChipCatalog;
import dev.lcdsim.board.Signal;
import dev.lcdsim.input.InputFiles;
import dev.lcdsim.rules.Finding;
import dev.lcdsim.sim.Simulation;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Uses lcdsim-model alone, as a simulator of your own would. */
class PinsTest {
  private static final String BOARD =
      "chips: {lcd: {model: ml9044, bus: parallel, pins: {RS0: 0, RW: 0, E: e, DB: data}}}";
  private static final int E = 0;
  private static final int DATA = 1;
  private static final int FUNCTION_SET = 0x38;

  @Test
  void aStrobeOf250NanosecondsIsTooShort() {
    Board board =
        new BoardReader(ChipCatalog.installed())
            .read(BOARD, "board", InputFiles.beside(Path.of("pom.xml")));
    List<Signal> signals = List.of(new Signal(E, "e", 0, 0), new Signal(DATA, "data", 7, 0));
    try (Simulation simulation = new Simulation(board, signals, Simulation.Options.LIVE)) {
      simulation.change(0, E, 0, 0);
      simulation.change(0, DATA, FUNCTION_SET, 0);
      simulation.change(100 * MS, E, 1, 0);
      simulation.change(100 * MS + 250 * NS, E, 0, 0);

      List<Finding> findings = simulation.finish(101 * MS, "").findings();
      assertEquals(List.of("tW"), findings.stream().map(Finding::rule).toList());
    }
  }
}
