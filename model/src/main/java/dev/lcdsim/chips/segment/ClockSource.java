package dev.lcdsim.chips.segment;

import dev.lcdsim.input.Section;
import dev.lcdsim.rules.Rule;
import java.util.List;

/**
 * Where a board takes the display clock from.
 *
 * @param onPin it is whatever the clock pin gets
 * @param steadyHz a steady external clock that stands in for that pin, or 0
 */
public record ClockSource(boolean onPin, double steadyHz) {
  public static final String CLOCK = "clock";
  public static final String EXTERNAL_CLOCK = "external_clock";

  /** A part outside its range still makes a clock, so the range is advice. */
  public static final Rule OSCILLATOR_RANGE =
      Rule.warning("oscillator-range", "a part of the oscillator outside its recommended range");

  private static final double SLOWEST_HZ = 1;
  private static final double FASTEST_HZ = 10e6;

  /**
   * Reads a chip's section.
   *
   * @param pin the clock input
   * @param parts the keys of the oscillator's parts
   */
  public static ClockSource read(Section chip, String pin, boolean slave, String... parts) {
    boolean steady = chip.has(EXTERNAL_CLOCK);
    boolean wired = chip.section("pins").has(pin);
    boolean implied = slave || steady || wired;
    boolean external =
        chip.choice(CLOCK, List.of("internal", "external"), implied ? "external" : "internal")
            .equals("external");
    if (implied && !external) {
      String which =
          slave ? "a slave" : "a chip with " + (steady ? EXTERNAL_CLOCK : pin + " wired");
      throw chip.error(CLOCK, which + " does not use its oscillator");
    } else if (steady && (slave || wired)) {
      throw chip.error(
          EXTERNAL_CLOCK,
          "it stands in for a wired " + pin + (slave ? ", but not on a slave" : ""));
    }
    for (String part : parts) {
      if (external && chip.has(part)) {
        throw chip.error(part, "it has no effect with an external clock; remove one of the two");
      }
    }
    return new ClockSource(
        external && !steady,
        steady ? runnable(chip, EXTERNAL_CLOCK, chip.hertz(EXTERNAL_CLOCK)) : 0);
  }

  /** Returns the rate that a key leads to, unless no glass could be scanned at it. */
  public static double runnable(Section chip, String key, double hz) {
    if (!(hz >= SLOWEST_HZ && hz <= FASTEST_HZ)) {
      throw chip.error(key, "it gives a display clock outside 1 Hz to 10 MHz; check its unit");
    }
    return hz;
  }

  public boolean isInternal() {
    return !onPin && steadyHz == 0;
  }
}
