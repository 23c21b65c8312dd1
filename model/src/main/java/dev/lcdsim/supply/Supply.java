package dev.lcdsim.supply;

import dev.lcdsim.supply.SupplySpec.Point;
import java.util.Arrays;
import java.util.List;

/** One supply's voltage over time: straight lines between points. */
public final class Supply {
  private final double nominalVolts;
  private final boolean described;
  private final long[] timePs;
  private final double[] volts;

  Supply(double nominalVolts, boolean described, List<Point> points) {
    this.nominalVolts = nominalVolts;
    this.described = described;
    timePs = points.stream().mapToLong(Point::timePs).toArray();
    volts = points.stream().mapToDouble(Point::volts).toArray();
  }

  /** The voltage when it is fully on. */
  public double nominalVolts() {
    return nominalVolts;
  }

  /** Whether the board ramps or switches it, so that its rise and fall can be judged. */
  public boolean isDescribed() {
    return described;
  }

  /** The voltage at a time not before the last switching. */
  public double voltsAt(long atPs) {
    int next = firstAfter(atPs);
    if (next == 0 || next == timePs.length) {
      return volts[Math.max(0, next - 1)];
    }
    double part = (double) (atPs - timePs[next - 1]) / (timePs[next] - timePs[next - 1]);
    return volts[next - 1] + part * (volts[next] - volts[next - 1]);
  }

  boolean isRamping(long atPs) {
    int next = firstAfter(atPs);
    return next > 0 && next < volts.length && volts[next] != volts[next - 1];
  }

  long firstPointPs() {
    return timePs[0];
  }

  long nextPointPs(long afterPs) {
    int next = firstAfter(afterPs);
    return next == timePs.length ? Long.MAX_VALUE : timePs[next];
  }

  /** Heads for a voltage, at the slope of a whole swing in some time. For two-point supplies. */
  void switchTo(long atPs, double targetVolts, long swingPs) {
    double fromVolts = voltsAt(atPs);
    timePs[0] = atPs;
    volts[0] = fromVolts;
    timePs[1] = atPs + Math.round(Math.abs(targetVolts - fromVolts) / nominalVolts * swingPs);
    volts[1] = targetVolts;
  }

  /** Whether it is above a level from a time on. Being just at the level counts if asked. */
  boolean isAbove(double level, boolean orAt, long atPs) {
    int next = firstAfter(atPs);
    boolean ended = next == timePs.length || crossingPs(next, level, orAt) <= atPs;
    return exceeds(
        volts[ended ? Math.min(next, volts.length - 1) : Math.max(0, next - 1)], level, orAt);
  }

  /** When {@link #isAbove} next changes, if that is before the next point. */
  long nextCrossingPs(double level, boolean orAt, long afterPs) {
    long crossingPs = crossingPs(firstAfter(afterPs), level, orAt);
    return crossingPs > afterPs ? crossingPs : Long.MAX_VALUE;
  }

  private long crossingPs(int end, double level, boolean orAt) {
    if (end == 0
        || end == timePs.length
        || exceeds(volts[end - 1], level, orAt) == exceeds(volts[end], level, orAt)) {
      return Long.MAX_VALUE;
    }
    double part = (level - volts[end - 1]) / (volts[end] - volts[end - 1]);
    return timePs[end - 1] + Math.round(part * (timePs[end] - timePs[end - 1]));
  }

  private static boolean exceeds(double value, double level, boolean orAt) {
    return orAt ? value >= level : value > level;
  }

  private int firstAfter(long atPs) {
    if (atPs >= timePs[timePs.length - 1]) {
      return timePs.length;
    }
    int found = Arrays.binarySearch(timePs, atPs);
    return found >= 0 ? found + 1 : -found - 1;
  }
}
