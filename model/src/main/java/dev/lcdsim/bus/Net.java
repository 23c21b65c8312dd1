package dev.lcdsim.bus;

import dev.lcdsim.kernel.Event;
import dev.lcdsim.kernel.Logic;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * One line of a board. Unlike a resolved signal, it tells each chip what the <em>others</em> drive:
 * contention needs that, and it keeps a chip's own edges out of its setup and hold checks.
 */
public final class Net {
  private final NetBundle bundle;
  private final long bit;
  private Tap[] taps = new Tap[0];

  // Counts of the drivers other than the bundle's.
  private int drivingLow;
  private int drivingHigh;
  private int drivingUnknown;
  private int acksLow;
  private int acksUnknown;
  private boolean written;
  private Event[] watchers = new Event[0];

  /** Something that can drive the line. It starts released. */
  public final class Driver {
    private Logic level = Logic.Z;

    private Driver() {}

    /** Drives the line. Chips see it in the next delta cycle. */
    public void write(Logic next) {
      if (next == level && isWritten()) {
        return;
      }
      tally(level, -1);
      tally(next, 1);
      level = next;
      written = true;
      updateSharing();
      announce(this);
    }
  }

  private record Tap(Pins pins, int mask, Driver driver) {}

  /** A line that belongs to no signal. */
  public Net() {
    this(new NetBundle(), 1);
  }

  Net(NetBundle bundle, long bit) {
    this.bundle = bundle;
    this.bit = bit;
  }

  public Driver newDriver() {
    return new Driver();
  }

  /** Makes the line high whenever nobody drives it. */
  public void pullUp() {
    bundle.pullUp(bit);
  }

  public boolean isPulledUp() {
    return (bundle.pulledUp() & bit) != 0;
  }

  /** The line's level, with every driver and the pull-up; X until something has been written. */
  public Logic read() {
    int low = count(Logic.ZERO, drivingLow) + acksLow;
    int unknown = count(Logic.X, drivingUnknown) + (low > 0 ? 0 : acksUnknown);
    return isWritten() ? resolve(low, count(Logic.ONE, drivingHigh), unknown) : Logic.X;
  }

  /** Has an event notified whenever a driver changes. */
  public void watch(Event event) {
    watchers = Arrays.copyOf(watchers, watchers.length + 1);
    watchers[watchers.length - 1] = event;
    updateSharing();
  }

  boolean isWatched() {
    return watchers.length > 0;
  }

  /**
   * An I²C target's ACK, which shows on the line but is offered to no chip: each follows the MCU
   * alone, as its forecast must.
   */
  void changeAck(Logic from, Logic to) {
    if (from != to) {
      acksLow += (to == Logic.ZERO ? 1 : 0) - (from == Logic.ZERO ? 1 : 0);
      acksUnknown += (to == Logic.X ? 1 : 0) - (from == Logic.X ? 1 : 0);
      notifyWatchers();
    }
  }

  Driver tap(Pins pins, int mask) {
    Tap tap = new Tap(pins, mask, new Driver());
    taps = Arrays.copyOf(taps, taps.length + 1);
    taps[taps.length - 1] = tap;
    bundle.tap(bit, pins, mask);
    if (isWritten()) {
      offer(tap);
    }
    return tap.driver();
  }

  /** Tells the watchers, and every chip but the one that wrote. */
  void announce(@Nullable Driver writer) {
    for (Tap tap : taps) {
      if (tap.driver() != writer) {
        offer(tap);
      }
    }
    notifyWatchers();
  }

  private void notifyWatchers() {
    for (Event watcher : watchers) {
      watcher.notifyDelta();
    }
  }

  private boolean isWritten() {
    return written || bundle.isWritten();
  }

  private void updateSharing() {
    bundle.setShared(bit, drivingLow + drivingHigh + drivingUnknown > 0 || isWatched());
  }

  private int count(Logic level, int others) {
    return others + (bundle.level(bit) == level ? 1 : 0);
  }

  private void offer(Tap tap) {
    Logic own = tap.driver().level;
    int low = count(Logic.ZERO, drivingLow) - (own == Logic.ZERO ? 1 : 0);
    int high = count(Logic.ONE, drivingHigh) - (own == Logic.ONE ? 1 : 0);
    int unknown = count(Logic.X, drivingUnknown) - (own == Logic.X ? 1 : 0);
    tap.pins().offer(tap.mask(), resolve(low, high, unknown), low + high + unknown > 0);
  }

  private void tally(Logic level, int step) {
    if (level == Logic.ZERO) {
      drivingLow += step;
    } else if (level == Logic.ONE) {
      drivingHigh += step;
    } else if (level == Logic.X) {
      drivingUnknown += step;
    }
  }

  private Logic resolve(int low, int high, int unknown) {
    if (unknown > 0 || (low > 0 && high > 0)) {
      return Logic.X;
    }
    if (low > 0) {
      return Logic.ZERO;
    }
    return high > 0 || isPulledUp() ? Logic.ONE : Logic.Z;
  }
}
