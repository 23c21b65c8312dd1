package dev.lcdsim.supply;

import dev.lcdsim.input.Location;
import dev.lcdsim.input.Section;
import dev.lcdsim.input.Units;
import java.util.ArrayList;
import java.util.List;

/** A supply as a board describes it. */
public sealed interface SupplySpec {

  /** The voltage that it is meant to have, which picks a chip's limits. */
  double volts();

  /** Always there once the chip is powered. */
  record Plain(double volts) implements SupplySpec {}

  /** A corner of a ramp. */
  record Point(long timePs, double volts) {}

  /** Straight lines between points, level before the first and after the last. */
  record Ramp(List<Point> points) implements SupplySpec {
    public Ramp {
      points = List.copyOf(points);
    }

    @Override
    public double volts() {
      return points.stream().mapToDouble(Point::volts).max().orElse(0);
    }
  }

  /** Switched by a signal. The times are those of a whole swing. */
  record Switched(
      double volts, String enable, Location location, boolean activeLow, long risePs, long fallPs)
      implements SupplySpec {}

  /** The same course in time, up to another voltage. */
  default SupplySpec scaledTo(double top) {
    double own = volts();
    if (top == own) {
      return this;
    } else if (this instanceof Ramp ramp) {
      return new Ramp(
          ramp.points().stream().map(p -> new Point(p.timePs(), p.volts() / own * top)).toList());
    } else if (this instanceof Switched s) {
      return new Switched(top, s.enable(), s.location(), s.activeLow(), s.risePs(), s.fallPs());
    }
    return new Plain(top);
  }

  /** Reads a key, which must be there. */
  static SupplySpec read(Section chip, String key) {
    SupplySpec spec;
    if (!chip.isSection(key)) {
      spec = new Plain(chip.volts(key));
    } else if (chip.section(key).has("ramp")) {
      chip.section(key).allowOnly(List.of("ramp"));
      spec = ramp(chip.section(key).section("ramp"));
    } else {
      spec = switched(chip.section(key));
    }
    if (spec.volts() <= 0) {
      throw chip.error(key, "the supply must be above 0 V");
    }
    return spec;
  }

  private static Ramp ramp(Section ramp) {
    List<Point> points = new ArrayList<>();
    for (String time : ramp.keys()) {
      long timePs;
      try {
        timePs = Units.timePs(time);
      } catch (IllegalArgumentException e) {
        throw ramp.error(time, String.valueOf(e.getMessage()));
      }
      if (!points.isEmpty() && timePs <= points.get(points.size() - 1).timePs()) {
        throw ramp.error(time, "each point of a ramp must be later than the one before");
      } else if (ramp.volts(time) < 0) {
        throw ramp.error(time, "a supply cannot be below 0 V");
      }
      points.add(new Point(timePs, ramp.volts(time)));
    }
    return new Ramp(points);
  }

  private static Switched switched(Section supply) {
    supply.allowOnly(List.of("ramp", "volts", "enable", "active", "rise", "fall"));
    return new Switched(
        supply.volts("volts"),
        supply.text("enable").strip(),
        supply.location("enable"),
        supply.choice("active", List.of("high", "low"), "high").equals("low"),
        swingPs(supply, "rise"),
        swingPs(supply, "fall"));
  }

  private static long swingPs(Section supply, String key) {
    if (supply.timePs(key) < 0) {
      throw supply.error(key, "the time cannot be negative");
    }
    return supply.timePs(key);
  }
}
