package dev.lcdsim.board;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Finds nets by the last parts of their paths, ignoring case. It is a tree over the parts from last
 * to first, and a branch is built only when a search enters it.
 */
final class SuffixIndex {
  /** A net, and where the part of its name that is still to be matched ends; -1 if none is left. */
  private record Entry(Net net, int end) {}

  private final List<Entry> entries = new ArrayList<>(1);
  private @Nullable Map<String, SuffixIndex> children;

  void add(Net net) {
    entries.add(new Entry(net, net.name().length()));
  }

  List<Net> endingIn(String suffix) {
    SuffixIndex node = this;
    for (int end = suffix.length(); end >= 0; end = separatorBefore(suffix, end)) {
      node = node.children().get(partBefore(suffix, end));
      if (node == null) {
        return List.of();
      }
    }
    return node.entries.stream().map(Entry::net).toList();
  }

  /**
   * The last separator before an index, or -1. Flattened netlists part their paths with a slash.
   */
  static int separatorBefore(String path, int end) {
    int at = end - 1;
    while (at >= 0 && path.charAt(at) != '.' && path.charAt(at) != '/') {
      at--;
    }
    return at;
  }

  private Map<String, SuffixIndex> children() {
    if (children == null) {
      children = new HashMap<>();
      for (Entry entry : entries) {
        if (entry.end >= 0) {
          String name = entry.net.name();
          SuffixIndex child =
              children.computeIfAbsent(partBefore(name, entry.end), part -> new SuffixIndex());
          child.entries.add(new Entry(entry.net, separatorBefore(name, entry.end)));
        }
      }
    }
    return children;
  }

  private static String partBefore(String path, int end) {
    return path.substring(separatorBefore(path, end) + 1, end).toLowerCase(Locale.ROOT);
  }
}
