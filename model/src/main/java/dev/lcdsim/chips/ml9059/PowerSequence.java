package dev.lcdsim.chips.ml9059;

import static dev.lcdsim.rules.Check.NEVER;

import dev.lcdsim.kernel.Time;
import dev.lcdsim.rules.Check;
import dev.lcdsim.rules.Checks;
import dev.lcdsim.rules.Finding;

/** The datasheet's advice on when and how to set power control. */
final class PowerSequence {
  private final boolean usesInternalSupply;
  private final Check delay;
  private final long limitPs;
  private final Check combination;
  private final Check powerOff;

  /** Power control has not been set since RES rose. */
  private boolean owed;

  private long owedSincePs = NEVER;
  private String owedSince = "";

  PowerSequence(Circuit circuit, Checks checks) {
    usesInternalSupply = !circuit.externalLevels();
    delay = checks.of(Limits.POWER_CONTROL_DELAY);
    limitPs = checks.limitPs(Limits.POWER_CONTROL_DELAY);
    combination = checks.of(Limits.POWER_COMBINATION);
    powerOff = checks.of(Limits.POWER_OFF);
  }

  void reset() {
    owed = false;
    owedSincePs = NEVER;
  }

  void resetReleased(long timePs) {
    owed = usesInternalSupply;
    startWaiting(timePs, "RES rose");
  }

  void powerSaveChanged(boolean saving, long timePs) {
    if (saving) {
      stopWaiting(timePs, "power save began %s after %s");
    } else {
      startWaiting(timePs, "power save ended");
    }
  }

  void powerControlSet(int before, int circuits, long timePs) {
    stopWaiting(timePs, "power control was set %s after %s");
    owed = false;
    // Each circuit that is on needs all those after it: 000, 001, 011 or 111.
    boolean listed = (circuits & (circuits + 1)) == 0;
    if (combination.breaksIf(!listed && circuits != before)) {
      combination.report(
          timePs,
          "the datasheet does not guarantee this combination of multiplier, regulator and followers",
          "go straight to 2FH, or to 2BH, 29H or 28H with an external supply");
    }
  }

  void powerOff(boolean supplyRuns, long timePs) {
    if (powerOff.breaksIf(supplyRuns)) {
      powerOff.reportState(
          timePs,
          "VDD fell while the chip's drive supply was running",
          "enter power save first: display off (AEH), then all on (A5H)");
    }
  }

  void finish(long timePs) {
    if (owedSincePs != NEVER && timePs - owedSincePs > limitPs) {
      stopWaiting(timePs, "power control was still not set %s after %s");
    }
  }

  private void startWaiting(long timePs, String since) {
    owedSincePs = owed ? timePs : NEVER;
    owedSince = since;
  }

  private void stopWaiting(long timePs, String what) {
    if (delay.isLonger(owedSincePs, timePs, limitPs) && delay.isListing()) {
      delay.reportState(
          new Finding.Interval(owedSincePs, timePs, limitPs),
          what.formatted(Time.format(timePs - owedSincePs), owedSince)
              + "; the datasheet advises "
              + Time.format(limitPs)
              + " at most",
          "set power control, or enter power save, before anything slow; the panel may flash dark meanwhile");
    }
    owedSincePs = NEVER;
  }
}
