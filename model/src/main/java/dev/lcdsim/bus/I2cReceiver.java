package dev.lcdsim.bus;

import static dev.lcdsim.bus.FilteredLine.NO_EDGE;
import static dev.lcdsim.rules.Check.NEVER;

/**
 * Filters SCL and SDA, and tells conditions from bits. An edge is accepted once it has outlasted
 * the filter, but keeps its own time, so it does not matter how much later that is noticed.
 */
final class I2cReceiver {
  private static final Listener NOBODY = new Listener() {};

  /** Hears of accepted edges, with the state from before each. */
  interface Listener {
    default void start(long timePs, I2cState before) {}

    default void stop(long timePs, I2cState before, boolean pulled) {}

    default void data(long timePs, boolean high, boolean pulled) {}

    default void rise(long timePs, I2cState before, boolean bit, boolean pulled) {}

    default void fall(long timePs, I2cState before) {}
  }

  /**
   * What does not change during a run.
   *
   * @param holdsSda the chip's ACK hides from it what the MCU does with SDA
   * @param dataFirst SDA changing as SCL rises came first, as is likely in a sampled capture
   */
  record Setup(
      I2cPins pins,
      I2cDevice device,
      long spikePs,
      long ackDelayPs,
      boolean holdsSda,
      boolean dataFirst) {}

  private final Setup setup;
  private final Listener listener;
  private final FilteredLine scl;
  private final FilteredLine sda;
  private I2cState state = I2cState.IDLE;
  private long fellPs = NEVER;
  private long ackFromPs = NEVER;
  private long ackToPs = NEVER;

  // The pins just before the latest edge of SCL.
  private int wasHigh;
  private int wasUnknown;
  private int wasDriven;

  I2cReceiver(Setup setup, Listener listener) {
    this.setup = setup;
    this.listener = listener;
    scl = new FilteredLine(setup.pins().scl());
    sda = new FilteredLine(setup.pins().sda());
  }

  /** A silent copy, as this one will be if no pin changes. */
  I2cReceiver settled() {
    I2cReceiver copy = new I2cReceiver(setup, NOBODY);
    copy.scl.copyFrom(scl);
    copy.sda.copyFrom(sda);
    copy.state = state;
    copy.fellPs = fellPs;
    copy.ackFromPs = ackFromPs;
    copy.ackToPs = ackToPs;
    copy.wasHigh = wasHigh;
    copy.advance(Long.MAX_VALUE);
    return copy;
  }

  /** Takes a moment that the receiver has advanced to. Returns whether an edge of SCL begins. */
  boolean track(Instant instant) {
    sda.track(instant);
    if (!scl.track(instant)) {
      return false;
    }
    wasHigh = instant.wasHigh();
    wasUnknown = instant.wasUnknown();
    wasDriven = instant.wasDriven();
    return true;
  }

  /** Accepts the edges that nothing from a time on can undo. */
  void advance(long timePs) {
    long limitPs = timePs - setup.spikePs();
    while (Math.min(scl.edgePs(), sda.edgePs()) < limitPs) {
      if (sda.edgePs() < scl.edgePs()) {
        acceptData();
      } else if (scl.isHigh()) {
        acceptFall();
      } else {
        acceptRise();
      }
    }
  }

  private void acceptData() {
    long timePs = sda.edgePs();
    sda.accept();
    // With SCL's fall already in the filter, this is a bit that came too soon.
    boolean early = scl.edgePs() != NO_EDGE && !state.isIdle();
    if (!scl.isHigh() || early) {
      listener.data(timePs, sda.isHigh(), sda.wasPulled());
    } else if (!isHiddenByAck(timePs)) {
      I2cState before = state;
      endAck(timePs);
      state = sda.isHigh() ? I2cState.IDLE : I2cState.STARTED;
      if (sda.isHigh()) {
        listener.stop(timePs, before, sda.wasPulled());
      } else {
        listener.start(timePs, before);
      }
    }
  }

  private boolean isHiddenByAck(long timePs) {
    boolean lateAck =
        state.clocks() == I2cState.ACK_CLOCK
            && !sda.isHigh()
            && timePs - fellPs <= setup.ackDelayPs();
    return lateAck || holdsSda();
  }

  private void acceptRise() {
    long timePs = scl.edgePs();
    boolean bit = sda.isHigh();
    if (sda.edgePs() == timePs) {
      acceptData();
      bit ^= setup.dataFirst();
    }
    scl.accept();
    I2cState before = state;
    state = state.rise(bit, setup.pins().address(wasHigh));
    listener.rise(timePs, before, bit, scl.wasPulled());
  }

  private void acceptFall() {
    fellPs = scl.edgePs();
    scl.accept();
    endAck(fellPs);
    if (state.fallBeginsAck() && setup.device().isPowered(fellPs)) {
      ackFromPs = fellPs;
      ackToPs = Forecast.FOREVER;
    }
    I2cState before = state;
    state = state.fall();
    listener.fall(fellPs, before);
  }

  private void endAck(long timePs) {
    if (ackToPs == Forecast.FOREVER) {
      ackToPs = timePs;
    }
  }

  /** Whether the chip's own ACK keeps SDA low, whatever the pin is offered. */
  boolean holdsSda() {
    return setup.holdsSda() && ackToPs == Forecast.FOREVER;
  }

  I2cState state() {
    return state;
  }

  /** The edge that began the chip's latest ACK. */
  long ackFromPs() {
    return ackFromPs;
  }

  /** The edge that ended it, or {@link Forecast#FOREVER} while it lasts. */
  long ackToPs() {
    return ackToPs;
  }

  int wasHigh() {
    return wasHigh;
  }

  int wasUnknown() {
    return wasUnknown;
  }

  int wasDriven() {
    return wasDriven;
  }
}
