package dev.lcdsim.drive;

import static dev.lcdsim.rules.Check.NEVER;

import dev.lcdsim.kernel.Logic;
import dev.lcdsim.kernel.Time;
import dev.lcdsim.rules.Check;
import dev.lcdsim.rules.Checks;
import dev.lcdsim.rules.Finding;
import dev.lcdsim.rules.IntervalCheck;
import dev.lcdsim.rules.Rule;
import org.jspecify.annotations.Nullable;

/**
 * A display clock that comes in on a pin, and its limits. They are not applied to another chip's
 * clock output, nor across a pause long enough to count as a stop.
 */
public final class ClockInput {
  private static final int PERCENT = 100;

  private final String name;
  private final TimingLine line;
  private final Checks checks;
  private final Counter counter = new Counter();
  private @Nullable IntervalCheck shortestPeriod;
  private @Nullable IntervalCheck longestPeriod;
  private @Nullable IntervalCheck high;
  private @Nullable IntervalCheck low;
  private @Nullable Check duty;
  private @Nullable Check range;
  private long leastPeriodPs;
  private long mostPeriodPs;
  private int leastPercent;
  private Logic level = Logic.X;
  private long cycles;
  private long lastCyclePs;
  private long periodPs;
  private long rosePs = NEVER;
  private long fellPs = NEVER;

  ClockInput(String name, TimingLine line, Checks checks) {
    this.name = name;
    this.line = line;
    this.checks = checks;
  }

  /** The highest frequency, as a minimum rule on the period. */
  public ClockInput periodAtLeast(Rule rule) {
    shortestPeriod =
        interval(rule, "the period of " + name + " was %s", "make each period %s longer");
    return this;
  }

  /** The lowest frequency, as a maximum rule on the period. */
  public ClockInput periodAtMost(Rule rule) {
    longestPeriod =
        interval(rule, "the period of " + name + " was %s", "make each period %s shorter");
    return this;
  }

  /** Both ends of the frequency under one rule that has no limit of its own. */
  public ClockInput hzWithin(Rule rule, double leastHz, double mostHz) {
    range = checks.of(rule);
    checks.apartFromBus(rule);
    leastPeriodPs = (long) Math.floor(Time.S / mostHz);
    mostPeriodPs = (long) Math.ceil(Time.S / leastHz);
    return this;
  }

  /** The widths of the two levels. One rule may be both. */
  public ClockInput widthAtLeast(Rule highRule, Rule lowRule) {
    high = interval(highRule, name + " was high for %s", "hold it high %s longer");
    low = interval(lowRule, name + " was low for %s", "hold it low %s longer");
    return this;
  }

  /** The least share of a period that each level must have: 45 for a duty of 45 to 55 %. */
  public ClockInput dutyAtLeast(Rule rule, int percent) {
    duty = checks.of(rule);
    checks.apartFromBus(rule);
    leastPercent = percent;
    return this;
  }

  private IntervalCheck interval(Rule rule, String measured, String advice) {
    checks.apartFromBus(rule);
    return checks.interval(rule, measured, advice);
  }

  /** The pin's level as last seen, for a chip that passes the clock on. */
  public boolean isHigh() {
    return level == Logic.ONE;
  }

  DisplayClock clock() {
    return counter;
  }

  TimingLine line() {
    return line;
  }

  /** Looks at the pin, and returns whether a cycle began. */
  boolean step(long timePs, boolean powered) {
    Logic was = level;
    level = line.read();
    boolean judged = powered && line.master() == null;
    if (was == Logic.ZERO && level == Logic.ONE) {
      if (rosePs != NEVER && timePs - rosePs <= DriveRules.STOPPED_PS) {
        periodPs = timePs - rosePs;
        if (judged) {
          judgeCycle(timePs);
        }
      }
      rosePs = timePs;
      lastCyclePs = timePs;
      cycles++;
      return true;
    } else if (was == Logic.ONE && level == Logic.ZERO) {
      if (judged) {
        judge(high, rosePs, timePs);
      }
      fellPs = timePs;
    } else if (was != level) {
      rosePs = NEVER;
      fellPs = NEVER;
    }
    return false;
  }

  private void judgeCycle(long timePs) {
    judge(shortestPeriod, rosePs, timePs);
    judge(longestPeriod, rosePs, timePs);
    judge(low, fellPs, timePs);
    judgeRange(timePs);
    judgeDuty(timePs);
  }

  private void judgeRange(long timePs) {
    if (range == null) {
      return;
    }
    boolean fast = periodPs - leastPeriodPs < mostPeriodPs - periodPs;
    long limitPs = fast ? leastPeriodPs : mostPeriodPs;
    boolean broken =
        fast ? range.isShorter(rosePs, timePs, limitPs) : range.isLonger(rosePs, timePs, limitPs);
    if (broken && range.isListing()) {
      range.reportState(
          new Finding.Interval(rosePs, timePs, limitPs),
          "the period of %s was %s; it must be from %s to %s"
              .formatted(
                  name,
                  Time.formatExact(periodPs),
                  Time.formatExact(leastPeriodPs),
                  Time.formatExact(mostPeriodPs)),
          fast ? "slow the clock" : "speed up the clock");
    }
  }

  private void judgeDuty(long timePs) {
    if (duty != null) {
      long limitPs = (periodPs * leastPercent + PERCENT - 1) / PERCENT;
      boolean highIsShorter = fellPs - rosePs < timePs - fellPs;
      long fromPs = highIsShorter ? rosePs : fellPs;
      long toPs = highIsShorter ? fellPs : timePs;
      if (duty.isShorter(fromPs, toPs, limitPs) && duty.isListing()) {
        duty.reportState(
            new Finding.Interval(fromPs, toPs, limitPs),
            "%s was %s for %s of a period of %s; each level needs %d %%"
                .formatted(
                    name,
                    highIsShorter ? "high" : "low",
                    Time.formatExact(toPs - fromPs),
                    Time.formatExact(periodPs),
                    leastPercent),
            "make the two levels of the clock equally long");
      }
    }
  }

  private static void judge(@Nullable IntervalCheck check, long fromPs, long toPs) {
    if (check != null) {
      check.judge(fromPs, toPs);
    }
  }

  private final class Counter implements DisplayClock {
    @Override
    public long cyclesAt(long timePs) {
      return cycles;
    }

    @Override
    public long startOfPs(long cycle) {
      return cycle <= cycles ? lastCyclePs : Long.MAX_VALUE;
    }

    @Override
    public long quietSincePs() {
      return lastCyclePs;
    }

    @Override
    public boolean isIdle() {
      return cycles == 0;
    }

    @Override
    public double hz() {
      Display master = line.master();
      if (master != null) {
        return master.clockHz();
      } else if (line.clockHz() > 0) {
        return line.clockHz();
      }
      return periodPs == 0 ? 0 : (double) Time.S / periodPs;
    }
  }
}
