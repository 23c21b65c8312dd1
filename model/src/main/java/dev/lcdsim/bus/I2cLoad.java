package dev.lcdsim.bus;

import dev.lcdsim.input.Section;
import dev.lcdsim.kernel.Time;
import dev.lcdsim.rules.Check;
import dev.lcdsim.rules.Checks;
import dev.lcdsim.rules.IntervalCheck;
import java.math.BigDecimal;
import java.math.MathContext;

/**
 * The board's pull-up and bus capacitance, through which a released line rises as 1 − e^(−t/RC).
 */
final class I2cLoad {
  static final String PULL_UP = "pull_up";
  static final String CAPACITANCE = "bus_capacitance";

  private static final double LOW_LEVEL = 0.2;
  private static final double HIGH_LEVEL = 0.8;
  private static final double PF_PER_FARAD = 1e12;
  private static final MathContext DIGITS = new MathContext(9);

  private final BigDecimal picofarads;
  private final BigDecimal maxPicofarads;
  private final boolean hasPullUp;
  private final long leavesLowPs;
  private final long reachesHighPs;
  private final Check capacitance;
  private final IntervalCheck riseTime;
  private boolean judged;

  I2cLoad(Section settings, I2cRules rules, Checks checks) {
    hasPullUp = settings.has(PULL_UP);
    if (hasPullUp && !settings.has(CAPACITANCE)) {
      throw settings.error(PULL_UP, "the rise time needs " + CAPACITANCE + " too, such as 50 pF");
    }
    picofarads = rounded(settings.farads(CAPACITANCE, 0) * PF_PER_FARAD);
    maxPicofarads = rounded(rules.maxPicofarads());
    double constantPs = settings.ohms(PULL_UP, 0) * picofarads.doubleValue();
    if (constantPs > Time.S) {
      throw settings.error(PULL_UP, "with this " + CAPACITANCE + " a line takes seconds to rise");
    }
    leavesLowPs = Math.round(-constantPs * Math.log(1 - LOW_LEVEL));
    reachesHighPs = Math.round(-constantPs * Math.log(1 - HIGH_LEVEL));
    capacitance = checks.of(rules.capacitance());
    checks.apartFromBus(rules.riseTime());
    riseTime =
        checks.interval(
            rules.riseTime(),
            "the pull-up takes %s to raise a line from 20% to 80% of VDD",
            "use a smaller pull-up or a shorter bus, to rise %s sooner");
  }

  /** When a rising line stops being low. */
  long leavesLow(long timePs, boolean pulled) {
    return pulled ? timePs + leavesLowPs : timePs;
  }

  /** When a rising line becomes high. */
  long reachesHigh(long timePs, boolean pulled) {
    return pulled ? timePs + reachesHighPs : timePs;
  }

  /** Judges the board itself, at the first rising edge only. */
  void judge(long timePs) {
    if (judged || picofarads.signum() == 0) {
      return;
    }
    judged = true;
    if (capacitance.breaksIf(picofarads.compareTo(maxPicofarads) > 0)) {
      capacitance.reportState(
          timePs,
          "the bus capacitance is %s pF; it may be %s pF"
              .formatted(picofarads.toPlainString(), maxPicofarads.toPlainString()),
          "shorten the bus, or split it with a buffer");
    }
    if (hasPullUp) {
      riseTime.judge(timePs + leavesLowPs, timePs + reachesHighPs);
    }
  }

  private static BigDecimal rounded(double value) {
    return new BigDecimal(value, DIGITS).stripTrailingZeros();
  }
}
