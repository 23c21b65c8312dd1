package dev.lcdsim.tlm;

import dev.lcdsim.kernel.Event;
import dev.lcdsim.kernel.SimModule;
import java.util.ArrayDeque;
import java.util.Queue;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The base protocol's exclusion rule: requests, or responses, cross a hop one at a time. */
final class ExclusionGate {
  private final Consumer<GenericPayload> sender;
  private final PayloadEventQueue arrivals;
  private final Event reopened;
  private final Queue<GenericPayload> waiting = new ArrayDeque<>();
  private @Nullable GenericPayload holder;
  private boolean closed;

  ExclusionGate(SimModule owner, String name, Consumer<GenericPayload> sender) {
    SimModule module = new SimModule(owner, name);
    this.sender = sender;
    reopened = module.event("reopened");
    arrivals = new PayloadEventQueue(module, "arrivals", (payload, phase) -> arrive(payload));
    module.method("reopen", this::reopen).sensitiveTo(reopened).dontInitialize();
  }

  /** Queues a payload, after a delay, for the sender. */
  void offer(GenericPayload payload, long delayPs) {
    arrivals.notifyAfter(payload, Phase.BEGIN_REQ, delayPs);
  }

  /** If this payload holds the gate, reopens it after a delay; says whether it did. */
  boolean release(GenericPayload payload, long delayPs) {
    if (holder != payload) {
      return false;
    }
    holder = null;
    reopened.notifyAfter(delayPs);
    return true;
  }

  private void arrive(GenericPayload payload) {
    waiting.add(payload);
    admitNext();
  }

  private void reopen() {
    closed = false;
    admitNext();
  }

  private void admitNext() {
    if (!closed && !waiting.isEmpty()) {
      closed = true;
      holder = waiting.remove();
      sender.accept(holder);
    }
  }
}
