package dev.lcdsim.kernel;

import org.jspecify.annotations.Nullable;

/** A process whose body runs to its end each time it is triggered ({@code SC_METHOD}). */
public final class MethodProcess extends SimProcess {
  // The last nextTrigger of an activation wins, so it takes effect only when the body returns.
  private boolean hasNextTrigger;
  private long nextTimeoutPs;
  private @Nullable Event nextEvent;
  private @Nullable EventList nextList;

  MethodProcess(Scheduler scheduler, String name, Runnable body) {
    super(scheduler, name, body);
  }

  /** Adds events to the static sensitivity. */
  public MethodProcess sensitiveTo(Event... events) {
    addSensitivity(events);
    return this;
  }

  /** Adds an event of the channel that a port is, or will be, bound to. */
  public MethodProcess sensitiveTo(EventFinder finder) {
    finder.whenFound(this::addSensitivity);
    return this;
  }

  /** Waits for the static sensitivity instead of running once at the start. */
  public MethodProcess dontInitialize() {
    skipInitialization();
    return this;
  }

  void activate() {
    body.run();
    if (hasNextTrigger) {
      hasNextTrigger = false;
      awaitDynamic(nextTimeoutPs, nextEvent, nextList);
    } else {
      awaitStatic();
    }
  }

  void nextTrigger(long timeoutPs, @Nullable Event event, @Nullable EventList list) {
    hasNextTrigger = timeoutPs != NO_TIMEOUT || event != null || list != null;
    nextTimeoutPs = timeoutPs;
    nextEvent = event;
    nextList = list;
  }

  @Override
  void failed() {
    hasNextTrigger = false;
    awaitStatic();
  }
}
