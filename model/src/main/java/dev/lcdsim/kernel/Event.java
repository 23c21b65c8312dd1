package dev.lcdsim.kernel;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Something that processes wait for ({@code sc_event}). It has at most one pending notification: of
 * two, the earlier survives.
 */
public final class Event {
  private static final long NOT_PENDING = Long.MIN_VALUE;
  private static final long NEXT_DELTA = -1;

  /** A link in the list of statically sensitive processes. */
  private static final class Sensitive {
    final SimProcess process;
    @Nullable Sensitive next;

    Sensitive(SimProcess process) {
      this.process = process;
    }
  }

  final Scheduler scheduler;

  // Where the pending notification is filed.
  int bagId;
  int slot;

  private final String name;

  /** The process whose time-out this is, and which alone waits for it. */
  private final @Nullable SimProcess sleeper;

  private long duePs = NOT_PENDING;
  private @Nullable Sensitive firstSensitive;
  private @Nullable Sensitive lastSensitive;
  private Waiter[] waiters = {};
  private int waiterCount;

  Event(Scheduler scheduler, String name) {
    this(scheduler, name, null);
  }

  Event(Scheduler scheduler, String name, @Nullable SimProcess sleeper) {
    this.sleeper = sleeper;
    this.scheduler = scheduler;
    this.name = name;
  }

  /** Returns the hierarchical name. */
  public String name() {
    return name;
  }

  /**
   * Makes the processes that wait for this event runnable in this evaluation phase, and cancels any
   * pending notification. The calling process does not trigger itself.
   */
  public void notifyNow() {
    cancel();
    trigger();
  }

  /** Notifies in the next delta cycle. */
  public void notifyDelta() {
    if (duePs != NEXT_DELTA) {
      cancel();
      duePs = NEXT_DELTA;
      scheduler.deltaEvents.add(this);
    }
  }

  /** Notifies after a delay, unless an earlier notification is pending. Zero means next delta. */
  public void notifyAfter(long delayPs) {
    if (delayPs == 0) {
      notifyDelta();
      return;
    }
    long timePs = scheduler.timeAfter(delayPs);
    if (duePs != NOT_PENDING) {
      if (duePs <= timePs) {
        return;
      }
      scheduler.timed.remove(this);
    }
    duePs = timePs;
    scheduler.timed.add(this, timePs);
  }

  /** Withdraws the pending notification, if there is one. */
  public void cancel() {
    if (duePs == NOT_PENDING) {
      return;
    }
    if (duePs == NEXT_DELTA) {
      scheduler.deltaEvents.remove(this);
    } else {
      scheduler.timed.remove(this);
    }
    duePs = NOT_PENDING;
  }

  /** Returns whether a delta or timed notification is pending. */
  public boolean isPending() {
    return duePs != NOT_PENDING;
  }

  @Override
  public String toString() {
    return name;
  }

  void fire() {
    duePs = NOT_PENDING;
    if (sleeper == null) {
      trigger();
    } else {
      sleeper.timeoutFired();
    }
  }

  void trigger() {
    for (Sensitive each = firstSensitive; each != null; each = each.next) {
      each.process.staticEventFired();
    }
    if (waiterCount != 0) {
      fireWaiters();
    }
  }

  private void fireWaiters() {
    for (int i = 0; i < waiterCount; i++) {
      waiters[i].fire();
    }
    waiterCount = 0;
  }

  void checkBelongsTo(Scheduler expected) {
    if (scheduler != expected) {
      throw new IllegalArgumentException("event " + name + " belongs to another kernel");
    }
  }

  void addSensitive(SimProcess process) {
    Sensitive added = new Sensitive(process);
    if (lastSensitive == null) {
      firstSensitive = added;
    } else {
      lastSensitive.next = added;
    }
    lastSensitive = added;
  }

  void addWaiter(Waiter waiter) {
    if (waiterCount == waiters.length) {
      waiters = Arrays.copyOf(waiters, 2 * waiterCount + 1);
    }
    waiter.slot = waiterCount;
    waiters[waiterCount++] = waiter;
  }

  void removeWaiter(Waiter waiter) {
    Waiter last = waiters[--waiterCount];
    last.slot = waiter.slot;
    waiters[waiter.slot] = last;
  }
}
