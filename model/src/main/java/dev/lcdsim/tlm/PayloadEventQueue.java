package dev.lcdsim.tlm;

import dev.lcdsim.kernel.Event;
import dev.lcdsim.kernel.SimModule;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.PriorityQueue;
import java.util.Queue;

/**
 * Holds phases until their annotated time ({@code peq_with_cb_and_phase}), then hands them over in
 * order of time and, at equal times, of arrival.
 */
public final class PayloadEventQueue {
  /** Takes a phase that has come due. It runs in a method process, so it cannot wait. */
  @FunctionalInterface
  public interface Handler {
    void handle(GenericPayload payload, Phase phase);
  }

  private static final class Entry {
    GenericPayload payload;
    Phase phase = Phase.BEGIN_REQ;
    long duePs;
    long sequence;
    long earliestDelta;

    Entry(GenericPayload payload) {
      this.payload = payload;
    }
  }

  private final SimModule module;
  private final Handler handler;
  private final Event due;
  private final Queue<Entry> spare = new ArrayDeque<>();
  private final Queue<Entry> pending =
      new PriorityQueue<>(
          Comparator.<Entry>comparingLong(entry -> entry.duePs)
              .thenComparingLong(entry -> entry.sequence));
  private long sequence;

  /** Creates an empty queue. */
  public PayloadEventQueue(SimModule owner, String name, Handler handler) {
    this.module = new SimModule(owner, name);
    this.handler = handler;
    due = module.event("due");
    module.method("deliver", this::deliver).sensitiveTo(due).dontInitialize();
  }

  /** Has a phase handled after a delay; zero is the next delta cycle. */
  public void notifyAfter(GenericPayload payload, Phase phase, long delayPs) {
    due.notifyAfter(delayPs);
    Entry entry = spare.isEmpty() ? new Entry(payload) : spare.remove();
    entry.payload = payload;
    entry.phase = phase;
    entry.duePs = module.now() + delayPs;
    entry.sequence = sequence++;
    entry.earliestDelta = delayPs == 0 ? module.kernel().deltaCount() + 1 : 0;
    pending.add(entry);
  }

  private void deliver() {
    try {
      while (!pending.isEmpty() && isDue(pending.element())) {
        Entry entry = pending.remove();
        spare.add(entry);
        handler.handle(entry.payload, entry.phase);
      }
    } finally {
      if (!pending.isEmpty()) {
        due.notifyAfter(pending.element().duePs - module.now());
      }
    }
  }

  private boolean isDue(Entry entry) {
    return entry.duePs <= module.now() && entry.earliestDelta <= module.kernel().deltaCount();
  }
}
