package dev.lcdsim.kernel;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** What method and thread processes share: static and dynamic sensitivity. */
abstract sealed class SimProcess permits MethodProcess, ThreadProcess {
  static final long NO_TIMEOUT = -1;

  final Scheduler scheduler;
  final Runnable body;
  @Nullable SimProcess nextRunnable;

  private final RunQueue runnable;
  private final String name;
  private final Event timeout;
  private Waiter[] waiters = {};
  private int waiterCount;
  private int eventsNeeded;
  private boolean timedOut;
  private boolean skipsInitialization;

  /** False while the process is runnable, running, dynamically sensitive or finished. */
  private boolean awaitsStatic;

  SimProcess(Scheduler scheduler, String name, Runnable body) {
    this.scheduler = scheduler;
    this.name = name;
    this.body = body;
    timeout = new Event(scheduler, name + ".timeout", this);
    runnable = scheduler.runnable;
    runnable.add(this);
  }

  /** Returns the hierarchical name. */
  public String name() {
    return name;
  }

  @Override
  public String toString() {
    return name;
  }

  /** Tidies up after the body has thrown. */
  abstract void failed();

  final void addSensitivity(Event... events) {
    for (Event event : events) {
      event.checkBelongsTo(scheduler);
      event.addSensitive(this);
    }
  }

  final void skipInitialization() {
    if (!skipsInitialization) {
      if (!runnable.withdraw(this)) {
        throw new IllegalStateException("dontInitialize comes too late: " + name + " has started");
      }
      skipsInitialization = true;
      awaitsStatic = true;
    }
  }

  final boolean timedOut() {
    return timedOut;
  }

  final void awaitStatic() {
    awaitsStatic = true;
    timedOut = false;
  }

  /** Waits for an event or a list, if either is given, or until the time-out, if that is. */
  final void awaitDynamic(long timeoutPs, @Nullable Event event, @Nullable EventList list) {
    if (event != null) {
      attach(event);
      eventsNeeded = 1;
    } else if (list != null) {
      for (Event listed : list.events) {
        attach(listed);
      }
      eventsNeeded = list.needed;
    }
    if (timeoutPs != NO_TIMEOUT) {
      timeout.notifyAfter(timeoutPs);
    }
  }

  final void sleptInPlace() {
    timedOut = false;
  }

  final void staticEventFired() {
    if (awaitsStatic) {
      awaitsStatic = false;
      runnable.add(this);
    }
  }

  final void awaitedEventFired() {
    if (--eventsNeeded == 0) {
      timeout.cancel();
      timedOut = false;
      wake();
    }
  }

  final void timeoutFired() {
    timedOut = waiterCount > 0;
    wake();
  }

  private void wake() {
    if (waiterCount != 0) {
      for (int i = 0; i < waiterCount; i++) {
        waiters[i].detach();
      }
      waiterCount = 0;
    }
    runnable.add(this);
  }

  private void attach(Event event) {
    if (waiterCount == waiters.length) {
      waiters = Arrays.copyOf(waiters, waiterCount + 1);
      waiters[waiterCount] = new Waiter(this);
    }
    waiters[waiterCount++].attach(event);
  }
}
