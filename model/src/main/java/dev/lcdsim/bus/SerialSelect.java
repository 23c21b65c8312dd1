package dev.lcdsim.bus;

import static dev.lcdsim.rules.Check.NEVER;

import dev.lcdsim.rules.Checks;
import dev.lcdsim.rules.IntervalCheck;
import dev.lcdsim.rules.Rule;

/**
 * Chip select on a serial bus: setup to the first rising clock edge, and hold from the last. An
 * edge at the very moment of selecting or deselecting counts, with a setup or hold of zero.
 */
public final class SerialSelect {
  private final Levels select;
  private final IntervalCheck setup;
  private final IntervalCheck hold;
  private long selectedPs = NEVER;

  public SerialSelect(
      Pins pins, Levels select, int clock, Rule setupRule, Rule holdRule, Checks checks) {
    this.select = select;
    String name = pins.names(clock);
    setup =
        checks.interval(
            setupRule,
            name + " first rose %s after the chip was selected",
            "select the chip %s earlier");
    hold =
        checks.interval(
            holdRule,
            "the chip was deselected %s after " + name + " last rose",
            "keep the chip selected %s longer");
  }

  /** Begins a moment, and returns whether the chip heeds its clock in it. */
  public boolean enter(Instant instant) {
    if (instant.is(select) && !instant.was(select)) {
      selectedPs = (instant.changed() & select.pins()) != 0 ? instant.timePs() : NEVER;
    }
    return instant.is(select) || instant.was(select);
  }

  /** A rising edge has clocked in a bit. */
  public void clocked(long timePs) {
    setup.judge(selectedPs, timePs);
    selectedPs = NEVER;
  }

  /** Ends a moment, and returns whether it deselected the chip; that restarts the clock. */
  public boolean leave(Instant instant, SerialClock clock) {
    boolean deselected = instant.was(select) && !instant.is(select);
    if (deselected) {
      hold.judge(clock.rosePs(), instant.timePs());
      clock.restart();
    }
    return deselected;
  }

  /** The longer of its two limits. */
  public long longestLimitPs() {
    return Math.max(setup.limitPs(), hold.limitPs());
  }
}
