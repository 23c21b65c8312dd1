package dev.lcdsim.chips.graphic;

import static dev.lcdsim.rules.Check.NEVER;

import dev.lcdsim.bus.Instant;
import dev.lcdsim.bus.Pins;
import dev.lcdsim.kernel.Event;

/** Hides the low pulses of a pin that are no wider than a limit. X and Z count as high. */
final class NoiseFilter {
  interface Listener {
    /**
     * Takes a change.
     *
     * @param edgePs when the pin changed; NEVER for its first value
     * @param timePs when that came through the filter
     */
    void changed(boolean low, long edgePs, long timePs);
  }

  private final Pins pins;
  private final int pin;
  private final long widestPs;
  private final Listener listener;
  private final Event due;
  private boolean low;

  /** When the pin fell, while that may still be noise. */
  private long fellPs = NEVER;

  /** With a limit of 0 every change passes at once. */
  NoiseFilter(Pins pins, int pin, long widestPs, Listener listener) {
    this.pins = pins;
    this.pin = pin;
    this.widestPs = widestPs;
    this.listener = listener;
    due = pins.event("filterDue");
    pins.method("filter", this::wake).sensitiveTo(due).dontInitialize();
  }

  void step(Instant instant) {
    long timePs = instant.timePs();
    settle(timePs);
    if (low == ((instant.low() & pin) != 0)) {
      return;
    }
    low = !low;
    boolean isEdge = (instant.changed() & pin) != 0;
    if (low && isEdge && widestPs > 0) {
      fellPs = timePs;
      due.cancel();
      due.notifyAfter(Math.max(1, timePs + widestPs + 1 - pins.now()));
    } else if (fellPs != NEVER) {
      fellPs = NEVER;
    } else {
      listener.changed(low, isEdge ? timePs : NEVER, timePs);
    }
  }

  /** Lets a fall through that has outlasted the limit by a time. */
  void settle(long timePs) {
    if (fellPs != NEVER && timePs - fellPs > widestPs) {
      long edgePs = fellPs;
      fellPs = NEVER;
      listener.changed(true, edgePs, edgePs + widestPs);
    }
  }

  private void wake() {
    pins.playPast();
    settle(pins.now());
  }
}
