package dev.lcdsim.kernel;

/**
 * A signal that carries objects ({@code sc_signal<T>}).
 *
 * @param <T> an immutable type; {@code equals} decides what is a change
 */
public final class Signal<T> extends SignalBase {
  private T value;
  private T next;

  /** Creates a signal with its initial value. */
  public Signal(SimModule owner, String name, T initial) {
    super(owner, name);
    value = initial;
    next = initial;
  }

  /** Returns the current value. */
  public T read() {
    return value;
  }

  /** Sets the value for the next delta cycle. */
  public void write(T newValue) {
    next = newValue;
    requestUpdate();
  }

  @Override
  protected void update() {
    if (!value.equals(next)) {
      value = next;
      announceChange();
    }
  }
}
