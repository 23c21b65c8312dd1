package dev.lcdsim.kernel;

/**
 * A signal that toggles for ever ({@code sc_clock}). Each edge falls on its exact time rounded down
 * to a picosecond, so rounding never accumulates.
 */
public final class Clock extends BooleanSignal {
  private static final long MAX_HERTZ = Time.S / 2;

  private final Event edgeDue = newEvent("edge");

  // The high and low times are whole picoseconds plus one shared fraction of a picosecond.
  private final long highPs;
  private final long lowPs;
  private final long fraction;
  private final long denominator;
  private long carried;

  private Clock(
      SimModule owner,
      String name,
      boolean risesFirst,
      long highPs,
      long lowPs,
      long fraction,
      long denominator) {
    super(owner, name, !risesFirst);
    if (highPs < 1 || lowPs < 1) {
      throw new IllegalArgumentException(
          "clock " + owner.childName(name) + " must be high and low for at least 1 ps each");
    }
    this.highPs = highPs;
    this.lowPs = lowPs;
    this.fraction = fraction;
    this.denominator = denominator;
  }

  /** Creates a clock that rises now and is high for half its period, rounded down. */
  public static Clock ofPeriod(SimModule owner, String name, long periodPs) {
    return of(owner, name, periodPs / 2, periodPs - periodPs / 2, 0, true);
  }

  /** Creates a symmetric clock that rises now and exactly {@code hertz} times in every second. */
  public static Clock ofFrequency(SimModule owner, String name, long hertz) {
    if (hertz < 1 || hertz > MAX_HERTZ) {
      throw new IllegalArgumentException(
          "clock " + owner.childName(name) + " needs 1 Hz to 500 GHz, not " + hertz + " Hz");
    }
    long edgesPerSecond = 2 * hertz;
    long halfPs = Time.S / edgesPerSecond;
    return new Clock(owner, name, true, halfPs, halfPs, Time.S % edgesPerSecond, edgesPerSecond)
        .startAfter(0);
  }

  /** Creates a clock with any duty cycle, whose first edge comes {@code firstEdgePs} from now. */
  public static Clock of(
      SimModule owner, String name, long highPs, long lowPs, long firstEdgePs, boolean risesFirst) {
    return new Clock(owner, name, risesFirst, highPs, lowPs, 0, 1).startAfter(firstEdgePs);
  }

  /** Refuses, because a clock drives itself. */
  @Override
  public void write(boolean newValue) {
    throw new UnsupportedOperationException("clock " + name() + " cannot be written");
  }

  private Clock startAfter(long delayPs) {
    edgeDue.notifyAfter(delayPs);
    new MethodProcess(scheduler, name(), this::toggle).sensitiveTo(edgeDue).dontInitialize();
    return this;
  }

  private void toggle() {
    boolean high = !read();
    super.write(high);
    long delayPs = high ? highPs : lowPs;
    carried += fraction;
    if (carried >= denominator) {
      carried -= denominator;
      delayPs++;
    }
    edgeDue.notifyAfter(delayPs);
  }
}
