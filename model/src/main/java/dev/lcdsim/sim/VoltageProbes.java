package dev.lcdsim.sim;

import dev.lcdsim.kernel.Kernel;
import dev.lcdsim.trace.VcdWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleConsumer;
import org.jspecify.annotations.Nullable;

/** Collects the voltages that chips offer as they are built, before the VCD header can be known. */
final class VoltageProbes {
  private final Kernel kernel;
  private final List<String> names = new ArrayList<>();
  private @Nullable VcdWriter writer;

  VoltageProbes(Kernel kernel) {
    this.kernel = kernel;
  }

  DoubleConsumer add(String name) {
    int index = names.size();
    names.add(name);
    return volts -> {
      if (writer != null) {
        writer.changeReal(kernel.now(), index, volts);
      }
    };
  }

  List<String> names() {
    return names;
  }

  void writeTo(VcdWriter file) {
    writer = file;
  }
}
