package dev.lcdsim.chips.ml9044;

import static dev.lcdsim.kernel.Time.MS;
import static dev.lcdsim.kernel.Time.NS;
import static dev.lcdsim.kernel.Time.US;
import static dev.lcdsim.rules.Check.NEVER;

import dev.lcdsim.kernel.Time;
import dev.lcdsim.rules.Check;
import dev.lcdsim.rules.Checks;
import dev.lcdsim.rules.CommonRules;
import dev.lcdsim.rules.Finding;
import dev.lcdsim.supply.Power;

/** When the chip takes instructions: the {@code power-on} and {@code busy} rules. */
final class BusyFlag {
  private final Oscillator oscillator;
  private final Power power;
  private final Check powerOn;
  private final Check busy;
  private final long resetPs;
  private final long clearPs;
  private final long executionPs;
  private boolean cameUp;
  private boolean startingUp;
  private Instruction running = Instruction.UNDEFINED;
  private int runningCode;
  private long runningFromPs = NEVER;
  private long takesPs;

  BusyFlag(Oscillator oscillator, Power power, Checks checks) {
    this.oscillator = oscillator;
    this.power = power;
    powerOn = checks.of(CommonRules.POWER_ON);
    busy = checks.of(CommonRules.BUSY);
    resetPs = checks.limitPs(Limits.RESET_TIME);
    clearPs = checks.limitPs(Limits.CLEAR_TIME);
    executionPs = checks.limitPs(Limits.EXECUTION_TIME);
  }

  /** The next power-on starts the reset again. */
  void powerOff() {
    cameUp = false;
    runningFromPs = NEVER;
  }

  /** Whether the access that comes next is the second or third of a start-up sequence. */
  void noteStartUp(boolean within) {
    startingUp = within;
  }

  /** When BF falls, or fell. */
  long readyPs() {
    return runningFromPs == NEVER ? power.onSincePs() + resetPs : runningFromPs + takesPs;
  }

  boolean isSet(long timePs) {
    return timePs < readyPs();
  }

  boolean isResetting(long timePs) {
    return !cameUp && isSet(timePs);
  }

  void start(Instruction instruction, int code, long timePs) {
    running = instruction;
    runningCode = code;
    runningFromPs = timePs;
    oscillator.judgeRunning(timePs);
    takesPs = oscillator.scalePs(instruction.isSlow() ? clearPs : executionPs);
  }

  /** The busy flag can be read at any time, once there is power. */
  void judgeStatusRead(long startPs) {
    if (startPs < power.onSincePs()) {
      judgePowerOn(startPs);
    }
  }

  /** Judges an access by when it began, and returns whether the chip takes it. */
  boolean admits(long startPs) {
    cameUp = cameUp || judgePowerOn(startPs);
    if (!cameUp) {
      return false;
    }
    boolean early = busy.isShorter(runningFromPs, startPs, takesPs);
    if (early && busy.isListing()) {
      busy.report(
          new Finding.Interval(runningFromPs, startPs, takesPs),
          "the chip ignored an access %s after %s, which takes %s at %s"
              .formatted(
                  Time.format(startPs - runningFromPs),
                  running.title(runningCode),
                  Time.format(takesPs),
                  oscillator.frequency()),
          (startingUp ? startUpAdvice() : "") + advice(startPs));
    }
    return !early;
  }

  private boolean judgePowerOn(long startPs) {
    if (power.onSincePs() == Power.OFF) {
      powerOn.breaksIf(true);
      powerOn.report(
          startPs, "the chip has no power", "wait for VDD, and then for the chip's reset");
      return false;
    }
    long sincePs = startPs - power.onSincePs();
    boolean early = powerOn.isShorter(power.onSincePs(), startPs, resetPs);
    if (early && powerOn.isListing()) {
      powerOn.report(
          new Finding.Interval(power.onSincePs(), startPs, resetPs),
          "the chip ignored an access %s %s power-on; its reset takes %s"
              .formatted(
                  Time.format(Math.abs(sincePs)),
                  sincePs < 0 ? "before" : "after",
                  Time.format(resetPs)),
          advice(startPs));
    }
    return !early;
  }

  private static String startUpAdvice() {
    return ("in the start-up sequence, wait " + Time.format(Limits.FIRST_START_UP_WAIT_PS))
        + (" after the first Function Setting and " + Time.format(Limits.LATER_START_UP_WAIT_PS))
        + " after the second; elsewhere ";
  }

  /** Rounded up, so that a wait of just this much is enough. */
  private String advice(long startPs) {
    long missingPs = readyPs() - startPs;
    long stepPs = missingPs < MS ? NS : US;
    return "wait "
        + Time.formatExact((missingPs + stepPs - 1) / stepPs * stepPs)
        + " longer, or poll the busy flag";
  }
}
