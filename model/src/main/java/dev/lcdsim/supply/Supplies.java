package dev.lcdsim.supply;

import dev.lcdsim.bus.Net;
import dev.lcdsim.bus.Pins;
import dev.lcdsim.input.Location;
import dev.lcdsim.input.Section;
import dev.lcdsim.kernel.Event;
import dev.lcdsim.kernel.Logic;
import dev.lcdsim.supply.SupplySpec.Point;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;

/** One chip's supplies. They spend an event on each corner and threshold of a ramp, and no more. */
public final class Supplies {
  private record Switch(Supply supply, SupplySpec.Switched spec, Net enable) {}

  private final Pins pins;
  private final Section settings;
  private final long poweredAtPs;
  private final BiFunction<String, Location, Net> nets;
  private final List<Supply> all = new ArrayList<>();
  private final List<Switch> switches = new ArrayList<>();
  private final List<Power> powers = new ArrayList<>();
  private final List<LongConsumer> observers = new ArrayList<>();
  private final Supply vdd;
  private @Nullable Event due;
  private long switchedOn;
  private boolean started;
  private long reachedPs;

  /**
   * Reads VDD from a chip's section.
   *
   * @param nets finds the line that a board names
   */
  public Supplies(
      Pins pins,
      Section settings,
      double vddVolts,
      long poweredAtPs,
      BiFunction<String, Location, Net> nets) {
    this.pins = pins;
    this.settings = settings;
    this.poweredAtPs = poweredAtPs;
    this.nets = nets;
    vdd =
        settings.isSection("vdd")
            ? build(SupplySpec.read(settings, "vdd").scaledTo(vddVolts))
            : plain(vddVolts);
  }

  public Supply vdd() {
    return vdd;
  }

  /** The supply under a key of the chip's section, or another if the key is absent. */
  public Supply of(String key, Supply fallback) {
    return settings.has(key) ? build(SupplySpec.read(settings, key)) : fallback;
  }

  /** A supply that is there from {@code powered_at} on. */
  public Supply plain(double volts) {
    Supply supply =
        new Supply(volts, false, List.of(new Point(poweredAtPs, 0), new Point(poweredAtPs, volts)));
    all.add(supply);
    return supply;
  }

  /**
   * Tells when the chip's logic works.
   *
   * @param onVolts the least VDD at which it does; a VDD that never gets there counts at its top
   * @param offVolts at or below which VDD counts as off, for rise and off times
   */
  public Power power(double onVolts, double offVolts) {
    return power(vdd, onVolts, offVolts);
  }

  /** The same for any supply, such as one for the LCD that must come on during a reset. */
  public Power power(Supply supply, double onVolts, double offVolts) {
    Power power =
        new Power(this, supply, Math.min(onVolts, supply.nominalVolts()), offVolts, poweredAtPs);
    powers.add(power);
    return power;
  }

  /** Calls back at each corner and threshold of a supply, before anything follows from it. */
  public void beforeEachChange(LongConsumer observer) {
    observers.add(observer);
  }

  private Supply build(SupplySpec spec) {
    if (spec instanceof SupplySpec.Plain) {
      return plain(spec.volts());
    }
    Event event = due;
    if (event == null) {
      event = pins.event("suppliesDue");
      pins.method("supplies", this::run).sensitiveTo(event);
      due = event;
    }
    List<Point> off = List.of(new Point(0, 0), new Point(0, 0));
    Supply supply =
        new Supply(spec.volts(), true, spec instanceof SupplySpec.Ramp ramp ? ramp.points() : off);
    if (spec instanceof SupplySpec.Switched switched) {
      Net enable = nets.apply(switched.enable(), switched.location());
      enable.watch(event);
      switches.add(new Switch(supply, switched, enable));
    }
    all.add(supply);
    return supply;
  }

  private void run() {
    long nowPs = pins.now();
    pins.playPast();
    if (!started) {
      started = true;
      reachedPs = Math.min(0, all.stream().mapToLong(Supply::firstPointPs).min().orElse(0));
      update();
    }
    while (reachedPs < nowPs) {
      reach(Math.min(nowPs, nextPs()));
      update();
    }
    for (int i = 0; i < switches.size(); i++) {
      follow(i, nowPs);
    }
    update();
    if (due != null && nextPs() != Long.MAX_VALUE) {
      due.notifyAfter(nextPs() - nowPs);
    }
  }

  private void follow(int index, long nowPs) {
    Switch one = switches.get(index);
    SupplySpec.Switched spec = one.spec();
    boolean on = one.enable().read() == Logic.of(!spec.activeLow());
    if (on != ((switchedOn >>> index & 1) != 0)) {
      reach(nowPs);
      switchedOn ^= 1L << index;
      one.supply().switchTo(nowPs, on ? spec.volts() : 0, on ? spec.risePs() : spec.fallPs());
    }
  }

  private void reach(long timePs) {
    for (int i = 0; i < observers.size(); i++) {
      observers.get(i).accept(timePs);
    }
    for (int i = 0; i < powers.size(); i++) {
      powers.get(i).judgeOrder(reachedPs, timePs);
    }
    reachedPs = timePs;
  }

  private void update() {
    for (int i = 0; i < powers.size(); i++) {
      powers.get(i).update(reachedPs);
    }
  }

  /** Judges the stretch since the last change. The simulation calls it as the run ends. */
  public void finish(long timePs) {
    if (started) {
      reach(timePs);
    }
  }

  /** Whether any supply is on its way from one voltage to another. */
  public boolean isRamping(long atPs) {
    return all.stream().anyMatch(supply -> supply.isRamping(atPs));
  }

  /** A time before which VDD surely neither comes nor goes; 0 if a signal switches it. */
  public long vddSteadyUntilPs() {
    if (!vdd.isDescribed()) {
      return Long.MAX_VALUE;
    }
    return switches.stream().anyMatch(one -> one.supply() == vdd) ? 0 : nextPs();
  }

  private long nextPs() {
    long nextPs = Long.MAX_VALUE;
    for (int i = 0; i < all.size(); i++) {
      nextPs = Math.min(nextPs, all.get(i).nextPointPs(reachedPs));
    }
    for (int i = 0; i < powers.size(); i++) {
      nextPs = Math.min(nextPs, powers.get(i).nextCrossingPs(reachedPs));
    }
    return nextPs;
  }
}
