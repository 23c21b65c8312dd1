package dev.lcdsim.kernel;

import java.util.function.Consumer;

/** An event of the channel behind a port that may not be bound yet; see {@link Port#event}. */
public final class EventFinder {
  private final Consumer<Consumer<Event>> subscription;

  EventFinder(Consumer<Consumer<Event>> subscription) {
    this.subscription = subscription;
  }

  void whenFound(Consumer<Event> action) {
    subscription.accept(action);
  }
}
