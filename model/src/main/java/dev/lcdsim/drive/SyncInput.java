package dev.lcdsim.drive;

import dev.lcdsim.kernel.Event;
import dev.lcdsim.kernel.Logic;
import dev.lcdsim.rules.Check;
import org.jspecify.annotations.Nullable;

/** What a slave takes from its master besides the clock, and whether it keeps in step. */
public final class SyncInput {
  /** A reset or a change of duty costs a frame or two, and is no fault. */
  private static final int MISSES_REPORTED = 3;

  /** Far longer than any drive method keeps one polarity. */
  private static final int STILL_LINES_REPORTED = 200;

  private final TimingPins pins;
  private final Event changed;
  private final String name;
  private final TimingLine sync;
  private final Display.Mark mark;
  private final Check check;
  private @Nullable TimingLine polarity;
  private String polarityName = "";
  private Logic polarityLevel = Logic.X;
  private long stillLines;
  private TimingLine blanking = TimingLine.tied(true);
  private Logic level = Logic.X;
  private boolean enabled = true;
  private long clocks;
  private boolean overdue;
  private int misses;

  SyncInput(TimingPins pins, Event changed, String name, Display.Mark mark, Check check) {
    this.pins = pins;
    this.changed = changed;
    this.name = name;
    this.mark = mark;
    this.check = check;
    sync = listenTo(name);
    sync.markFollowed();
  }

  /** Takes the drive's polarity from a pin. Without one, the sync input carries the master's. */
  public SyncInput polarityFrom(String pin) {
    polarity = listenTo(pin);
    polarityName = pin;
    return this;
  }

  /** Grounds COM and SEG unless a pin is high. */
  public SyncInput blankingFrom(String pin) {
    blanking = listenTo(pin);
    return this;
  }

  boolean isEnabled() {
    return enabled;
  }

  boolean polarity(long timePs, boolean own) {
    Display master = sync.master();
    if (polarity != null) {
      return polarity.read() == Logic.ONE;
    }
    return master == null ? own : master.polarity(timePs);
  }

  @Nullable Display master() {
    return sync.master();
  }

  /** Looks at the pins, after the clock's, and returns whether a frame starts now. */
  boolean step(long timePs, boolean clocked, Scan scan, boolean showing) {
    enabled = blanking.read() == Logic.ONE;
    Logic was = level;
    level = sync.read();
    boolean marked =
        (mark != Display.Mark.FALL && was == Logic.ZERO && level == Logic.ONE)
            || (mark != Display.Mark.RISE && was == Logic.ONE && level == Logic.ZERO);
    clocks += clocked ? 1 : 0;
    if (polarity != null && polarity.read() != polarityLevel) {
      polarityLevel = polarity.read();
      stillLines = 0;
    }
    if (marked || clocks > scan.clocksPerFrame()) {
      // A mark with no clock at all since the last is a matter for the no-clock rule.
      if (!showing) {
        misses = 0;
      } else if (clocks > 0) {
        judge(timePs, marked, scan.clocksPerFrame());
        judgePolarity(timePs, scan.lines());
      }
      clocks = 0;
      overdue = !marked;
    }
    return marked;
  }

  private void judge(long timePs, boolean marked, long clocksPerFrame) {
    boolean inStep = marked && !overdue && clocks == clocksPerFrame;
    misses = inStep ? 0 : Math.min(misses + 1, MISSES_REPORTED + 1);
    if (check.breaksIf(misses == MISSES_REPORTED) && check.isListing()) {
      String seen = marked && !overdue ? "marked one after " + clocks : "marked none in that time";
      check.reportState(
          timePs,
          "the slave is out of step: its frame takes %d clocks, but %s %s"
              .formatted(clocksPerFrame, name, seen),
          "join " + name + " to the master's, and give both chips the same duty and drive method");
    }
  }

  /** Takes a frame. One that is out of step has a finding of its own. */
  private void judgePolarity(long timePs, int lines) {
    if (polarity == null || misses > 0 || stillLines >= STILL_LINES_REPORTED) {
      return;
    }
    stillLines += lines;
    if (stillLines >= STILL_LINES_REPORTED) {
      check.breakLast();
      check.reportState(
          timePs,
          "the slave's " + polarityName + " does not change, so its part of the glass sees DC",
          "join " + polarityName + " to the master's");
    }
  }

  private TimingLine listenTo(String pin) {
    TimingLine line = pins.line(pin);
    line.watch(changed);
    return line;
  }
}
