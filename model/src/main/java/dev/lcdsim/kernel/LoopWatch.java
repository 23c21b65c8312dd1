package dev.lcdsim.kernel;

import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;

/** Once time has stood still for too long, watches a little longer to learn who is looping. */
final class LoopWatch {
  private static final int WAVES_WATCHED = 256;
  private static final int NAMES_SHOWN = 20;

  private final SortedSet<String> names = new TreeSet<>();

  void observe(RunQueue wave, long wavesOverLimit, long nowPs) {
    if (wavesOverLimit == 1) {
      names.clear();
    }
    wave.forEach(process -> names.add(process.name()));
    if (wavesOverLimit >= WAVES_WATCHED) {
      String shown = names.stream().limit(NAMES_SHOWN).collect(Collectors.joining(", "));
      int others = names.size() - NAMES_SHOWN;
      throw new SimulationException(
          "zero-delay loop at "
              + Time.formatExact(nowPs)
              + " through "
              + shown
              + (others > 0 ? " and " + others + " more" : ""),
          null);
    }
  }
}
