package dev.lcdsim.sim;

import dev.lcdsim.board.BoardWire;
import dev.lcdsim.board.PinSource;
import dev.lcdsim.board.Signal;
import dev.lcdsim.board.SignalBit;
import dev.lcdsim.board.SignalTable;
import dev.lcdsim.bus.Net;
import dev.lcdsim.drive.TimingLine;
import dev.lcdsim.input.InputException;
import dev.lcdsim.input.Location;
import dev.lcdsim.input.Suggestions;
import dev.lcdsim.kernel.Kernel;
import dev.lcdsim.kernel.SimModule;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The signals of a run, with nets on the lines that the board wires. */
final class Netlist {
  private final SignalTable table;
  private final @Nullable SignalLines[] byId;
  private final boolean recorded;
  private final Map<String, Net> boardWires = new LinkedHashMap<>();
  private final Map<Net, TimingLine> timingLines = new HashMap<>();

  Netlist(Kernel kernel, List<Signal> signals, List<BoardWire> wires, boolean recorded) {
    this.recorded = recorded;
    for (BoardWire wire : wires) {
      Net net = new Net();
      TimingLine line = TimingLine.on(net, false);
      boardWires.put(wire.name(), net);
      timingLines.put(net, line);
      if (wire.clockHz() > 0) {
        line.generate(new SimModule(kernel, wire.name()), wire.clockHz());
      }
    }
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
    if (boardWires.containsKey(wire.reference())) {
      throw new InputException(
          wire.location(),
          Suggestions.quote(wire.reference())
              + " is a wire of the board, which only timing pins and supply switches can be on");
    }
    return table.resolve(wire);
  }

  /** The net of a board's wire or, failing that, of a signal's line. */
  Net net(String reference, Location location) {
    Net net = boardWires.get(reference);
    if (net != null) {
      return net;
    }
    SignalBit line = resolve(new PinSource.Wire(reference, 1, 0, location));
    return wire(line.signal()).net(line.bit());
  }

  TimingLine timingLine(@Nullable PinSource source) {
    if (source instanceof PinSource.Wire wire) {
      return timingLines.computeIfAbsent(
          net(wire.reference(), wire.location()), net -> TimingLine.on(net, recorded));
    }
    return TimingLine.tied(!(source instanceof PinSource.Tied tied) || tied.high());
  }

  Map<String, Net> boardWires() {
    return boardWires;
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
