package dev.lcdsim.bus;

import dev.lcdsim.sim.Rig;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;

/** Pin changes and samples, written in any order and played in order of time. */
final class PinScript {
  private final Rig rig;
  private final TreeMap<Long, List<Runnable>> moments = new TreeMap<>();

  PinScript(Rig rig) {
    this.rig = rig;
  }

  void set(long timePs, String signal, long value) {
    at(timePs).add(() -> rig.set(signal, value));
  }

  void release(long timePs, String signal) {
    at(timePs).add(() -> rig.release(signal));
  }

  /** Runs before the changes of its moment. */
  void before(long timePs, Runnable action) {
    at(timePs).add(0, action);
  }

  void play() {
    moments.forEach(
        (timePs, actions) -> {
          rig.at(timePs);
          actions.forEach(Runnable::run);
        });
  }

  private List<Runnable> at(long timePs) {
    return moments.computeIfAbsent(timePs, unused -> new ArrayList<>());
  }
}
