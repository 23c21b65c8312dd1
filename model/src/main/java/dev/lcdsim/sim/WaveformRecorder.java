package dev.lcdsim.sim;

import dev.lcdsim.board.Signal;
import dev.lcdsim.kernel.Event;
import dev.lcdsim.kernel.Kernel;
import dev.lcdsim.kernel.Logic;
import dev.lcdsim.kernel.SimModule;
import dev.lcdsim.trace.VcdWriter;
import java.util.List;

/** Writes the wired lines, as MCU, chips and pull-ups together leave them, to a VCD file. */
final class WaveformRecorder {
  private final SimModule module;
  private final VcdWriter writer;

  WaveformRecorder(Kernel kernel, Netlist netlist, List<Signal> signals, Appendable out) {
    module = new SimModule(kernel, "waveform");
    writer =
        new VcdWriter(
            out, signals.stream().filter(signal -> netlist.wired(signal.id()) != null).toList());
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
