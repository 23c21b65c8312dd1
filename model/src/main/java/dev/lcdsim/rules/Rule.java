package dev.lcdsim.rules;

import java.util.List;

/**
 * One row of a chip's table. Checks, {@code lcdsim rules} and the manual all come from these.
 *
 * @param name the datasheet's symbol, or a plain name
 * @param description when it is broken, or for an interval its two edges
 * @param limits by supply range; empty if the rule has no fixed limit
 */
public record Rule(
    String name,
    Severity severity,
    Kind kind,
    String description,
    List<Limit> limits,
    Effect effect) {

  /** What a rule's limit means. */
  public enum Kind {
    /** An interval that the MCU must not cut short. */
    MINIMUM,
    /** An interval that the MCU must not exceed. */
    MAXIMUM,
    /** Something that must not happen. */
    CONDITION,
    /** A time that the chip keeps to. It shapes other rules and is not checked itself. */
    CHIP,
    /** A limit on something that a digital simulation cannot see. */
    NOT_CHECKED
  }

  /** What breaking a {@link Kind#CONDITION} says beyond the finding. */
  public enum Effect {
    NONE,
    /** The chip ignores the access, and the log says so. */
    DROPS_ACCESS,
    /** It would come of a faster bus, so it bounds the bus's top speed as an interval does. */
    BOUNDS_SPEED
  }

  /** A limit that holds over a supply range, both ends included. */
  public record Limit(double fromVolts, double toVolts, long ps) {}

  public Rule {
    limits = List.copyOf(limits);
  }

  public static Rule minimum(String name, String edges, List<Limit> limits) {
    return new Rule(name, Severity.ERROR, Kind.MINIMUM, edges, limits, Effect.NONE);
  }

  public static Rule maximum(String name, String edges, List<Limit> limits) {
    return new Rule(name, Severity.ERROR, Kind.MAXIMUM, edges, limits, Effect.NONE);
  }

  public static Rule chipTime(String name, String edges, List<Limit> limits) {
    return new Rule(name, Severity.ERROR, Kind.CHIP, edges, limits, Effect.NONE);
  }

  public static Rule notChecked(String name, String what, List<Limit> limits) {
    return new Rule(name, Severity.ERROR, Kind.NOT_CHECKED, what, limits, Effect.NONE);
  }

  public static Rule error(String name, String when) {
    return new Rule(name, Severity.ERROR, Kind.CONDITION, when, List.of(), Effect.NONE);
  }

  public static Rule warning(String name, String when) {
    return error(name, when).asWarning();
  }

  public Rule asWarning() {
    return new Rule(name, Severity.WARNING, kind, description, limits, effect);
  }

  public Rule with(Effect next) {
    return new Rule(name, severity, kind, description, limits, next);
  }

  /** Whether runs are judged by it, so that reports list it. */
  public boolean isChecked() {
    return kind != Kind.CHIP && kind != Kind.NOT_CHECKED;
  }

  /**
   * The limit at a supply voltage. Outside every range the nearest holds, and of two equally near
   * the one for the lower supply, where a chip is slower.
   */
  public long limitPs(double volts) {
    Limit best = null;
    for (Limit limit : limits) {
      int order = best == null ? -1 : Double.compare(distance(limit, volts), distance(best, volts));
      if (best == null || order < 0 || (order == 0 && limit.fromVolts() < best.fromVolts())) {
        best = limit;
      }
    }
    if (best == null) {
      throw new IllegalStateException("rule " + name + " has no fixed limit");
    }
    return best.ps();
  }

  /** Whether a faster bus would break it, so that it bounds the bus's top speed. */
  boolean boundsSpeed() {
    return severity == Severity.ERROR && (kind != Kind.CONDITION || effect == Effect.BOUNDS_SPEED);
  }

  private static double distance(Limit limit, double volts) {
    return Math.max(0, Math.max(limit.fromVolts() - volts, volts - limit.toVolts()));
  }
}
