package dev.lcdsim.kernel;

import org.jspecify.annotations.Nullable;

/** A process whose body runs once and may wait as it goes ({@code SC_THREAD}). */
public final class ThreadProcess extends SimProcess {
  final ThreadRelay.Seat seat = new ThreadRelay.Seat();

  private final Event terminated;
  private boolean isTerminated;

  ThreadProcess(Scheduler scheduler, String name, Runnable body) {
    super(scheduler, name, body);
    terminated = new Event(scheduler, name + ".terminated");
  }

  /** Adds events to the static sensitivity, which {@link SimModule#waitFor()} waits for. */
  public ThreadProcess sensitiveTo(Event... events) {
    addSensitivity(events);
    return this;
  }

  /** Adds an event of the channel that a port is, or will be, bound to. */
  public ThreadProcess sensitiveTo(EventFinder finder) {
    finder.whenFound(this::addSensitivity);
    return this;
  }

  /** Starts the body on the static sensitivity instead of at once. */
  public ThreadProcess dontInitialize() {
    skipInitialization();
    return this;
  }

  /** Returns the event that is notified, immediately, when the body returns or throws. */
  public Event terminated() {
    return terminated;
  }

  /** Returns whether the body has returned or thrown. */
  public boolean isTerminated() {
    return isTerminated;
  }

  void waitFor(long timeoutPs, @Nullable Event event, @Nullable EventList list) {
    if (event != null || list != null) {
      awaitDynamic(timeoutPs, event, list);
    } else if (timeoutPs == NO_TIMEOUT) {
      awaitStatic();
    } else if (timeoutPs > 0 && scheduler.sleepInPlaceUntil(scheduler.nowPs + timeoutPs)) {
      sleptInPlace();
      return;
    } else {
      awaitDynamic(timeoutPs, null, null);
    }
    scheduler.relay.suspend(this);
  }

  void terminate() {
    isTerminated = true;
    terminated.notifyNow();
  }

  @Override
  void failed() {
    terminate();
  }
}
