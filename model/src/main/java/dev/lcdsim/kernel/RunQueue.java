package dev.lcdsim.kernel;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The runnable processes, first in, first out. They run in waves: those made runnable during one
 * wave form the next, so counting waves finds immediate and delta loops alike.
 *
 * <p>The kernel's lists are linked, since most hold one item and the JIT gives a loop over an array
 * a long prologue. A process is queued at most once, so it is its own link.
 */
final class RunQueue {
  private @Nullable SimProcess restOfWave;
  private @Nullable SimProcess first;
  private @Nullable SimProcess last;

  void add(SimProcess process) {
    if (last == null) {
      first = process;
    } else {
      last.nextRunnable = process;
    }
    last = process;
  }

  /** Takes a process out of the next wave, and says whether it was there. */
  boolean withdraw(SimProcess process) {
    SimProcess before = null;
    for (SimProcess each = first; each != null; before = each, each = each.nextRunnable) {
      if (each == process) {
        if (before == null) {
          first = process.nextRunnable;
        } else {
          before.nextRunnable = process.nextRunnable;
        }
        last = last == process ? before : last;
        process.nextRunnable = null;
        return true;
      }
    }
    return false;
  }

  boolean isEmpty() {
    return first == null && restOfWave == null;
  }

  /** Begins the next wave, once this one is over. */
  void startWave() {
    restOfWave = first;
    first = null;
    last = null;
  }

  /** Takes the next process of this wave, if it has one. */
  @Nullable SimProcess next() {
    SimProcess process = restOfWave;
    if (process != null) {
      restOfWave = process.nextRunnable;
      process.nextRunnable = null;
    }
    return process;
  }

  /** Visits the next wave. */
  void forEach(Consumer<SimProcess> action) {
    for (SimProcess each = first; each != null; each = each.nextRunnable) {
      action.accept(each);
    }
  }
}
