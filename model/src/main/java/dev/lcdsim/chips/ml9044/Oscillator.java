package dev.lcdsim.chips.ml9044;

import dev.lcdsim.chip.Conditions;
import dev.lcdsim.drive.Display;
import dev.lcdsim.input.Section;
import dev.lcdsim.kernel.Time;
import dev.lcdsim.rules.Check;
import dev.lcdsim.rules.Checks;
import dev.lcdsim.supply.Power;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The clock that paces instructions, the scan and the blink. */
final class Oscillator {
  static final String PIN = "OSC1";
  static final String SOURCE = "clock";
  static final String CLOCK = "external_clock";

  private static final double KHZ = 1e3;
  private static final double NOMINAL_HZ = 270 * KHZ;
  private static final double LEAST_CLOCK_HZ = KHZ;
  private static final double MOST_CLOCK_HZ = 100_000 * KHZ;
  private static final int CLOCKS_PER_BLINK_PHASE = 102_400;

  private static final int LEAST_DUTY_PERCENT = 45;

  private final Power power;
  private final Check stopped;
  private final boolean external;
  private final boolean onPin;

  /** The rate; on a pin, what stands in for it until the pin has had a whole period. */
  private final double steadyHz;

  private @Nullable Display display;
  private boolean wasStopped;

  Oscillator(Section settings, Conditions conditions, Power power, Checks checks) {
    this.power = power;
    stopped = checks.of(Limits.CLOCK_STOPPED);
    onPin =
        settings.section("pins").keys().stream()
            .anyMatch(key -> key.replace("_", "").equalsIgnoreCase(PIN));
    String source =
        settings.choice(
            SOURCE,
            List.of("internal", "resistor", "external"),
            settings.has(CLOCK) || onPin ? "external" : "internal");
    external = source.equals("external");
    if (!external && settings.has(CLOCK)) {
      throw settings.error(CLOCK, "it is the frequency on OSC1, which needs 'clock: external'");
    }
    if (onPin && (!external || settings.has(CLOCK))) {
      throw settings.error(
          external ? CLOCK : SOURCE, "OSC1 is wired, so the clock comes from there");
    }
    steadyHz =
        switch (source) {
          case "internal" -> conditions.corner().of(140 * KHZ, NOMINAL_HZ, 480 * KHZ);
          case "resistor" -> conditions.corner().of(175 * KHZ, NOMINAL_HZ, 350 * KHZ);
          default -> onPin ? NOMINAL_HZ : settings.hertz(CLOCK);
        };
    if (steadyHz < LEAST_CLOCK_HZ || steadyHz > MOST_CLOCK_HZ) {
      throw settings.error(CLOCK, "it is far from the chip's 125 to 480 kHz; is the unit right?");
    }
  }

  /** Becomes a display's clock, and judges a rate that the board gives. */
  void run(Display scanner, Checks checks, long timePs) {
    display = scanner;
    if (onPin) {
      scanner
          .clockFrom(PIN)
          .hzWithin(Limits.F_IN, Limits.CLOCK.least() * KHZ, Limits.CLOCK.most() * KHZ)
          .dutyAtLeast(Limits.F_DUTY, LEAST_DUTY_PERCENT);
      return;
    }
    scanner.runOscillator(0, steadyHz);
    if (external) {
      Limits.CLOCK.judge(checks.of(Limits.F_IN), timePs, steadyHz / KHZ);
    }
  }

  /** Judges an instruction, which needs the clock. One finding covers a whole stop. */
  void judgeRunning(long timePs) {
    if (!onPin || display == null) {
      return;
    }
    boolean still = display.isClockStopped(timePs);
    if (stopped.breaksIf(still && !wasStopped)) {
      stopped.report(
          timePs,
          "OSC1 has no clock, so the chip cannot execute anything",
          "start the clock before the first instruction, and keep it running");
    }
    wasStopped = still;
  }

  /** What a time that the datasheet gives for 270 kHz comes to. */
  long scalePs(long nominalPs) {
    return Math.round(nominalPs * NOMINAL_HZ / hertz());
  }

  /** Whether a blinking cell has all its dots on, as it does in every second phase. */
  boolean blinkIsDark(long timePs) {
    if (onPin && display != null) {
      return display.cycles(timePs) / CLOCKS_PER_BLINK_PHASE % 2 != 0;
    }
    long phasePs = Math.round((double) CLOCKS_PER_BLINK_PHASE * Time.S / steadyHz);
    return Math.floorDiv(timePs - power.onSincePs(), phasePs) % 2 != 0;
  }

  String frequency() {
    return Limits.CLOCK.show(hertz() / KHZ);
  }

  private double hertz() {
    return display != null && display.clockHz() > 0 ? display.clockHz() : steadyHz;
  }
}
