package dev.lcdsim.board;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** All the signals of one name: a whole vector, or the pieces of a wide or bit-blasted one. */
final class Net {
  private final String name;
  private final List<Signal> pieces = new ArrayList<>(1);
  private int low = Integer.MAX_VALUE;
  private int high = Integer.MIN_VALUE;
  private boolean ascending;
  private @Nullable NavigableMap<Long, List<Signal>> byLowIndex;

  Net(String name) {
    this.name = name;
  }

  void add(Signal piece) {
    pieces.add(piece);
    low = Math.min(low, Math.min(piece.left(), piece.right()));
    high = Math.max(high, Math.max(piece.left(), piece.right()));
    ascending |= piece.left() < piece.right();
  }

  String name() {
    return name;
  }

  boolean isScalar() {
    return low == 0 && high == 0;
  }

  int left() {
    return ascending ? low : high;
  }

  int right() {
    return ascending ? high : low;
  }

  /** The lines with this index: none if it lies outside, several if the name is declared twice. */
  Set<SignalBit> linesAt(long index) {
    if (byLowIndex == null) {
      byLowIndex = new TreeMap<>();
      for (Signal piece : pieces) {
        long lowIndex = Math.min(piece.left(), piece.right());
        byLowIndex.computeIfAbsent(lowIndex, key -> new ArrayList<>(1)).add(piece);
      }
    }
    Set<SignalBit> lines = new LinkedHashSet<>();
    for (List<Signal> near : byLowIndex.subMap(index - Long.SIZE, false, index, true).values()) {
      for (Signal piece : near) {
        if (index <= Math.max(piece.left(), piece.right())) {
          lines.add(new SignalBit(piece.id(), (int) Math.abs(index - piece.right())));
        }
      }
    }
    return lines;
  }
}
