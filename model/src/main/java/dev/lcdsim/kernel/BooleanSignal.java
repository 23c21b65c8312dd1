package dev.lcdsim.kernel;

/** A two-state wire ({@code sc_signal<bool>}). */
public sealed class BooleanSignal extends SignalBase permits Clock {
  private final Event posedge = newEvent("posedge");
  private final Event negedge = newEvent("negedge");
  private boolean value;
  private boolean next;

  /** Creates a signal with its initial value. */
  public BooleanSignal(SimModule owner, String name, boolean initial) {
    super(owner, name);
    value = initial;
    next = initial;
  }

  /** Returns the current value. */
  public final boolean read() {
    return value;
  }

  /** Sets the value for the next delta cycle. */
  public void write(boolean newValue) {
    next = newValue;
    if (newValue != value) {
      requestUpdate();
    }
  }

  /** Returns the event of a change to true. */
  public final Event posedge() {
    return posedge;
  }

  /** Returns the event of a change to false. */
  public final Event negedge() {
    return negedge;
  }

  @Override
  protected final void update() {
    if (next != value) {
      value = next;
      announceChange();
      (value ? posedge : negedge).trigger();
    }
  }
}
