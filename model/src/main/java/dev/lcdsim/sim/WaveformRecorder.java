package dev.lcdsim.sim;

import dev.lcdsim.board.Signal;
import dev.lcdsim.bus.Net;
import dev.lcdsim.kernel.Event;
import dev.lcdsim.kernel.Kernel;
import dev.lcdsim.kernel.Logic;
import dev.lcdsim.kernel.SimModule;
import dev.lcdsim.trace.VcdWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Writes the wired lines, as MCU, chips and pull-ups together leave them, to a VCD file. */
final class WaveformRecorder {
  private static final String WIRE_SCOPE = "wires.";

  private final SimModule module;
  private final VcdWriter writer;

  WaveformRecorder(
      Kernel kernel, Netlist netlist, List<Signal> signals, VoltageProbes probes, Appendable out) {
    module = new SimModule(kernel, "waveform");
    List<Signal> shown =
        new ArrayList<>(
            signals.stream().filter(signal -> netlist.wired(signal.id()) != null).toList());
    int nextId = signals.size();
    for (Map.Entry<String, Net> wire : netlist.boardWires().entrySet()) {
      shown.add(Signal.of(nextId, WIRE_SCOPE + wire.getKey(), 1));
      watchWire(nextId++, wire.getValue());
    }
    writer = new VcdWriter(out, shown, probes.names());
    probes.writeTo(writer);
    for (SignalLines lines : netlist.allWired()) {
      long wired = lines.describe().wired();
      Event changed = module.event("changed" + lines.id());
      for (long rest = wired; rest != 0; rest &= rest - 1) {
        lines.net(Long.numberOfTrailingZeros(rest)).watch(changed);
      }
      module
          .method("record" + lines.id(), () -> record(lines, wired))
          .sensitiveTo(changed)
          .dontInitialize();
    }
  }

  void finish() {
    writer.finish(module.now());
  }

  private void watchWire(int id, Net net) {
    Event changed = module.event("changed" + id);
    net.watch(changed);
    module
        .method("record" + id, () -> recordWire(id, net.read()))
        .sensitiveTo(changed)
        .dontInitialize();
  }

  private void recordWire(int id, Logic level) {
    boolean unknown = level == Logic.X || level == Logic.Z;
    writer.change(
        module.now(), id, level == Logic.ONE || level == Logic.X ? 1 : 0, unknown ? 1 : 0);
  }

  private void record(SignalLines lines, long wired) {
    // Bridges do not keep the other bits up to date, so they show as X.
    long value = ~wired;
    long unknown = ~wired;
    for (long rest = wired; rest != 0; rest &= rest - 1) {
      Logic level = lines.resolved(Long.numberOfTrailingZeros(rest));
      long bit = Long.lowestOneBit(rest);
      value |= level == Logic.ONE || level == Logic.X ? bit : 0;
      unknown |= level == Logic.X || level == Logic.Z ? bit : 0;
    }
    writer.change(module.now(), lines.id(), value, unknown);
  }
}
