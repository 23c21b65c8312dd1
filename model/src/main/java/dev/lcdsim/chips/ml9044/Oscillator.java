package dev.lcdsim.chips.ml9044;

import dev.lcdsim.chip.Conditions;
import dev.lcdsim.input.Section;
import dev.lcdsim.kernel.Time;
import dev.lcdsim.rules.Check;
import java.util.List;

/**
 * The clock that paces instructions, the scan and the blink.
 *
 * @param startPs when the chip was powered
 */
record Oscillator(double hertz, boolean external, long startPs) {
  static final String SOURCE = "oscillator";
  static final String CLOCK = "clock";

  private static final double KHZ = 1e3;
  private static final double NOMINAL_HZ = 270 * KHZ;
  private static final double LEAST_CLOCK_HZ = KHZ;
  private static final double MOST_CLOCK_HZ = 100_000 * KHZ;
  private static final int CLOCKS_PER_BLINK_PHASE = 102_400;

  static Oscillator read(Section settings, Conditions conditions) {
    String source =
        settings.choice(
            SOURCE,
            List.of("internal", "resistor", "external"),
            settings.has(CLOCK) ? "external" : "internal");
    boolean external = source.equals("external");
    if (!external && settings.has(CLOCK)) {
      throw settings.error(
          CLOCK, "it is the frequency on OSC1, which needs 'oscillator: external'");
    }
    double hertz =
        switch (source) {
          case "internal" -> conditions.corner().of(140 * KHZ, NOMINAL_HZ, 480 * KHZ);
          case "resistor" -> conditions.corner().of(175 * KHZ, NOMINAL_HZ, 350 * KHZ);
          default -> settings.hertz(CLOCK);
        };
    if (hertz < LEAST_CLOCK_HZ || hertz > MOST_CLOCK_HZ) {
      throw settings.error(CLOCK, "it is far from the chip's 125 to 480 kHz; is the unit right?");
    }
    return new Oscillator(hertz, external, conditions.poweredAtPs());
  }

  void judgeClock(Check check, long timePs) {
    if (external) {
      Limits.CLOCK.judge(check, timePs, hertz / KHZ);
    }
  }

  /** What a time that the datasheet gives for 270 kHz comes to. */
  long scalePs(long nominalPs) {
    return Math.round(nominalPs * NOMINAL_HZ / hertz);
  }

  double frameHz(Duty duty) {
    return hertz / (duty.commons() * duty.clocksPerCommon());
  }

  /** Whether a blinking cell has all its dots on, as it does in every second phase. */
  boolean blinkIsDark(long timePs) {
    long phasePs = Math.round((double) CLOCKS_PER_BLINK_PHASE * Time.S / hertz);
    return Math.floorDiv(timePs - startPs, phasePs) % 2 != 0;
  }

  String frequency() {
    return Limits.CLOCK.show(hertz / KHZ);
  }
}
