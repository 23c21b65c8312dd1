package dev.lcdsim.kernel;

/**
 * What every signal has, whatever it carries. A write becomes visible in the next delta cycle, and
 * of several writes in one evaluation phase the last wins.
 */
public abstract class SignalBase extends Channel {
  private final Event changed;
  private long changeStamp = -1;

  SignalBase(SimModule owner, String name) {
    super(owner, name);
    changed = newEvent("changed");
  }

  /** Returns the event of any change of value ({@code value_changed_event}). */
  public final Event changed() {
    return changed;
  }

  /** Returns whether the value changed in the update phase just past ({@code event()}). */
  public final boolean justChanged() {
    return changeStamp == scheduler.stamp;
  }

  final Event newEvent(String role) {
    return new Event(scheduler, name() + "." + role);
  }

  // No process runs between the update and delta notification phases, so a signal triggers its
  // events at once instead of queueing them.
  final void announceChange() {
    changeStamp = scheduler.stamp;
    changed.trigger();
  }
}
