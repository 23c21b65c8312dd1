package dev.lcdsim.chips.ml9059;

import dev.lcdsim.chip.Conditions;
import dev.lcdsim.chips.graphic.Circuit;
import dev.lcdsim.drive.Display;
import dev.lcdsim.rules.Check;
import dev.lcdsim.rules.Checks;
import java.util.List;
import java.util.Optional;

/** The oscillator and the display timing generator, with the pins CL, FR, FRS and DOF. */
final class Timing {
  static final List<String> PINS = List.of("CL", "FR", "FRS", "DOF");

  private static final double SLOW_HZ = 21_000;
  private static final double TYPICAL_HZ = 33_000;
  private static final double FAST_HZ = 47_000;
  private static final double HZ_PER_KHZ = 1000;
  private static final int CLOCKS_PER_LINE = 4;

  /** A line takes eight oscillations, or four clocks on CL, so CL must be half the oscillator. */
  private static final int OSCILLATIONS_PER_CLOCK = 2;

  static final double TYPICAL_CLOCK_HZ = TYPICAL_HZ / OSCILLATIONS_PER_CLOCK;

  private final Display display;
  private final Registers registers;
  private final Circuit circuit;
  private final Check lineReversal;
  private final double clockHz;
  private boolean resetting;
  private boolean asleep;
  private int reversalLines;

  Timing(
      Display display,
      Drive drive,
      Registers registers,
      Circuit circuit,
      Conditions conditions,
      Checks checks) {
    this.display = display;
    this.registers = registers;
    this.circuit = circuit;
    lineReversal = checks.of(Limits.LINE_REVERSAL);
    clockHz =
        circuit.externalClockHz() > 0
            ? circuit.externalClockHz()
            : conditions.corner().of(SLOW_HZ, TYPICAL_HZ, FAST_HZ) / OSCILLATIONS_PER_CLOCK;
    if (circuit.externalClockHz() > 0) {
      Limits.CLOCK_KHZ.judge(
          checks.of(Limits.EXTERNAL_CLOCK),
          Math.max(0, conditions.poweredAtPs()),
          clockHz / HZ_PER_KHZ);
    }
    display.setLines(0, Drive.ROWS, CLOCKS_PER_LINE);
    if (circuit.clockOnPin()) {
      display
          .clockFrom("CL")
          .hzWithin(
              Limits.EXTERNAL_CLOCK,
              Limits.CLOCK_KHZ.least() * HZ_PER_KHZ,
              Limits.CLOCK_KHZ.most() * HZ_PER_KHZ);
    } else {
      display.runOscillator(0, clockHz);
      display.clockOut("CL");
    }
    long delayPs = checks.limitPs(Limits.FR_DELAY);
    if (circuit.slave()) {
      display.follow("FR", Display.Mark.EITHER).polarityFrom("FR").blankingFrom("DOF");
    } else {
      display.output("FR", delayPs, timePs -> resetting || display.polarity(timePs));
      display.output(
          "DOF", 0, timePs -> resetting || (registers.displayOn && !registers.powerSave));
    }
    // A slave's FRS follows an FR that is late already.
    display.output(
        "FRS",
        circuit.slave() ? 0 : delayPs,
        timePs -> resetting || display.polarity(timePs) != drive.isIndicatorLit(timePs));
  }

  boolean isResetting() {
    return resetting;
  }

  void setResetting(boolean low, long timePs) {
    display.beforeChange(timePs);
    resetting = low;
    update(timePs);
  }

  /** Follows the registers after a command or a reset. */
  void update(long timePs) {
    boolean sleeps = registers.powerSave && !registers.indicatorOn;
    if (!circuit.clockOnPin() && sleeps && !asleep) {
      display.stopOscillator(timePs);
    } else if (!circuit.clockOnPin() && !sleeps && asleep) {
      display.runOscillator(timePs, clockHz);
    }
    asleep = sleeps;
    display.hold(timePs, resetting || (asleep && circuit.clockOnPin()));
    int lines = registers.lineReversal ? registers.reversalLines : 0;
    if (lines != reversalLines) {
      display.setInversion(timePs, lines);
      if (reversalLines == 0 && lineReversal.breaksIf(circuit.slave() || display.leads("FR"))) {
        lineReversal.report(
            timePs,
            "line reversal cannot be used in a cascade, where FR also marks the frames",
            "keep frame reversal (D0H) on every chip of the cascade");
      }
      reversalLines = lines;
    }
  }

  /** What keeps a panel dark whose own registers and supply would show it. */
  Optional<String> whyDark(long timePs) {
    if (display.isBlankedByMaster()) {
      return Optional.of("DOF low");
    }
    return display.isClockStopped(timePs) ? Optional.of("no clock") : Optional.empty();
  }
}
