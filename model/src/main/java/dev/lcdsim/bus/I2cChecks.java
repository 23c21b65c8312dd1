package dev.lcdsim.bus;

import static dev.lcdsim.rules.Check.NEVER;

import dev.lcdsim.rules.Checks;
import dev.lcdsim.rules.IntervalCheck;
import dev.lcdsim.rules.Rule;
import org.jspecify.annotations.Nullable;

/** The intervals of an I²C table, judged on every message, whoever is addressed. */
final class I2cChecks {
  private final I2cLoad load;
  private final long spikePs;
  private final IntervalCheck period;
  private final IntervalCheck startHold;
  private final IntervalCheck low;
  private final IntervalCheck high;
  private final IntervalCheck startSetup;
  private final IntervalCheck dataHold;
  private final @Nullable IntervalCheck dataHoldMax;
  private final IntervalCheck dataSetup;
  private final IntervalCheck stopSetup;
  private final IntervalCheck busFree;

  private long startPs = NEVER;
  private long freePs = NEVER;
  private long rosePs = NEVER;
  private long highPs = NEVER;
  private long fellPs = NEVER;
  private long holdFromPs = NEVER;
  private long dataValidPs = NEVER;
  private long dataRisePs;
  private long freeRisePs;
  private long earlyEdgePs = NEVER;
  private long earlyLeavesPs;
  private boolean clockHigh = true;
  private boolean targetDrives;
  private boolean targetDrove;

  I2cChecks(I2cRules rules, Checks checks, I2cLoad load) {
    this.load = load;
    checks.clockedBy(rules.period());
    spikePs = checks.limitPs(rules.spikeWidth());
    period = checks.interval(rules.period(), "SCL's period was %s", "make it %s longer");
    startHold = checks.interval(rules.startHold(), "SCL fell %s after START", "lower SCL %s later");
    low = checks.interval(rules.low(), "SCL was low for %s", "hold SCL low %s longer");
    high = checks.interval(rules.high(), "SCL was high for %s", "hold SCL high %s longer");
    startSetup =
        checks.interval(
            rules.startSetup(), "a repeated START came %s after SCL rose", "lower SDA %s later");
    String held = "SDA changed %s after SCL fell";
    dataHold = checks.interval(rules.dataHold(), held, "change SDA %s later");
    Rule longest = rules.dataHoldMax();
    dataHoldMax = longest == null ? null : checks.interval(longest, held, "change SDA %s sooner");
    dataSetup =
        checks.interval(rules.dataSetup(), "SDA settled %s before SCL rose", "set SDA %s sooner");
    stopSetup =
        checks.interval(rules.stopSetup(), "STOP came %s after SCL rose", "release SDA %s later");
    busFree =
        checks.interval(
            rules.busFree(), "START came %s after STOP", "leave the bus free %s longer");
  }

  void start(long timePs, boolean repeated) {
    if (repeated) {
      startSetup.judge(highPs, timePs, rosePs - highPs);
    } else {
      busFree.judge(freePs, timePs, -freeRisePs);
    }
    forgetClock();
    startPs = timePs;
  }

  void stop(long timePs, boolean pulled) {
    long leavesPs = load.leavesLow(timePs, pulled);
    stopSetup.judge(highPs, leavesPs, (rosePs - highPs) + (leavesPs - timePs));
    forgetClock();
    freePs = load.reachesHigh(timePs, pulled);
    freeRisePs = freePs - timePs;
  }

  void data(long timePs, boolean rising, boolean pulled) {
    // What rises after a target's bit is that target letting go.
    if (targetDrives || (rising && targetDrove && !clockHigh)) {
      return;
    }
    long leavesPs = load.leavesLow(timePs, pulled);
    if (clockHigh) {
      earlyEdgePs = timePs;
      earlyLeavesPs = leavesPs;
    } else {
      judgeHold(leavesPs);
    }
    dataValidPs = load.reachesHigh(timePs, pulled);
    dataRisePs = dataValidPs - timePs;
  }

  /** Returns when SCL stops being low. */
  long rise(long timePs, boolean pulled) {
    long leavesPs = load.leavesLow(timePs, pulled);
    load.judge(timePs);
    period.judge(rosePs, timePs);
    low.judge(fellPs, leavesPs, leavesPs - timePs);
    dataSetup.judge(dataValidPs, leavesPs, leavesPs - timePs - dataRisePs);
    dataValidPs = NEVER;
    rosePs = timePs;
    highPs = load.reachesHigh(timePs, pulled);
    clockHigh = true;
    return leavesPs;
  }

  /** Begins a bit, which is either the master's or a target's. */
  void fall(long timePs, boolean targetsBit) {
    startHold.judge(startPs, timePs);
    high.judge(highPs, timePs, rosePs - highPs);
    startPs = NEVER;
    fellPs = timePs;
    holdFromPs = timePs;
    clockHigh = false;
    targetDrove = targetDrives;
    targetDrives = targetsBit;
    if (earlyEdgePs != NEVER && timePs - earlyEdgePs <= spikePs) {
      judgeHold(earlyLeavesPs);
    }
    earlyEdgePs = NEVER;
    dataValidPs = targetsBit ? NEVER : dataValidPs;
  }

  private void judgeHold(long timePs) {
    dataHold.judge(holdFromPs, timePs);
    if (dataHoldMax != null) {
      dataHoldMax.judge(holdFromPs, timePs);
    }
    holdFromPs = NEVER;
  }

  private void forgetClock() {
    rosePs = NEVER;
    highPs = NEVER;
    dataValidPs = NEVER;
    clockHigh = true;
    targetDrives = false;
  }
}
