package dev.lcdsim.bus;

import static dev.lcdsim.rules.Check.NEVER;

import dev.lcdsim.rules.Check;
import dev.lcdsim.rules.Checks;
import dev.lcdsim.rules.CommonRules;
import dev.lcdsim.rules.IntervalCheck;

/** What the MCU must and must not do while the chip acknowledges. */
final class I2cAckChecks {
  private final boolean recorded;
  private final int line;
  private final String lineName;
  private final IntervalCheck lowTime;
  private final ReadWindow window;
  private final Check contention;
  private final Check recordedOutput;
  private long fromPs = NEVER;
  private long samplePs = NEVER;
  private long pushedPs = NEVER;
  private long clashPs = NEVER;
  private boolean unread;

  I2cAckChecks(Pins pins, I2cPins roles, I2cRules rules, Checks checks) {
    recorded = pins.isRecorded();
    line = roles.isAckJoined() ? roles.sda() : roles.ack();
    lineName = pins.names(line);
    lowTime =
        checks.interval(
            rules.ackDelay(),
            "SCL was low for %s before the chip's ACK",
            "hold SCL low %s longer before the ninth clock");
    window =
        new ReadWindow(
            checks, rules.ackDelay(), "SCL fell for the ACK", rules.spikeWidth(), "the ACK ended");
    contention = checks.of(CommonRules.CONTENTION);
    recordedOutput = checks.of(CommonRules.RECORDED_OUTPUT);
  }

  /** Follows when something drives the line, and not low. */
  void track(Instant instant) {
    if ((instant.driven() & ~instant.low() & line) == 0) {
      noteClash(instant.timePs());
      pushedPs = NEVER;
    } else if (pushedPs == NEVER) {
      pushedPs = instant.timePs();
    }
  }

  void begin(long timePs) {
    fromPs = timePs;
    clashPs = NEVER;
    window.open(timePs);
  }

  /** SCL rises, at a time and as the chip sees it. */
  void rise(long timePs, long leavesLowPs, I2cReceiver before) {
    unread = false;
    if (fromPs == NEVER) {
      return;
    }
    lowTime.judge(fromPs, leavesLowPs);
    boolean shown = (before.wasDriven() & ~before.wasUnknown() & line) != 0;
    if (recorded
        && shown
        && timePs - fromPs >= window.delayPs()
        && recordedOutput.breaksIf((before.wasHigh() & line) != 0)
        && recordedOutput.isListing()) {
      recordedOutput.report(
          timePs, "the trace shows " + lineName + " high where the chip would acknowledge", "");
    }
  }

  /** A port is also read for its other pins, so of several samples only the last counts. */
  void sample(long timePs) {
    samplePs = timePs;
    if (unread) {
      unread = false;
      window.judge(timePs);
    }
  }

  void end(long timePs) {
    if (fromPs == NEVER) {
      return;
    }
    window.close(timePs);
    unread = samplePs <= fromPs;
    if (!unread) {
      window.judge(samplePs);
    }
    noteClash(timePs);
    if (!recorded
        && contention.breaksIf(clashPs != NEVER && clashPs < timePs)
        && contention.isListing()) {
      contention.report(
          clashPs,
          "something drives " + lineName + " high while the chip pulls it low to acknowledge",
          "make the pin open-drain, or release it for the ninth clock");
    }
    fromPs = NEVER;
  }

  private void noteClash(long untilPs) {
    if (fromPs != NEVER && pushedPs != NEVER && clashPs == NEVER) {
      long bothPs = Math.max(pushedPs, fromPs + window.delayPs());
      clashPs = bothPs < untilPs ? bothPs : NEVER;
    }
  }
}
