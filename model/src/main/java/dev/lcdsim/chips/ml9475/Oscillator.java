package dev.lcdsim.chips.ml9475;

import dev.lcdsim.chip.ChipContext;
import dev.lcdsim.chips.segment.ClockSource;
import dev.lcdsim.drive.Display;
import dev.lcdsim.input.Section;
import dev.lcdsim.rules.Check;

/** The pin OSC: an RC oscillator, or with CLKSEL high a clock input. */
final class Oscillator {
  static final String PIN = "OSC";
  static final String RESISTOR = "ro";
  static final String CAPACITOR = "co";

  private static final double USUAL_OHMS = 33e3;
  private static final double USUAL_FARADS = 22e-9;
  private static final double COEFFICIENT = 0.6;
  private static final double SPREAD = 0.23;
  private static final double OHMS_PER_KOHM = 1e3;
  private static final double NF_PER_FARAD = 1e9;

  private Oscillator() {}

  /** Gives a display the clock that the board describes. */
  static void start(ChipContext context, Display display) {
    ClockSource source = ClockSource.read(context.settings(), PIN, false, RESISTOR, CAPACITOR);
    if (source.onPin()) {
      display
          .clockFrom(PIN)
          .hzWithin(Limits.OSC_FREQUENCY, Limits.OSC_HZ.least(), Limits.OSC_HZ.most())
          .widthAtLeast(Limits.OSC_HIGH, Limits.OSC_LOW);
    } else if (source.isInternal()) {
      display.runOscillator(0, rcHz(context));
    } else {
      Limits.OSC_HZ.judge(context.checks().of(Limits.OSC_FREQUENCY), 0, source.steadyHz());
      display.runOscillator(0, source.steadyHz());
    }
  }

  private static double rcHz(ChipContext context) {
    Section chip = context.settings();
    double ohms = chip.ohms(RESISTOR, USUAL_OHMS);
    double farads = chip.farads(CAPACITOR, USUAL_FARADS);
    double coefficient = COEFFICIENT * context.conditions().corner().of(1 + SPREAD, 1, 1 - SPREAD);
    String suspect = Limits.CO_NF.contains(farads * NF_PER_FARAD) ? RESISTOR : CAPACITOR;
    double hz = ClockSource.runnable(chip, suspect, 1 / (coefficient * ohms * farads));
    Check range = context.checks().of(ClockSource.OSCILLATOR_RANGE);
    Limits.RO_KOHM.judge(range, 0, ohms / OHMS_PER_KOHM);
    Limits.CO_NF.judge(range, 0, farads * NF_PER_FARAD);
    return hz;
  }
}
