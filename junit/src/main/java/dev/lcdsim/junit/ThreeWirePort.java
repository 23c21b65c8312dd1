package dev.lcdsim.junit;

import dev.lcdsim.input.Suggestions;
import dev.lcdsim.kernel.Time;
import java.time.Duration;
import java.util.function.Supplier;

/**
 * A bus of clock, data and LOAD, at 500 kHz unless it is given a period. It moves the pins, since a
 * frame need not be whole bytes.
 */
public final class ThreeWirePort {
  static final long USUAL_LEVEL_PS = Time.US;

  private final Supplier<Session> session;
  private final long levelPs;

  ThreeWirePort(Supplier<Session> session, long levelPs) {
    this.session = session;
    this.levelPs = levelPs;
  }

  /** The same bus with another clock. Every setup, hold and pulse lasts half a period. */
  public ThreeWirePort withPeriod(Duration period) {
    if (period.isZero()) {
      throw new IllegalArgumentException("a clock's period must be more than 0");
    }
    return new ThreeWirePort(session, Session.picoseconds(period) / 2);
  }

  /** Shifts in bits, written first to last as 0 and 1 with any spaces, and pulses LOAD. */
  public void send(String bits) {
    if (!bits.matches("[01\\s]*")) {
      throw new IllegalArgumentException(Suggestions.quote(bits) + " is not made of 0 and 1");
    }
    PinPort pins = new PinPort(session);
    String data = session.get().fixture().pinAmong("DATA", "DATA_IN");
    for (char bit : bits.replaceAll("\\s", "").toCharArray()) {
      pins.set(data, bit - '0');
      pulse(pins, "CLOCK");
    }
    pulse(pins, "LOAD");
    session.get().passPs(levelPs);
  }

  /** Shifts in bytes, top bit first, and pulses LOAD. */
  public void write(int... bytes) {
    StringBuilder bits = new StringBuilder();
    for (byte value : Session.bytes(bytes)) {
      for (int bit = Byte.SIZE - 1; bit >= 0; bit--) {
        bits.append(value >> bit & 1);
      }
    }
    send(bits.toString());
  }

  private void pulse(PinPort pins, String pin) {
    session.get().passPs(levelPs);
    pins.set(pin, 1);
    session.get().passPs(levelPs);
    pins.set(pin, 0);
  }
}
