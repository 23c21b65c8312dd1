package dev.lcdsim.supply;

import static dev.lcdsim.rules.Check.NEVER;

import dev.lcdsim.rules.Check;
import dev.lcdsim.rules.Rule;
import java.util.ArrayList;
import java.util.List;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;

/** Whether a chip's logic has its supply, and how that came and went. */
public final class Power {
  /** The {@link #onSincePs} of a chip that is off: later than any run, with room to add to it. */
  public static final long OFF = Long.MAX_VALUE / 2;

  /** For {@link #keepAbove}. */
  public static final Rule SUPPLY_ORDER =
      Rule.error("supply-order", "the LCD supply is above the logic supply while that is not up");

  /** Room for rounding between two ramps that are meant to be equal. */
  private static final double TOLERANCE_VOLTS = 1e-9;

  /**
   * How VDD came up. A time is {@link Check#NEVER} where the board does not show it.
   *
   * @param fromPs when it left the off level; never, after a dip that did not get down there
   * @param onPs when it reached the working level
   * @param offFromPs when it had fallen to the off level; never, the first time
   * @param offToPs the end of that time off, which has no length after a dip
   */
  public record Rise(long fromPs, long onPs, long offFromPs, long offToPs) {}

  /** Hears of a VDD that the board ramps or switches, and never of a plain one. */
  public interface Listener {
    void powerOn(Rise rise);

    /** VDD fell below the working level: the chip loses its state. */
    void powerOff(long timePs);
  }

  private final Supplies supplies;
  private final Supply vdd;
  private final double onVolts;
  private final double offVolts;
  private final List<Listener> listeners = new ArrayList<>();
  private @Nullable Supply lcd;
  private @Nullable Check order;
  private long onSincePs;
  private boolean seen;
  private boolean lifted;
  private boolean wasOn;
  private boolean orderCounted;
  private boolean orderBroken;
  private long liftedPs = NEVER;
  private long droppedPs = NEVER;

  Power(Supplies supplies, Supply vdd, double onVolts, double offVolts, long poweredAtPs) {
    this.supplies = supplies;
    this.onVolts = onVolts;
    this.offVolts = offVolts;
    this.vdd = vdd;
    onSincePs = vdd.isDescribed() ? OFF : poweredAtPs;
  }

  /** When the chip last came on, or will with a plain supply; {@link #OFF} while it is off. */
  public long onSincePs() {
    return onSincePs;
  }

  public boolean isOn(long timePs) {
    return timePs >= onSincePs;
  }

  public void listen(Listener listener) {
    listeners.add(listener);
  }

  /** As {@link Supplies#beforeEachChange}. */
  public void beforeEachChange(LongConsumer observer) {
    supplies.beforeEachChange(observer);
  }

  /**
   * Requires VDD to be at least an LCD supply whenever the chip is off, if the board ramps that.
   */
  public void keepAbove(Supply lcdSupply, Check check) {
    if (lcdSupply.isDescribed() && lcdSupply != vdd) {
      lcd = lcdSupply;
      order = check;
    }
  }

  long nextCrossingPs(long afterPs) {
    return Math.min(
        vdd.nextCrossingPs(onVolts, true, afterPs), vdd.nextCrossingPs(offVolts, false, afterPs));
  }

  void update(long timePs) {
    if (!vdd.isDescribed()) {
      return;
    }
    boolean above = vdd.isAbove(offVolts, false, timePs);
    if (above && !lifted && (seen || vdd.voltsAt(timePs) <= offVolts)) {
      liftedPs = timePs;
    }
    boolean on = vdd.isAbove(onVolts, true, timePs);
    if (on && onSincePs == OFF) {
      comeOn(timePs);
    } else if (!on && onSincePs != OFF) {
      for (Listener listener : listeners) {
        listener.powerOff(timePs);
      }
      onSincePs = OFF;
    }
    if (lifted && !above && wasOn) {
      droppedPs = timePs;
    }
    lifted = above;
    seen = true;
  }

  private void comeOn(long timePs) {
    boolean dip = wasOn && droppedPs == NEVER;
    Rise rise =
        dip
            ? new Rise(NEVER, timePs, timePs, timePs)
            : new Rise(liftedPs, timePs, droppedPs, liftedPs);
    onSincePs = timePs;
    wasOn = true;
    droppedPs = NEVER;
    for (Listener listener : listeners) {
      listener.powerOn(rise);
    }
  }

  /** Both supplies are straight over the stretch. Each spell of being off is one check. */
  void judgeOrder(long fromPs, long toPs) {
    if (lcd == null || order == null || toPs <= fromPs) {
      return;
    }
    if (isOn(fromPs)) {
      orderCounted = false;
      orderBroken = false;
      return;
    }
    if (!orderCounted) {
      orderCounted = true;
      order.breaksIf(false);
    }
    double first = lcd.voltsAt(fromPs) - vdd.voltsAt(fromPs);
    double last = lcd.voltsAt(toPs - 1) - vdd.voltsAt(toPs - 1);
    if (!orderBroken && Math.max(first, last) > TOLERANCE_VOLTS) {
      orderBroken = true;
      order.breakLast();
      order.reportState(
          first >= 0 ? fromPs : fromPs + Math.round(first / (first - last) * (toPs - fromPs)),
          "the LCD supply was above the logic supply while that was below its minimum",
          "raise the logic supply first, and lower the LCD supply first");
    }
  }
}
