package dev.lcdsim.verilator;

import dev.lcdsim.proto.v1.Signal;
import java.util.ArrayList;
import java.util.List;

/**
 * Where the ports lie in the 64-bit words that the wrapper packs them into, so that the native loop
 * finds a change with a few comparisons.
 */
record Layout(List<Port> ports, List<Lane> lanes, int words) {

  /** One signal: {@code width} bits of a port from {@code firstBit}, at {@code shift} in a word. */
  record Lane(int id, Port port, int firstBit, int width, int word, int shift) {
    long mask() {
      return -1L >>> (Long.SIZE - width);
    }
  }

  static Layout of(List<Port> ports) {
    List<Lane> lanes = new ArrayList<>();
    int word = 0;
    int used = 0;
    for (Port port : ports) {
      for (int bit = 0; bit < port.width(); bit += Long.SIZE) {
        int width = Math.min(Long.SIZE, port.width() - bit);
        if (used + width > Long.SIZE) {
          word++;
          used = 0;
        }
        lanes.add(new Lane(lanes.size(), port, bit, width, word, used));
        used += width;
      }
    }
    return new Layout(ports, lanes, word + 1);
  }

  /** The lanes of a port, least significant first. */
  List<Lane> lanesOf(Port port) {
    return lanes.stream().filter(lane -> lane.port().equals(port)).toList();
  }

  List<Signal> signals(String top) {
    return lanes.stream()
        .map(
            lane ->
                Signal.newBuilder()
                    .setId(lane.id())
                    .setName(top + "." + lane.port().name())
                    .setLeft(lane.port().index(lane.firstBit() + lane.width() - 1))
                    .setRight(lane.port().index(lane.firstBit()))
                    .build())
        .toList();
  }
}
