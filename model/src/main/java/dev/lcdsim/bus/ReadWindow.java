package dev.lcdsim.bus;

import static dev.lcdsim.rules.Check.NEVER;

import dev.lcdsim.kernel.Time;
import dev.lcdsim.rules.Check;
import dev.lcdsim.rules.Checks;
import dev.lcdsim.rules.CommonRules;
import dev.lcdsim.rules.Finding;
import dev.lcdsim.rules.Rule;

/** When a chip's output is valid: from a delay after one edge to a hold time after another. */
public final class ReadWindow {
  private final Check check;
  private final Rule delay;
  private final Rule hold;
  private final long delayPs;
  private final long holdPs;
  private final String opening;
  private final String closing;
  private long openedPs = NEVER;
  private long closedPs = NEVER;

  /** The edges are named as messages will have them: "E rose", "E fell". */
  public ReadWindow(Checks checks, Rule delay, String opening, Rule hold, String closing) {
    check = checks.of(CommonRules.READ_WINDOW);
    this.delay = delay;
    this.hold = hold;
    delayPs = checks.limitPs(delay);
    holdPs = checks.limitPs(hold);
    this.opening = opening;
    this.closing = closing;
  }

  public long delayPs() {
    return delayPs;
  }

  public long holdPs() {
    return holdPs;
  }

  /** The edge that makes the chip drive new data. */
  public void open(long timePs) {
    openedPs = timePs;
    closedPs = NEVER;
  }

  /** The edge after which the data is only held. */
  public void close(long timePs) {
    closedPs = timePs;
  }

  /** Judges a sample against the nearer end of the window. */
  public void judge(long samplePs) {
    if (openedPs == NEVER) {
      return;
    }
    // Data that was not valid by the closing edge never is.
    long earlyPs = closedPs == NEVER ? samplePs : Math.min(samplePs, closedPs);
    boolean tooEarly = earlyPs - openedPs < delayPs;
    if (closedPs == NEVER || samplePs <= closedPs || tooEarly) {
      if (check.isShorter(openedPs, earlyPs, delayPs) && check.isListing()) {
        reportEarly(earlyPs, earlyPs == samplePs ? "the MCU read the data" : closing);
      }
    } else if (check.isLonger(closedPs, samplePs, holdPs) && check.isListing()) {
      check.report(
          new Finding.Interval(closedPs, samplePs, holdPs),
          "the MCU read the data %s after %s; it is held for only %s (%s)"
              .formatted(
                  Time.formatExact(samplePs - closedPs),
                  closing,
                  Time.formatExact(holdPs),
                  hold.name()),
          "read the data before the strobe ends");
    }
  }

  private void reportEarly(long timePs, String what) {
    check.report(
        new Finding.Interval(openedPs, timePs, delayPs),
        "%s %s after %s; the data is valid only after %s (%s)"
            .formatted(
                what,
                Time.formatExact(timePs - openedPs),
                opening,
                Time.formatExact(delayPs),
                delay.name()),
        "wait " + Time.formatExact(delayPs - (timePs - openedPs)) + " longer before reading");
  }
}
