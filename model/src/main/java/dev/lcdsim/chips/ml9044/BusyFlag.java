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

/** When the chip takes instructions: the {@code power-on} and {@code busy} rules. */
final class BusyFlag {
  private final Oscillator oscillator;
  private final Check powerOn;
  private final Check busy;
  private final long resetPs;
  private final long clearPs;
  private final long executionPs;
  private boolean cameUp;
  private Instruction running = Instruction.UNDEFINED;
  private int runningCode;
  private long runningFromPs = NEVER;
  private long readyPs;

  BusyFlag(Oscillator oscillator, Checks checks) {
    this.oscillator = oscillator;
    powerOn = checks.of(CommonRules.POWER_ON);
    busy = checks.of(CommonRules.BUSY);
    resetPs = checks.limitPs(Limits.RESET_TIME);
    clearPs = oscillator.scalePs(checks.limitPs(Limits.CLEAR_TIME));
    executionPs = oscillator.scalePs(checks.limitPs(Limits.EXECUTION_TIME));
    readyPs = oscillator.startPs() + resetPs;
  }

  /** When BF falls, or fell. */
  long readyPs() {
    return readyPs;
  }

  boolean isSet(long timePs) {
    return timePs < readyPs;
  }

  boolean isResetting(long timePs) {
    return !cameUp && isSet(timePs);
  }

  void start(Instruction instruction, int code, long timePs) {
    running = instruction;
    runningCode = code;
    runningFromPs = timePs;
    readyPs = timePs + (instruction.isSlow() ? clearPs : executionPs);
  }

  /** The busy flag can be read at any time, once there is power. */
  void judgeStatusRead(long startPs) {
    if (startPs < oscillator.startPs()) {
      judgePowerOn(startPs);
    }
  }

  /** Judges an access by when it began, and returns whether the chip takes it. */
  boolean admits(long startPs) {
    cameUp = cameUp || judgePowerOn(startPs);
    if (!cameUp) {
      return false;
    }
    long takesPs = running.isSlow() ? clearPs : executionPs;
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
          advice(startPs));
    }
    return !early;
  }

  private boolean judgePowerOn(long startPs) {
    long sincePs = startPs - oscillator.startPs();
    boolean early = powerOn.isShorter(oscillator.startPs(), startPs, resetPs);
    if (early && powerOn.isListing()) {
      powerOn.report(
          new Finding.Interval(oscillator.startPs(), startPs, resetPs),
          "the chip ignored an access %s %s power-on; its reset takes %s"
              .formatted(
                  Time.format(Math.abs(sincePs)),
                  sincePs < 0 ? "before" : "after",
                  Time.format(resetPs)),
          advice(startPs));
    }
    return !early;
  }

  /** Rounded up, so that a wait of just this much is enough. */
  private String advice(long startPs) {
    long missingPs = readyPs - startPs;
    long stepPs = missingPs < MS ? NS : US;
    return "wait "
        + Time.formatExact((missingPs + stepPs - 1) / stepPs * stepPs)
        + " longer, or poll the busy flag";
  }
}
