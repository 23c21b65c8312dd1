package dev.lcdsim.bus;

import static dev.lcdsim.rules.Check.NEVER;

import dev.lcdsim.rules.Check;
import dev.lcdsim.rules.Checks;
import dev.lcdsim.rules.IntervalCheck;
import dev.lcdsim.rules.Rule;
import java.util.Arrays;

/** The setup, hold, width and cycle checks of a parallel bus. */
final class ParallelChecks {
  private final int addressPins;
  private final IntervalCheck addressSetup;
  private final IntervalCheck addressHold;
  private final IntervalCheck cycle;
  private final IntervalCheck writeWidth;
  private final IntervalCheck readWidth;
  private final IntervalCheck writeRecovery;
  private final IntervalCheck readRecovery;
  private final IntervalCheck dataSetup;
  private final IntervalCheck dataHold;
  private final int dataPins;
  private final long[] dataChangedPs = new long[Integer.SIZE];

  private long addressChangedPs = NEVER;
  private long lastStartPs = NEVER;
  private long lastEndPs = NEVER;
  private boolean lastWasRead;
  private boolean holdingAddress;
  private int heldData;

  ParallelChecks(Pins pins, ParallelPins roles, ParallelRules rules, Checks checks) {
    addressPins = roles.address() | roles.direction();
    dataPins = roles.data();
    Arrays.fill(dataChangedPs, NEVER);
    checks.clockedBy(rules.cycle());
    String address = pins.names(addressPins).replace(", ", "/");
    String write = pins.names(roles.writeStrobe().pins());
    String read = pins.names(roles.readStrobe().pins());
    String active = roles.isIntel() ? "low" : "high";
    String idle = roles.isIntel() ? "high" : "low";
    String starts = roles.isIntel() ? "the strobe began" : "E rose";
    String ends = roles.isIntel() ? "the strobe ended" : "E fell";
    addressSetup =
        checks.interval(
            rules.addressSetup(),
            address + " changed %s before " + starts,
            "set " + address + " %s earlier, in a step of its own");
    addressHold =
        checks.interval(
            rules.addressHold(),
            address + " changed %s after " + ends,
            "hold " + address + " %s longer");
    cycle =
        checks.interval(
            rules.cycle(), "a strobe began %s after the one before", "make each cycle %s longer");
    writeWidth = level(checks, rules.writeWidth(), write, active);
    readWidth = level(checks, rules.readWidth(), read, active);
    writeRecovery = level(checks, rules.writeRecovery(), write, idle);
    readRecovery = level(checks, rules.readRecovery(), read, idle);
    dataSetup =
        checks.interval(
            rules.dataSetup(), "the data changed %s before " + ends, "set the data %s earlier");
    dataHold =
        checks.interval(
            rules.dataHold(), "the data changed %s after " + ends, "hold the data %s longer");
  }

  private static IntervalCheck level(Checks checks, Rule rule, String pin, String level) {
    return checks.interval(
        rule, pin + " was " + level + " for %s", "hold " + pin + " " + level + " %s longer");
  }

  /** Notes the changes of a moment, after any strobe that ends there has been judged. */
  void track(Instant instant) {
    long timePs = instant.timePs();
    int changed = instant.changed();
    if ((changed & addressPins) != 0) {
      addressChangedPs = timePs;
      if (holdingAddress) {
        holdingAddress = false;
        addressHold.judge(lastEndPs, timePs);
      }
    }
    if ((changed & heldData) != 0) {
      heldData = 0;
      dataHold.judge(lastEndPs, timePs);
    }
    for (int rest = changed & dataPins; rest != 0; rest &= rest - 1) {
      dataChangedPs[Integer.numberOfTrailingZeros(rest)] = timePs;
    }
  }

  /** From here on a change belongs to the new strobe; on a read it may be the chip's own. */
  void strobeBegan(boolean read) {
    holdingAddress = false;
    heldData = read ? 0 : heldData;
  }

  boolean addressChangedSince(long startPs) {
    return addressChangedPs > startPs;
  }

  /**
   * Whether the address changed nearer the end of a strobe than its start. That is a hold fault,
   * and the chip takes the old address; nearer the start it is a setup fault, and it takes the new.
   * So it is, too, if the new address stood for as long as a whole strobe must.
   */
  boolean addressLeftEarly(long startPs, long endPs) {
    return addressChangedPs > startPs
        && endPs - addressChangedPs < Math.min(addressChangedPs - startPs, writeWidth.limitPs());
  }

  /** Judges a strobe as it ends, when it is known what it was. */
  void judge(Access access, int usedData) {
    long startPs = access.startPs();
    long endPs = access.endPs();
    (lastWasRead ? readRecovery : writeRecovery).judge(lastEndPs, startPs);
    cycle.judge(lastStartPs, startPs);
    holdingAddress = !addressLeftEarly(startPs, endPs);
    if (holdingAddress) {
      addressSetup.judge(addressChangedPs, startPs);
    } else {
      addressHold.judge(endPs, addressChangedPs);
    }
    (access.isRead() ? readWidth : writeWidth).judge(startPs, endPs);
    heldData = access.isRead() ? 0 : usedData;
    dataSetup.judge(lastChangePs(heldData), endPs);
    lastStartPs = startPs;
    lastEndPs = endPs;
    lastWasRead = access.isRead();
  }

  /** A waveform that meets every limit and lets a read's output go before the next cycle. */
  ParallelTiming usualTiming(long outputDelayPs, long releasePs) {
    long setupPs = addressSetup.limitPs();
    long strobePs = longest(outputDelayPs, writeWidth, readWidth, dataSetup);
    long restPs = Math.max(releasePs, cycle.limitPs() - setupPs - strobePs);
    long holdPs = longest(restPs, addressHold, dataHold, writeRecovery, readRecovery);
    return new ParallelTiming(
        setupPs, strobePs, holdPs, setupPs + strobePs, dataHold.limitPs(), 0, true);
  }

  private static long longest(long leastPs, IntervalCheck... checks) {
    return Arrays.stream(checks).mapToLong(IntervalCheck::limitPs).reduce(leastPs, Math::max);
  }

  private long lastChangePs(int pins) {
    long latestPs = Check.NEVER;
    for (int rest = pins; rest != 0; rest &= rest - 1) {
      latestPs = Math.max(latestPs, dataChangedPs[Integer.numberOfTrailingZeros(rest)]);
    }
    return latestPs;
  }
}
