package dev.lcdsim.kernel;

import java.util.function.Consumer;

/**
 * The runnable processes, first in, first out. They run in waves: those made runnable during one
 * wave form the next, so counting waves finds immediate and delta loops alike.
 */
final class RunQueue {
  private static final int INITIAL_CAPACITY = 16;

  // A process is queued at most once, so a ring with room for all never overflows. The positions
  // wrap round, and are only ever compared for equality.
  private SimProcess[] ring = new SimProcess[INITIAL_CAPACITY];
  private int head;
  private int waveEnd;
  private int tail;
  private int processCount;

  void reserveSlot() {
    if (++processCount > ring.length) {
      SimProcess[] larger = new SimProcess[2 * ring.length];
      for (int i = head; i != tail; i++) {
        larger[i & (larger.length - 1)] = at(i);
      }
      ring = larger;
    }
  }

  void releaseSlot() {
    processCount--;
  }

  void add(SimProcess process) {
    ring[tail++ & (ring.length - 1)] = process;
  }

  /** Takes a process out of the next wave, and says whether it was there. */
  boolean withdraw(SimProcess process) {
    for (int i = tail; i != waveEnd; i--) {
      if (at(i - 1) == process) {
        for (int j = i; j != tail; j++) {
          ring[(j - 1) & (ring.length - 1)] = at(j);
        }
        tail--;
        return true;
      }
    }
    return false;
  }

  boolean isEmpty() {
    return head == tail;
  }

  void startWave() {
    waveEnd = tail;
  }

  boolean waveHasNext() {
    return head != waveEnd;
  }

  SimProcess next() {
    return at(head++);
  }

  void forEach(Consumer<SimProcess> action) {
    for (int i = head; i != tail; i++) {
      action.accept(at(i));
    }
  }

  private SimProcess at(int position) {
    return ring[position & (ring.length - 1)];
  }
}
