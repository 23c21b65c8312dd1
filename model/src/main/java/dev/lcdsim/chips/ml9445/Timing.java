package dev.lcdsim.chips.ml9445;

import dev.lcdsim.chip.Conditions;
import dev.lcdsim.chips.graphic.Circuit;
import dev.lcdsim.drive.Display;
import dev.lcdsim.kernel.Time;
import dev.lcdsim.rules.Check;
import dev.lcdsim.rules.Checks;
import dev.lcdsim.rules.Finding;
import java.util.List;

/** The oscillator and the display timing generator, with the pins CL, FR, SYNC and DOF. */
final class Timing {
  static final List<String> PINS = List.of("CL", "FR", "SYNC", "DOF");

  private static final double SLOW_HZ = 666_000;
  private static final double TYPICAL_HZ = 832_000;
  private static final double FAST_HZ = 998_000;
  private static final int CLOCKS_PER_LINE = 16;

  /** From so many lines up, the oscillator is slowed by a factor, besides its divider. */
  private record Prescaler(int leastLines, double factor) {}

  private static final List<Prescaler> PRESCALERS =
      List.of(
          new Prescaler(50, 1),
          new Prescaler(34, 2.0 / 3),
          new Prescaler(18, 1.0 / 2),
          new Prescaler(0, 1.0 / 4));

  private final Display display;
  private final Registers registers;
  private final Circuit circuit;
  private final double oscillatorHz;
  private boolean resetting;
  private boolean running;
  private double clockHz;

  Timing(
      Display display, Registers registers, Circuit circuit, Conditions conditions, Checks checks) {
    this.display = display;
    this.registers = registers;
    this.circuit = circuit;
    oscillatorHz = conditions.corner().of(SLOW_HZ, TYPICAL_HZ, FAST_HZ);
    if (circuit.clockOnPin()) {
      display.clockFrom("CL").periodAtLeast(Limits.EXTERNAL_CLOCK);
    } else {
      display.clockOut("CL");
    }
    if (circuit.externalClockHz() > 0) {
      judgeSteadyClock(checks, Math.max(0, conditions.poweredAtPs()));
    }
    if (circuit.slave()) {
      display.follow("SYNC", Display.Mark.RISE).polarityFrom("FR").blankingFrom("DOF");
    } else {
      display.output("FR", checks.limitPs(Limits.FR_DELAY), display::polarity);
      display.output("SYNC", 0, timePs -> !display.isHeld() && display.line(timePs) == 0);
      display.output("DOF", 0, timePs -> registers.displayOn && !registers.powerSave);
    }
    update(0);
  }

  void setResetting(boolean low, long timePs) {
    resetting = low;
    update(timePs);
  }

  /** Follows the registers after a command or a reset. */
  void update(long timePs) {
    if (!circuit.clockOnPin()) {
      updateOscillator(timePs);
    }
    display.setLines(timePs, registers.lines, CLOCKS_PER_LINE);
    display.setInversion(timePs, registers.lineInversion ? registers.inversionLines : 0);
    display.hold(timePs, resetting || (registers.powerSave && circuit.clockOnPin()));
  }

  /** Whether the scan stands because firmware has not started the oscillator. */
  boolean isOscillatorOff() {
    return !circuit.clockOnPin() && circuit.externalClockHz() == 0 && !registers.oscillatorOn;
  }

  private void updateOscillator(long timePs) {
    double hz = circuit.externalClockHz() > 0 ? circuit.externalClockHz() : dividedHz();
    boolean runs = !isOscillatorOff() && !registers.powerSave;
    if (hz != clockHz || runs != running) {
      // A stopped oscillator is given its rate too, for the frame rate that is reported.
      display.runOscillator(timePs, hz);
      if (!runs) {
        display.stopOscillator(timePs);
      }
    }
    clockHz = hz;
    running = runs;
  }

  private double dividedHz() {
    int index = 0;
    while (registers.lines < PRESCALERS.get(index).leastLines()) {
      index++;
    }
    return oscillatorHz * PRESCALERS.get(index).factor() / Fields.divider(registers.divider);
  }

  private void judgeSteadyClock(Checks checks, long fromPs) {
    Check check = checks.of(Limits.EXTERNAL_CLOCK);
    checks.apartFromBus(Limits.EXTERNAL_CLOCK);
    long limitPs = checks.limitPs(Limits.EXTERNAL_CLOCK);
    long periodPs = Math.round(Math.min(Time.S, Time.S / circuit.externalClockHz()));
    if (check.isShorter(fromPs, fromPs + periodPs, limitPs)) {
      check.reportState(
          new Finding.Interval(fromPs, fromPs + periodPs, limitPs),
          "the period of CL is %s; it needs %s"
              .formatted(Time.formatExact(periodPs), Time.formatExact(limitPs)),
          "lower external_clock");
    }
  }
}
