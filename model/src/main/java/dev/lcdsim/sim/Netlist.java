package dev.lcdsim.sim;

import dev.lcdsim.board.PinSource;
import dev.lcdsim.board.Signal;
import dev.lcdsim.board.SignalBit;
import dev.lcdsim.board.SignalTable;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The signals of a run, with nets on the lines that the board wires. */
final class Netlist {
  private final SignalTable table;
  private final @Nullable SignalLines[] byId;

  Netlist(List<Signal> signals) {
    for (Signal signal : signals) {
      if (signal.id() >= signals.size()) {
        throw new IllegalArgumentException(
            "signal " + signal.name() + " has an id beyond the number of signals: " + signal.id());
      }
    }
    table = new SignalTable(signals);
    byId = new SignalLines[signals.size()];
  }

  SignalBit resolve(PinSource.Wire wire) {
    return table.resolve(wire);
  }

  /** The lines of a signal, which is wired from now on. */
  SignalLines wire(int id) {
    SignalLines lines = byId[id];
    if (lines == null) {
      lines = new SignalLines(id);
      byId[id] = lines;
    }
    return lines;
  }

  /** The lines of a signal, or null if the board wires none of them. */
  @Nullable SignalLines wired(int id) {
    if (id < 0 || id >= byId.length) {
      throw new IllegalArgumentException("there is no signal with id " + id);
    }
    return byId[id];
  }

  List<SignalLines> allWired() {
    return Arrays.stream(byId).filter(Objects::nonNull).map(Objects::requireNonNull).toList();
  }
}
