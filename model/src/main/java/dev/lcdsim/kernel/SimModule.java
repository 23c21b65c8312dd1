package dev.lcdsim.kernel;

import static dev.lcdsim.kernel.SimProcess.NO_TIMEOUT;

/**
 * A named part of the model that owns events, processes, ports and other modules ({@code
 * sc_module}). Extend it, or use it as it is.
 *
 * <p>{@code waitFor} and {@code nextTrigger} act on the calling process, whichever module owns it.
 */
public class SimModule {
  private final Kernel kernel;
  private final Scheduler scheduler;
  private final String name;

  /** Creates a top-level module. A name is not empty and has no dot. */
  public SimModule(Kernel kernel, String name) {
    this.kernel = kernel;
    this.scheduler = kernel.scheduler;
    this.name = checkName(name);
  }

  /** Creates a module inside another. */
  public SimModule(SimModule parent, String name) {
    this.kernel = parent.kernel;
    this.scheduler = parent.scheduler;
    this.name = parent.childName(name);
  }

  /** Returns the kernel that runs this module. */
  public final Kernel kernel() {
    return kernel;
  }

  /** Returns the hierarchical name, such as {@code board.lcd.bus}. */
  public final String name() {
    return name;
  }

  /** Returns the hierarchical name of something inside this module. */
  public final String childName(String child) {
    return name + "." + checkName(child);
  }

  /** Returns the simulated time in picoseconds. */
  public final long now() {
    return scheduler.nowPs;
  }

  /** Creates an event. */
  public final Event event(String eventName) {
    return new Event(scheduler, childName(eventName));
  }

  /** Creates a method process, runnable at once unless told {@code dontInitialize}. */
  public final MethodProcess method(String processName, Runnable body) {
    return new MethodProcess(scheduler, childName(processName), body);
  }

  /** Creates a thread process, runnable at once unless told {@code dontInitialize}. */
  public final ThreadProcess thread(String processName, Runnable body) {
    return new ThreadProcess(scheduler, childName(processName), body);
  }

  /** Runs an action as the next run call begins ({@code end_of_elaboration}). */
  public final void beforeRun(Runnable action) {
    scheduler.beforeRun(action);
  }

  /** Returns whether the caller is a thread process, and so may call {@code waitFor}. */
  public final boolean canWait() {
    return scheduler.inThreadProcess();
  }

  /** Suspends the calling thread process until its static sensitivity triggers it. */
  public final void waitFor() {
    scheduler.currentThread().waitFor(NO_TIMEOUT, null, null);
  }

  /** Suspends the calling thread process for a time; zero is one delta cycle. */
  public final void waitFor(long delayPs) {
    scheduler.currentThread().waitFor(checked(delayPs), null, null);
  }

  /** Suspends the calling thread process until an event. */
  public final void waitFor(Event event) {
    scheduler.currentThread().waitFor(NO_TIMEOUT, checked(event), null);
  }

  /** Suspends the calling thread process until a list is satisfied. */
  public final void waitFor(EventList events) {
    scheduler.currentThread().waitFor(NO_TIMEOUT, null, checked(events));
  }

  /** Suspends the calling thread process until an event or a time-out; see {@link #timedOut}. */
  public final void waitFor(long timeoutPs, Event event) {
    scheduler.currentThread().waitFor(checked(timeoutPs), checked(event), null);
  }

  /** Suspends the calling thread process until a list is satisfied or a time-out. */
  public final void waitFor(long timeoutPs, EventList events) {
    scheduler.currentThread().waitFor(checked(timeoutPs), null, checked(events));
  }

  /** Undoes an earlier {@code nextTrigger} of this activation. */
  public final void nextTrigger() {
    scheduler.currentMethod().nextTrigger(NO_TIMEOUT, null, null);
  }

  /** Runs the calling method process next after a time, in place of its static sensitivity. */
  public final void nextTrigger(long delayPs) {
    scheduler.currentMethod().nextTrigger(checked(delayPs), null, null);
  }

  /** Runs the calling method process next on an event. */
  public final void nextTrigger(Event event) {
    scheduler.currentMethod().nextTrigger(NO_TIMEOUT, checked(event), null);
  }

  /** Runs the calling method process next when a list is satisfied. */
  public final void nextTrigger(EventList events) {
    scheduler.currentMethod().nextTrigger(NO_TIMEOUT, null, checked(events));
  }

  /** Runs the calling method process next on an event or a time-out; see {@link #timedOut}. */
  public final void nextTrigger(long timeoutPs, Event event) {
    scheduler.currentMethod().nextTrigger(checked(timeoutPs), checked(event), null);
  }

  /** Runs the calling method process next when a list is satisfied or on a time-out. */
  public final void nextTrigger(long timeoutPs, EventList events) {
    scheduler.currentMethod().nextTrigger(checked(timeoutPs), null, checked(events));
  }

  /** Returns whether the calling process woke because the events it waited for came too late. */
  public final boolean timedOut() {
    return scheduler.currentProcess().timedOut();
  }

  @Override
  public String toString() {
    return name;
  }

  private long checked(long delayPs) {
    return scheduler.timeAfter(delayPs) - scheduler.nowPs;
  }

  private Event checked(Event event) {
    event.checkBelongsTo(scheduler);
    return event;
  }

  private EventList checked(EventList list) {
    list.events[0].checkBelongsTo(scheduler);
    return list;
  }

  private static String checkName(String name) {
    if (name.isEmpty() || name.indexOf('.') >= 0) {
      throw new IllegalArgumentException(
          "\"" + name + "\" cannot be a name: it must not be empty or contain a dot");
    }
    return name;
  }
}
