package dev.lcdsim.kernel;

import org.jspecify.annotations.Nullable;

/** A reusable link from an event to a process that is dynamically sensitive to it. */
final class Waiter {
  int slot;

  private final SimProcess process;
  private @Nullable Event event;

  Waiter(SimProcess process) {
    this.process = process;
  }

  void attach(Event awaited) {
    event = awaited;
    awaited.addWaiter(this);
  }

  void detach() {
    if (event != null) {
      event.removeWaiter(this);
      event = null;
    }
  }

  void fire() {
    event = null;
    process.awaitedEventFired();
  }
}
