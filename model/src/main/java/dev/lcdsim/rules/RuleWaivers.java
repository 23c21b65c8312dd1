package dev.lcdsim.rules;

import java.util.ArrayList;
import java.util.List;

/** The waivers of one rule on one chip. Of two that cover a time, the first counts. */
final class RuleWaivers {
  private static final int NONE = -1;

  private final List<Waiver.Use> uses = new ArrayList<>();

  void add(Waiver waiver) {
    uses.add(new Waiver.Use(waiver, 0));
  }

  boolean isEmpty() {
    return uses.isEmpty();
  }

  boolean cover(long timePs) {
    return indexAt(timePs) != NONE;
  }

  /** Counts a violation at a time that is covered, and returns the reason for which it is. */
  String take(long timePs) {
    int index = indexAt(timePs);
    Waiver.Use use = uses.get(index);
    uses.set(index, new Waiver.Use(use.waiver(), use.findings() + 1));
    return use.waiver().reason();
  }

  List<Waiver.Use> uses() {
    return uses;
  }

  private int indexAt(long timePs) {
    for (int i = 0; i < uses.size(); i++) {
      if (uses.get(i).waiver().covers(timePs)) {
        return i;
      }
    }
    return NONE;
  }
}
