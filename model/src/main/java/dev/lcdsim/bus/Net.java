package dev.lcdsim.bus;

import dev.lcdsim.kernel.Event;
import dev.lcdsim.kernel.Logic;
import java.util.Arrays;

/**
 * One line of a board. Unlike a resolved signal, it tells each chip what the <em>others</em> drive:
 * contention needs that, and it keeps a chip's own edges out of its setup and hold checks.
 */
public final class Net {
  private Tap[] taps = new Tap[0];
  private int drivingLow;
  private int drivingHigh;
  private int drivingUnknown;
  private int acksLow;
  private int acksUnknown;
  private boolean pulledUp;
  private boolean written;
  private Event[] watchers = new Event[0];

  /** Something that can drive the line. It starts released. */
  public final class Driver {
    private Logic level = Logic.Z;

    private Driver() {}

    /** Drives the line. Chips see it in the next delta cycle. */
    public void write(Logic next) {
      if (next == level && written) {
        return;
      }
      count(level, -1);
      count(next, 1);
      level = next;
      written = true;
      for (Tap tap : taps) {
        if (tap.driver() != this) {
          offer(tap);
        }
      }
      for (Event watcher : watchers) {
        watcher.notifyDelta();
      }
    }
  }

  private record Tap(Pins pins, int mask, Driver driver) {}

  public Driver newDriver() {
    return new Driver();
  }

  /** Makes the line high whenever nobody drives it. */
  public void pullUp() {
    pulledUp = true;
  }

  public boolean isPulledUp() {
    return pulledUp;
  }

  /** The line's level, with every driver and the pull-up; X until something has been written. */
  public Logic read() {
    int low = drivingLow + acksLow;
    return written
        ? resolve(low, drivingHigh, drivingUnknown + (low > 0 ? 0 : acksUnknown))
        : Logic.X;
  }

  /** Has an event notified whenever a driver changes. */
  public void watch(Event event) {
    watchers = Arrays.copyOf(watchers, watchers.length + 1);
    watchers[watchers.length - 1] = event;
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
      for (Event watcher : watchers) {
        watcher.notifyDelta();
      }
    }
  }

  Driver tap(Pins pins, int mask) {
    Tap tap = new Tap(pins, mask, new Driver());
    taps = Arrays.copyOf(taps, taps.length + 1);
    taps[taps.length - 1] = tap;
    if (written) {
      offer(tap);
    }
    return tap.driver();
  }

  private void offer(Tap tap) {
    Logic own = tap.driver().level;
    int low = drivingLow - (own == Logic.ZERO ? 1 : 0);
    int high = drivingHigh - (own == Logic.ONE ? 1 : 0);
    int unknown = drivingUnknown - (own == Logic.X ? 1 : 0);
    tap.pins().offer(tap.mask(), resolve(low, high, unknown), low + high + unknown > 0);
  }

  private void count(Logic level, int step) {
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
    return high > 0 || pulledUp ? Logic.ONE : Logic.Z;
  }
}
