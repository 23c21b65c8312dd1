package dev.lcdsim.cli;

import dev.lcdsim.board.Signal;
import dev.lcdsim.input.InputException;
import dev.lcdsim.verilator.DesignException;
import dev.lcdsim.verilator.Port;
import dev.lcdsim.verilator.SimulatorException;
import dev.lcdsim.verilator.TopModule;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** The {@code mcu} section of a first board file, from the ports of a top module. */
record McuDraft(TopModule top, List<Path> sources) {
  private static final Pattern CLOCK = Pattern.compile("(?i).*(clk|clock).*");
  private static final Pattern RESET = Pattern.compile("(?i).*(rst|reset).*");
  private static final Pattern ACTIVE_LOW =
      Pattern.compile("(?i)(.*_)?n_?(rst|reset).*|.*(rst|reset)_?[nbl]_?(i|in)?");

  /** Elaborates the sources; with an empty name, Verilator picks the top. */
  static McuDraft read(List<Path> sources, String top, Interruption interruption) {
    try {
      return new McuDraft(TopModule.read(sources, top, interruption::isRequested), sources);
    } catch (DesignException e) {
      throw new InputException(String.valueOf(e.getMessage()));
    } catch (SimulatorException e) {
      throw new Failure(ExitStatus.SIMULATOR_FAILED, e);
    }
  }

  /** The ports that can drive a chip's pins. */
  List<Signal> signals() {
    List<Signal> signals = new ArrayList<>();
    for (Port port : top.ports()) {
      if (port.direction() != Port.Direction.INPUT && port.width() <= Long.SIZE) {
        signals.add(new Signal(signals.size(), port.name(), port.left(), port.right()));
      }
    }
    return signals;
  }

  /** Names the sources from the directory in which the board will be. */
  void addTo(BoardDraft draft, Path boardDirectory) {
    draft.line(0, "mcu:", "");
    draft.line(1, "simulator: " + VerilatorMcu.NAME, "");
    draft.line(1, "sources:", "");
    for (Path source : sources) {
      draft.line(2, "- " + BoardDraft.scalar(boardDirectory.relativize(source).toString()), "");
    }
    draft.line(1, "top: " + BoardDraft.scalar(top.name()), "");
    input(CLOCK)
        .map(port -> "clock: {port: %s, frequency: 50 MHz}".formatted(BoardDraft.scalar(port)))
        .ifPresent(clock -> draft.line(1, clock, "the port by its name; set the frequency"));
    input(RESET)
        .map(
            port ->
                "reset: {port: %s, active: %s, duration: 1 us}"
                    .formatted(
                        BoardDraft.scalar(port),
                        ACTIVE_LOW.matcher(port).matches() ? "low" : "high"))
        .ifPresent(reset -> draft.line(1, reset, "by its name"));
    draft.line(
        1, "# firmware: {elf: app.elf, memory: ram.words}, if the design runs a program", "");
    draft.line(1, "duration: 100 ms", "long enough to start a display and draw on it");
  }

  /** The shortest name that fits: clk rather than spi_clk_in. */
  private Optional<String> input(Pattern name) {
    return top.ports().stream()
        .filter(port -> port.direction() == Port.Direction.INPUT && port.width() == 1)
        .map(Port::name)
        .filter(name.asMatchPredicate())
        .reduce((one, other) -> other.length() < one.length() ? other : one);
  }
}
