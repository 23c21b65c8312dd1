package dev.lcdsim.chips.ml9044;

import static dev.lcdsim.kernel.Time.NS;
import static dev.lcdsim.kernel.Time.US;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lcdsim.sim.Rig;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;

/** Pin changes and samples, given in any order with times in nanoseconds. */
final class Waveform {
  private record Step(long ns, boolean isChange, Consumer<Rig> action) {}

  private final List<Step> steps = new ArrayList<>();

  Waveform set(long ns, String signal, long value) {
    steps.add(new Step(ns, true, rig -> rig.set(signal, value)));
    return this;
  }

  Waveform release(long ns, String signal) {
    steps.add(new Step(ns, true, rig -> rig.release(signal)));
    return this;
  }

  Waveform unknown(long ns, String signal) {
    steps.add(new Step(ns, true, rig -> rig.set(signal, -1, -1)));
    return this;
  }

  Waveform sample(long ns, String signal) {
    steps.add(new Step(ns, false, rig -> rig.sample(signal)));
    return this;
  }

  /** Asserts what the chip drives just after a moment's changes. */
  Waveform expect(long ns, String signal, String levels) {
    steps.add(
        new Step(
            ns,
            true,
            rig -> assertThat(rig.output(signal)).as("%s at %d ns", signal, ns).isEqualTo(levels)));
    return this;
  }

  /** Plays it from the rig's present time, and then waits for any short instruction to end. */
  Rig play(Rig rig) {
    long startPs = rig.now();
    steps.sort(Comparator.comparingLong(Step::ns).thenComparing(Step::isChange));
    steps.forEach(step -> step.action().accept(rig.at(startPs + step.ns() * NS)));
    return rig.after(100 * US);
  }
}
