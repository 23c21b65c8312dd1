package dev.lcdsim.kernel;

import org.jspecify.annotations.Nullable;

/** A channel whose writes take effect in the update phase ({@code sc_prim_channel}). */
public abstract class Channel {
  final Scheduler scheduler;
  @Nullable Channel nextUpdate;

  private final String name;
  private boolean updateRequested;

  /** Creates a channel inside a module. */
  protected Channel(SimModule owner, String name) {
    this.scheduler = owner.kernel().scheduler;
    this.name = owner.childName(name);
  }

  /** Returns the hierarchical name. */
  public final String name() {
    return name;
  }

  @Override
  public String toString() {
    return name;
  }

  /** Has {@link #update} called once when this evaluation phase is over. */
  protected final void requestUpdate() {
    if (!updateRequested) {
      updateRequested = true;
      scheduler.requestUpdate(this);
    }
  }

  /** Makes the writes visible. It may notify events for the next delta cycle or later. */
  protected abstract void update();

  final void performUpdate() {
    try {
      update();
    } finally {
      updateRequested = false;
    }
  }
}
