package dev.lcdsim.bus;

import dev.lcdsim.input.Section;
import dev.lcdsim.kernel.Event;
import dev.lcdsim.kernel.Logic;
import dev.lcdsim.rules.Checks;
import dev.lcdsim.rules.Sampling;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A write-only I²C target, on pins SCL, SDA and SDAACK. */
public final class I2cBus {
  private static final String BUS_NAME = "i2c_bus";

  /** The pins that the chip's bus option must have. */
  public static final List<PinSpec> PINS =
      List.of(
          PinSpec.input("SCL").withPullUp(),
          PinSpec.input("SDA").withPullUp(),
          PinSpec.openDrain("SDAACK").withPullUp().joinedTo("SDA"));

  /** The keys that the chip's model must list among its settings. */
  public static final List<String> SETTINGS =
      List.of(I2cLoad.PULL_UP, I2cLoad.CAPACITANCE, BUS_NAME);

  /** Hears every byte on the bus, whoever sends it, for comparison with another decoder. */
  interface Monitor {
    /**
     * Takes a byte at its ninth clock.
     *
     * @param timePs its first rising edge
     * @param isAddress it is the first of a message: an address and the R/W bit
     */
    void saw(long timePs, boolean isAddress, int value, boolean acknowledged);
  }

  /** Chips with equal ones see the same transactions. */
  private record Wires(@Nullable Net scl, @Nullable Net sda, String name) {}

  private final Pins pins;
  private final I2cPins roles;
  private final long spikePs;
  private final I2cReceiver receiver;
  private final I2cForecaster forecaster;
  private final I2cChecks timing;
  private final I2cAckChecks ack;
  private final I2cMessages messages;
  private final UnknownInputs unknownInputs;
  private final Event due;
  private Logic shown = Logic.Z;

  private I2cBus(
      Pins pins,
      I2cAddress address,
      I2cRules rules,
      Checks checks,
      Section settings,
      I2cDevice device) {
    this.pins = pins;
    roles = new I2cPins(pins, address);
    spikePs = checks.limitPs(rules.spikeWidth());
    long ackDelayPs = checks.limitPs(rules.ackDelay());
    if (ackDelayPs <= spikePs + 1) {
      throw new IllegalArgumentException("the ACK's delay must be longer than the spike filter");
    }
    Sampling sampling = checks.sampling();
    I2cReceiver.Setup setup =
        new I2cReceiver.Setup(
            roles,
            device,
            spikePs,
            ackDelayPs,
            roles.isAckJoined() && !pins.isRecorded(),
            sampling.leavesUndecided(0, 0));
    receiver = new I2cReceiver(setup, new Accepted());
    forecaster = new I2cForecaster(setup);
    timing = new I2cChecks(rules, checks, new I2cLoad(settings, rules, checks));
    ack = new I2cAckChecks(pins, roles, rules, checks);
    unknownInputs = new UnknownInputs(pins, checks);
    messages = new I2cMessages(roles, checks, unknownInputs, device);
    due = pins.event("i2cDue");
    pins.method("i2c", this::wake).sensitiveTo(due).dontInitialize();
    pins.attach(new Lines());
    pins.ownDrives().add(this::describeAck);
    Wires wires =
        new Wires(pins.net(roles.scl()), pins.net(roles.sda()), settings.text(BUS_NAME, ""));
    pins.acceptTransactions(
        new I2cTransactor(roles.scl(), roles.sda(), roles.isAckJoined() ? roles.ack() : 0, wires));
    checks.describeActivityWith(() -> messages.activity(receiver.state()));
  }

  /**
   * Connects a device that takes commands at address 0 and display data at address 1, as CO/RS
   * control bytes direct them. The table must list {@link I2cRules#rows} and {@link
   * I2cRules#COMMON}. Attach it before other decoders, so that its bytes reach the chip first.
   *
   * @param settings the chip's section of the board
   */
  public static I2cBus attach(
      Pins pins,
      I2cAddress address,
      I2cRules rules,
      Checks checks,
      Section settings,
      I2cDevice device) {
    return new I2cBus(pins, address, rules, checks, settings, new ControlBytes(checks, device));
  }

  /** Like {@link #attach}, for a device that takes every byte after its address as it comes. */
  public static I2cBus attachRaw(
      Pins pins,
      I2cAddress address,
      I2cRules rules,
      Checks checks,
      Section settings,
      I2cDevice device) {
    return new I2cBus(pins, address, rules, checks, settings, device);
  }

  void watch(Monitor monitor) {
    messages.watch(monitor);
  }

  /** Brings a byte to the chip, and its ACK to a waveform, as soon as the filter allows. */
  private void wake() {
    long nowPs = pins.now();
    pins.playBefore(nowPs);
    Net net = pins.net(roles.ack());
    if (net != null && net.isWatched() && !pins.isRecorded()) {
      Logic level = forecaster.levelAt(nowPs, receiver);
      net.changeAck(shown, level);
      shown = level;
      wakeAt(forecaster.nextChangePs(nowPs, receiver.settled()));
    }
  }

  private void describeAck(long timePs, DriveSink sink) {
    I2cState state = receiver.state();
    I2cReceiver ahead =
        state.fallBeginsAck() || state.isAcknowledging() ? receiver.settled() : receiver;
    int lines = roles.isAckOpen() ? 0 : roles.ack() | (roles.isAckJoined() ? roles.sda() : 0);
    for (long atPs = timePs;
        atPs != Forecast.FOREVER;
        atPs = forecaster.nextChangePs(atPs, ahead)) {
      Logic level = forecaster.levelAt(atPs, ahead);
      sink.add(0, atPs, level == Logic.Z ? 0 : lines, 0, level == Logic.X ? lines : 0);
    }
  }

  private void wakeAt(long timePs) {
    if (timePs > pins.now() && timePs != Forecast.FOREVER) {
      due.notifyAfter(timePs - pins.now());
    }
  }

  /** The lines before the filter. */
  private final class Lines implements Decoder {
    @Override
    public void step(Instant instant) {
      receiver.advance(instant.timePs());
      ack.track(instant);
      boolean clocked = receiver.track(instant);
      I2cState state = receiver.state();
      boolean mayAct = state.fallBeginsAck() || state.isAcknowledging();
      if (mayAct && (clocked || (instant.changed() & roles.sda()) != 0)) {
        wakeAt(instant.timePs() + spikePs + 1);
      }
      boolean dataCounts =
          (instant.wasHigh() & instant.high() & roles.scl()) != 0
              && state.clocks() != I2cState.ACK_CLOCK;
      int lost = instant.lost(roles.scl() | (dataCounts ? roles.sda() : 0));
      if (lost != 0 && !state.isIdle()) {
        unknownInputs.judge(instant.timePs(), lost);
      }
    }

    @Override
    public void advance(long timePs) {
      receiver.advance(timePs);
    }

    @Override
    public void finish(long timePs) {
      receiver.advance(Long.MAX_VALUE);
      ack.end(timePs);
    }

    @Override
    public void sample(long timePs, int mask) {
      receiver.advance(timePs);
      if ((mask & roles.ack()) != 0) {
        ack.sample(timePs);
      }
    }

    @Override
    public int overlay(long timePs, int levels) {
      boolean low = roles.isAckJoined() && forecaster.levelAt(timePs, receiver) == Logic.ZERO;
      return low ? levels & ~roles.sda() : levels;
    }

    @Override
    public Forecast forecast(long timePs) {
      return forecaster.forecast(timePs, receiver.settled(), pins.latest(), pins.onNets());
    }
  }

  /** The lines behind the filter. Clock pulses outside a message mean nothing. */
  private final class Accepted implements I2cReceiver.Listener {
    @Override
    public void start(long timePs, I2cState before) {
      ack.end(timePs);
      timing.start(timePs, !before.isIdle());
      messages.end(timePs, before, "START");
    }

    @Override
    public void stop(long timePs, I2cState before, boolean pulled) {
      ack.end(timePs);
      timing.stop(timePs, pulled);
      messages.end(timePs, before, "STOP");
    }

    @Override
    public void data(long timePs, boolean high, boolean pulled) {
      if (!receiver.state().isIdle()) {
        timing.data(timePs, high, pulled);
      }
    }

    @Override
    public void rise(long timePs, I2cState before, boolean bit, boolean pulled) {
      if (!before.isIdle()) {
        ack.rise(timePs, timing.rise(timePs, pulled), receiver);
        messages.rise(timePs, before, bit, receiver);
      }
    }

    @Override
    public void fall(long timePs, I2cState before) {
      if (!before.isIdle()) {
        ack.end(timePs);
        timing.fall(timePs, messages.fall(timePs, before, receiver));
        if (receiver.ackFromPs() == timePs && !roles.isAckOpen()) {
          ack.begin(timePs);
        }
      }
    }
  }
}
