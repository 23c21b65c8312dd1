package dev.lcdsim.sim;

import dev.lcdsim.bus.Net;
import dev.lcdsim.kernel.Logic;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The nets on the bits of one signal, with the MCU's driver on each. */
final class SignalLines {
  private record Line(Net net, Net.Driver mcu) {}

  /** A chip that is sampled when a bit rises. */
  private record ReadStrobe(long bit, PlacedChip chip) {}

  private final int id;
  private final @Nullable Line[] lines = new Line[Long.SIZE];
  private final List<ReadStrobe> readStrobes = new ArrayList<>();
  private final List<PlacedChip> outputs = new ArrayList<>();
  private long wired;
  private long driven;
  private boolean hasValue;
  private long value;
  private long unknown;

  SignalLines(int id) {
    this.id = id;
  }

  int id() {
    return id;
  }

  Net net(int bit) {
    Line line = lines[bit];
    if (line == null) {
      Net net = new Net();
      line = new Line(net, net.newDriver());
      lines[bit] = line;
      wired |= 1L << bit;
    }
    return line.net();
  }

  void drivenBy(PlacedChip chip, int bit) {
    driven |= 1L << bit;
    if (!outputs.contains(chip)) {
      outputs.add(chip);
    }
  }

  void samples(PlacedChip chip, int bit) {
    net(bit);
    readStrobes.add(new ReadStrobe(1L << bit, chip));
  }

  void change(long nextValue, long nextUnknown) {
    long changed = hasValue ? ((value ^ nextValue) | (unknown ^ nextUnknown)) & wired : wired;
    long rose = hasValue ? ~value & ~unknown & nextValue & ~nextUnknown : 0;
    for (int i = 0; i < readStrobes.size(); i++) {
      if ((readStrobes.get(i).bit() & rose) != 0) {
        readStrobes.get(i).chip().pins().sample(-1);
      }
    }
    hasValue = true;
    value = nextValue;
    unknown = nextUnknown;
    for (long rest = changed; rest != 0; rest &= rest - 1) {
      int bit = Long.numberOfTrailingZeros(rest);
      Line line = lines[bit];
      if (line != null) {
        line.mcu().write(level(bit));
      }
    }
  }

  void sample(long bits) {
    for (int i = 0; i < outputs.size(); i++) {
      outputs.get(i).sample(id, bits);
    }
  }

  /** A line with every driver and pull-up, or X if it is not wired. */
  Logic resolved(int bit) {
    Line line = lines[bit];
    return line == null ? Logic.X : line.net().read();
  }

  Wiring.WiredSignal describe() {
    long pulledUp = 0;
    for (int bit = 0; bit < Long.SIZE; bit++) {
      Line line = lines[bit];
      pulledUp |= line != null && line.net().isPulledUp() ? 1L << bit : 0;
    }
    return new Wiring.WiredSignal(id, wired, driven, pulledUp);
  }

  private Logic level(int bit) {
    boolean one = (value >>> bit & 1) != 0;
    if ((unknown >>> bit & 1) == 0) {
      return Logic.of(one);
    }
    return one ? Logic.X : Logic.Z;
  }
}
