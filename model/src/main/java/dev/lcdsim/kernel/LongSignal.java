package dev.lcdsim.kernel;

/** A signal that carries a {@code long} without boxing. */
public final class LongSignal extends SignalBase {
  private long value;
  private long next;

  /** Creates a signal with its initial value. */
  public LongSignal(SimModule owner, String name, long initial) {
    super(owner, name);
    value = initial;
    next = initial;
  }

  /** Returns the current value. */
  public long read() {
    return value;
  }

  /** Sets the value for the next delta cycle. */
  public void write(long newValue) {
    next = newValue;
    if (newValue != value) {
      requestUpdate();
    }
  }

  @Override
  protected void update() {
    if (next != value) {
      value = next;
      announceChange();
    }
  }
}
