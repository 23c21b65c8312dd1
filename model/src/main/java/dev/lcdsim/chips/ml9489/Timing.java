package dev.lcdsim.chips.ml9489;

import dev.lcdsim.chip.ChipContext;
import dev.lcdsim.chips.segment.ClockSource;
import dev.lcdsim.chips.segment.Multiplexing;
import dev.lcdsim.chips.segment.SegmentPanel;
import dev.lcdsim.drive.ClockInput;
import dev.lcdsim.drive.Display;
import dev.lcdsim.drive.DriveRules;
import dev.lcdsim.input.Section;
import dev.lcdsim.rules.Check;
import dev.lcdsim.rules.Checks;
import java.util.List;

/** The oscillator, and the pins OSC1, CKO and SYNCB that join a cascade. */
final class Timing {
  static final List<String> PINS = List.of("OSC1", "CKO", "SYNCB");
  static final String ROLE = "role";
  static final String RESISTOR = "rf";

  // The oscillator's figures are those with (F1, F0) = (0, 1).
  private static final double RATED_FRAME_HZ = 150;
  private static final double SLOW_HZ = 18_000;
  private static final double TYPICAL_HZ = 28_800;
  private static final double FAST_HZ = 44_000;
  private static final double COEFFICIENT_FARADS = 73.8e-12;
  private static final int OSCILLATIONS_PER_CLOCK = 8;
  private static final double OHMS_PER_KOHM = 1e3;

  private final Display display;
  private final Checks checks;

  /** The display clock at the rated frame rate, or 0 with an external clock. */
  private final double ratedClockHz;

  Timing(ChipContext context, Display display) {
    this.display = display;
    checks = context.checks();
    Section chip = context.settings();
    boolean slave = chip.choice(ROLE, List.of("master", "slave"), "master").equals("slave");
    ClockSource source = ClockSource.read(chip, "OSC1", slave, RESISTOR);
    ratedClockHz = source.isInternal() ? ratedClockHz(context) : 0;
    if (source.onPin()) {
      ClockInput input =
          display
              .clockFrom("OSC1")
              .periodAtLeast(Limits.OSC_PERIOD)
              .widthAtLeast(Limits.OSC_WIDTH, Limits.OSC_WIDTH);
      display.output("CKO", 0, timePs -> !slave && input.isHigh());
    } else {
      display.clockOut("CKO");
    }
    if (source.steadyHz() > 0) {
      Limits.OSC_HZ.judge(checks.of(Limits.OSC_PERIOD), 0, source.steadyHz());
      display.runOscillator(0, source.steadyHz());
    }
    if (slave) {
      display.follow("SYNCB", Display.Mark.FALL);
    } else {
      display.framePulseOut("SYNCB");
    }
  }

  /** Sets the oscillator for a typical frame rate. An external clock takes no notice. */
  void setFrameRate(int hz, long timePs) {
    if (ratedClockHz > 0) {
      display.runOscillator(timePs, ratedClockHz * hz / RATED_FRAME_HZ);
    }
  }

  /** Compares a slave with its master. Every duty has 24 clocks a frame, so SYNCB cannot tell. */
  void judgeCascade(Multiplexing own) {
    if (!(display.master() instanceof SegmentPanel master)) {
      return;
    }
    Multiplexing led = master.multiplexing();
    Check outOfStep = checks.of(DriveRules.OUT_OF_STEP);
    Check cascade = checks.of(Limits.CASCADE);
    if (outOfStep.breaksIf(own.lines() != led.lines())) {
      outOfStep.reportState(
          0,
          "the slave's duty is " + own.dutyText() + " and its master's " + led.dutyText(),
          "give every chip of the cascade the same duty");
    } else if (cascade.breaksIf(!own.biasText().equals(led.biasText()))) {
      cascade.reportState(
          0,
          "the slave's bias is " + own.biasText() + " and its master's " + led.biasText(),
          "give every chip of the cascade the same bias");
    }
    if (cascade.breaksIf(master.addSlave() >= Limits.MOST_CHIPS)) {
      cascade.reportState(
          0,
          "the cascade has more than " + Limits.MOST_CHIPS + " chips",
          "start a second cascade, with a master and a bus of its own");
    }
  }

  private double ratedClockHz(ChipContext context) {
    Section chip = context.settings();
    double hz = TYPICAL_HZ / OSCILLATIONS_PER_CLOCK;
    if (chip.has(RESISTOR)) {
      double ohms = chip.ohms(RESISTOR);
      hz =
          ClockSource.runnable(
              chip, RESISTOR, 1 / (COEFFICIENT_FARADS * ohms) / OSCILLATIONS_PER_CLOCK);
      Limits.RF_KOHM.judge(checks.of(ClockSource.OSCILLATOR_RANGE), 0, ohms / OHMS_PER_KOHM);
    }
    return hz * context.conditions().corner().of(SLOW_HZ, TYPICAL_HZ, FAST_HZ) / TYPICAL_HZ;
  }
}
