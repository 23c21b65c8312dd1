package dev.lcdsim.chips.graphic;

import static dev.lcdsim.rules.Check.NEVER;

import dev.lcdsim.kernel.Time;
import dev.lcdsim.rules.Check;
import dev.lcdsim.rules.Checks;
import dev.lcdsim.rules.Finding;
import dev.lcdsim.rules.Rule;
import java.util.Set;

/** The datasheet's advice on when and how to set power control. */
public final class PowerSequence {
  /**
   * A chip's part in it.
   *
   * @param delay a maximum: RES rises, or power save ends, to the first power control set
   * @param listed the values of the power control register that the datasheet guarantees
   * @param advice what to do about any other
   */
  public record Rules(Rule delay, Rule combination, Set<Integer> listed, String advice) {}

  private final Rules rules;
  private final boolean usesInternalSupply;
  private final Check delay;
  private final long limitPs;
  private final Check combination;

  /** Power control has not been set since RES rose. */
  private boolean owed;

  private long owedSincePs = NEVER;
  private String owedSince = "";

  public PowerSequence(Rules rules, Circuit circuit, Checks checks) {
    this.rules = rules;
    usesInternalSupply = !circuit.externalLevels();
    delay = checks.of(rules.delay());
    limitPs = checks.limitPs(rules.delay());
    combination = checks.of(rules.combination());
  }

  public void reset() {
    owed = false;
    owedSincePs = NEVER;
  }

  public void resetReleased(long timePs) {
    owed = usesInternalSupply;
    startWaiting(timePs, "RES rose");
  }

  public void powerSaveChanged(boolean saving, long timePs) {
    if (saving) {
      stopWaiting(timePs, "power save began %s after %s");
    } else {
      startWaiting(timePs, "power save ended");
    }
  }

  public void powerControlSet(int before, int circuits, long timePs) {
    stopWaiting(timePs, "power control was set %s after %s");
    owed = false;
    if (combination.breaksIf(circuits != before && !rules.listed().contains(circuits))) {
      combination.report(
          timePs,
          "the datasheet does not guarantee this combination of multiplier, regulator and followers",
          rules.advice());
    }
  }

  public void finish(long timePs) {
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
