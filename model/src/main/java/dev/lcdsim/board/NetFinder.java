package dev.lcdsim.board;

import dev.lcdsim.input.Suggestions;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Finds nets by name among many signals. A dump of a whole design has far more signals than a board
 * wires, so one costs only a number here until a name with the same stem is looked up.
 */
final class NetFinder {
  private static final int HASH_RADIX = 31;
  private static final int BATCH = 4096;

  private final List<Signal> signals;

  /** Sorted: the hash of a signal's stem in the upper half, its place in the list in the lower. */
  private final long[] byStem;

  private final Map<Integer, SuffixIndex> indexOfStem = new HashMap<>();

  NetFinder(List<Signal> signals) {
    this.signals = List.copyOf(signals);
    byStem = new long[this.signals.size()];
    for (int i = 0; i < byStem.length; i++) {
      byStem[i] = ((long) stemHash(this.signals.get(i).name()) << Integer.SIZE) | i;
    }
    Arrays.sort(byStem);
  }

  /** The nets whose paths end in these parts, ignoring case. */
  List<Net> endingIn(String suffix) {
    return indexOfStem.computeIfAbsent(stemHash(suffix), this::index).endingIn(suffix);
  }

  /** The end of a message about an unknown name: the nearest names, or else the first few. */
  String hint(String name) {
    List<String> nearest = nearest(name);
    int separator = SuffixIndex.separatorBefore(name, name.length());
    if (nearest.isEmpty() && separator >= 0) {
      nearest = nearest(name.substring(separator + 1));
    }
    if (!nearest.isEmpty()) {
      return Suggestions.didYouMean(nearest);
    }
    List<String> names = signals.stream().map(Signal::name).distinct().limit(BATCH).toList();
    String more = names.size() == BATCH ? ", at least" : "";
    return "; there are " + (names.isEmpty() ? "none" : Suggestions.list(names)) + more;
  }

  private SuffixIndex index(int stemHash) {
    int at = Arrays.binarySearch(byStem, (long) stemHash << Integer.SIZE);
    List<Signal> group = new ArrayList<>();
    for (at = at < 0 ? -at - 1 : at;
        at < byStem.length && byStem[at] >> Integer.SIZE == stemHash;
        at++) {
      group.add(signals.get((int) byStem[at]));
    }
    Map<String, Net> nets = new LinkedHashMap<>();
    for (Signal signal : group) {
      nets.computeIfAbsent(signal.name(), Net::new).add(signal);
    }
    // A single line that is called d[4] is also bit 4 of d.
    for (Signal signal : group) {
      IndexedName bit = IndexedName.parse(signal.name());
      Net net = nets.get(signal.name());
      if (bit != null && bit.left() == bit.right() && net != null && net.isScalar()) {
        nets.computeIfAbsent(bit.name(), Net::new)
            .add(new Signal(signal.id(), bit.name(), bit.left(), bit.right()));
      }
    }
    SuffixIndex index = new SuffixIndex();
    nets.values().forEach(index::add);
    return index;
  }

  /** The stem is the last part of a path, up to any bracket. Case and spaces do not count. */
  private static int stemHash(String path) {
    int hash = 0;
    int start = SuffixIndex.separatorBefore(path, path.length()) + 1;
    for (int at = start; at < path.length() && path.charAt(at) != '['; at++) {
      if (path.charAt(at) != ' ') {
        hash = hash * HASH_RADIX + Character.toLowerCase(path.charAt(at));
      }
    }
    return hash;
  }

  /** The full paths whose ends, of as many parts as the name has, are nearest to it. */
  private List<String> nearest(String name) {
    long parts = 1 + name.chars().filter(c -> c == '.' || c == '/').count();
    Map<String, String> pathOfSuffix = new LinkedHashMap<>();
    for (Signal signal : signals) {
      String path = signal.name();
      int separator = path.length();
      for (int i = 0; i < parts && separator >= 0; i++) {
        separator = SuffixIndex.separatorBefore(path, separator);
      }
      pathOfSuffix.putIfAbsent(path.substring(separator + 1), path);
      if (pathOfSuffix.size() == BATCH) {
        pathOfSuffix.keySet().retainAll(Suggestions.nearest(name, pathOfSuffix.keySet()));
      }
    }
    return Suggestions.nearest(name, pathOfSuffix.keySet()).stream()
        .map(suffix -> pathOfSuffix.getOrDefault(suffix, suffix))
        .toList();
  }
}
