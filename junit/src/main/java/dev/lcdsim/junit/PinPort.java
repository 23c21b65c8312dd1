package dev.lcdsim.junit;

import dev.lcdsim.kernel.Logic;
import java.util.function.Supplier;

/**
 * The chip's pins, by their names: one such as {@code E} or {@code DB4}, or a bus such as {@code
 * DB}. A call takes no time, so changes with no sleep between them happen together.
 */
public final class PinPort {
  private final Supplier<Session> session;

  PinPort(Supplier<Session> session) {
    this.session = session;
  }

  /** Drives a pin to 0 or 1, or a bus to a number. */
  public PinPort set(String pin, int value) {
    int[] pins = movable(pin);
    if (value >>> pins.length != 0) {
      throw new IllegalArgumentException(
          pin + " takes 0 to " + ((1 << pins.length) - 1) + ", not " + value);
    }
    for (int bit = 0; bit < pins.length; bit++) {
      session.get().drive(pins[bit], Logic.of((value >> bit & 1) != 0));
    }
    return this;
  }

  /** Stops driving a pin or a bus. */
  public PinPort release(String pin) {
    for (int index : movable(pin)) {
      session.get().drive(index, Logic.Z);
    }
    return this;
  }

  /**
   * Samples a pin or a bus. One that nobody drives reads high. Outside its valid window the chip's
   * data comes inverted, with a {@code read-window} finding.
   */
  public int read(String pin) {
    return session.get().sample(session.get().fixture().indices(pin));
  }

  private int[] movable(String pin) {
    Fixture fixture = session.get().fixture();
    int[] pins = fixture.indices(pin);
    String joinedTo = fixture.pins().get(pins[0]).joinedTo();
    if (pin.equalsIgnoreCase(Fixture.TIED_HIGH)) {
      throw new IllegalArgumentException(pin + " is tied high");
    } else if (!joinedTo.isEmpty()) {
      throw new IllegalArgumentException(pin + " is joined to " + joinedTo + "; use that");
    }
    return pins;
  }
}
