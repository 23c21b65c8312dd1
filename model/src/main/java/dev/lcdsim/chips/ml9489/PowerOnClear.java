package dev.lcdsim.chips.ml9489;

import dev.lcdsim.chips.segment.ResetCircuit;
import dev.lcdsim.rules.Checks;
import dev.lcdsim.rules.IntervalCheck;
import dev.lcdsim.supply.Power;
import java.util.List;

/** What the power-on clear circuit needs of VDD. None of it matters while RESETB is held low. */
final class PowerOnClear implements Power.Listener {
  static final String KEY = "poc";

  private static final String OTHERWISE = ", or hold RESETB low while VDD rises";

  private final ResetCircuit reset;
  private final IntervalCheck shortestRise;
  private final IntervalCheck longestRise;
  private final IntervalCheck offTime;

  PowerOnClear(Checks checks, ResetCircuit reset) {
    this.reset = reset;
    List.of(Limits.SHORTEST_RISE, Limits.LONGEST_RISE, Limits.OFF_TIME)
        .forEach(checks::apartFromBus);
    String rose = "the power-on circuit saw VDD rise in %s";
    shortestRise = checks.interval(Limits.SHORTEST_RISE, rose, "slow the rise by %s" + OTHERWISE);
    longestRise = checks.interval(Limits.LONGEST_RISE, rose, "shorten the rise by %s" + OTHERWISE);
    offTime =
        checks.interval(
            Limits.OFF_TIME,
            "the power-on circuit had %s at 0 V to discharge",
            "leave VDD off %s longer" + OTHERWISE);
  }

  @Override
  public void powerOn(Power.Rise rise) {
    if (!reset.isLow()) {
      shortestRise.judge(rise.fromPs(), rise.onPs());
      longestRise.judge(rise.fromPs(), rise.onPs());
      offTime.judge(rise.offFromPs(), rise.offToPs());
    }
  }

  @Override
  public void powerOff(long timePs) {}
}
