package dev.lcdsim.sim;

import dev.lcdsim.bus.Net;
import dev.lcdsim.bus.NetBundle;
import dev.lcdsim.kernel.Logic;
import java.util.ArrayList;
import java.util.List;

/** The nets on the bits of one signal, with the MCU's driver on each. */
final class SignalLines {
  /** A chip that is sampled when a bit rises. */
  private record ReadStrobe(long bit, PlacedChip chip) {}

  private final int id;
  private final NetBundle nets = new NetBundle();
  private final List<ReadStrobe> readStrobes = new ArrayList<>();
  private final List<PlacedChip> outputs = new ArrayList<>();
  private long driven;

  SignalLines(int id) {
    this.id = id;
  }

  int id() {
    return id;
  }

  Net net(int bit) {
    return nets.net(bit);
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
    long rose = nets.low() & nextValue & ~nextUnknown;
    for (int i = 0; i < readStrobes.size(); i++) {
      if ((readStrobes.get(i).bit() & rose) != 0) {
        readStrobes.get(i).chip().pins().sample(-1);
      }
    }
    nets.write(nextValue, nextUnknown);
  }

  void sample(long bits) {
    for (int i = 0; i < outputs.size(); i++) {
      outputs.get(i).sample(id, bits);
    }
  }

  /** A line with every driver and pull-up, or X if it is not wired. */
  Logic resolved(int bit) {
    return (nets.used() >>> bit & 1) == 0 ? Logic.X : nets.net(bit).read();
  }

  Wiring.WiredSignal describe() {
    return new Wiring.WiredSignal(id, nets.used(), driven, nets.pulledUp());
  }
}
