package dev.lcdsim.kernel;

/** A signal that carries an {@code int} without boxing. */
public final class IntSignal extends SignalBase {
  private int value;
  private int next;

  /** Creates a signal with its initial value. */
  public IntSignal(SimModule owner, String name, int initial) {
    super(owner, name);
    value = initial;
    next = initial;
  }

  /** Returns the current value. */
  public int read() {
    return value;
  }

  /** Sets the value for the next delta cycle. */
  public void write(int newValue) {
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
