package dev.lcdsim.bus;

import static dev.lcdsim.rules.Check.NEVER;

import dev.lcdsim.rules.Checks;
import dev.lcdsim.rules.IntervalCheck;
import dev.lcdsim.rules.Rule;

/** The checks that every serial bus has: a clock whose rising edge samples one data line. */
public final class SerialClock {

  /** The part that each row of a chip's table plays. One row may play several. */
  public record Rules(Rule period, Rule high, Rule low, Rule dataSetup, Rule dataHold) {}

  private final int clock;
  private final IntervalCheck period;
  private final IntervalCheck high;
  private final IntervalCheck low;
  private final SampledLine data;
  private long rosePs = NEVER;
  private long fellPs = NEVER;

  public SerialClock(Pins pins, int clock, int dataIn, Rules rules, Checks checks) {
    this.clock = clock;
    checks.clockedBy(rules.period());
    String name = pins.names(clock);
    period =
        checks.interval(
            rules.period(),
            "the period of " + name + " was %s",
            "slow the clock: make each period %s longer");
    high = checks.interval(rules.high(), name + " was high for %s", "hold it high %s longer");
    low = checks.interval(rules.low(), name + " was low for %s", "hold it low %s longer");
    String hint = "change the data as " + name + " falls, which is SPI mode 0 or 3; or ";
    data =
        new SampledLine(
            pins, dataIn, name + " rose", rules.dataSetup(), rules.dataHold(), hint, checks);
  }

  /**
   * Judges one moment.
   *
   * @param listening whether the chip heeds the clock
   * @return whether a rising edge sampled the data line, as it was before this moment
   */
  public boolean step(Instant instant, boolean listening) {
    long timePs = instant.timePs();
    boolean sampled = listening && instant.rose(clock);
    if (sampled) {
      period.judge(rosePs, timePs);
      low.judge(fellPs, timePs);
      data.sample(timePs);
      rosePs = timePs;
    } else if (listening && instant.fell(clock)) {
      high.judge(rosePs, timePs);
      fellPs = timePs;
    }
    data.track(instant);
    return sampled;
  }

  /** Forgets the clock's edges: no width or period spans two frames. */
  public void restart() {
    rosePs = NEVER;
    fellPs = NEVER;
  }

  /** The last rising edge since the restart, or {@code NEVER}. */
  public long rosePs() {
    return rosePs;
  }

  /** A time for which both levels of the clock meet every limit, data changing as it falls. */
  public long safeLevelPs() {
    long levelPs = Math.max(high.limitPs(), low.limitPs());
    return Math.max(Math.max(levelPs, (period.limitPs() + 1) / 2), data.longestLimitPs());
  }
}
