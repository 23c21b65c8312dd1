package dev.lcdsim.bus;

/**
 * A chip's pins just before and just after one moment, as pin masks, leaving out what the chip
 * drives itself. An edge samples the levels from before. The object is reused.
 */
public final class Instant {
  private long timePs;
  private int wasHigh;
  private int wasLow;
  private int wasDriven;
  private int high;
  private int low;
  private int driven;
  private int seen;
  private int hadValue;

  Instant() {}

  public long timePs() {
    return timePs;
  }

  public int high() {
    return high;
  }

  public int low() {
    return low;
  }

  public int wasHigh() {
    return wasHigh;
  }

  /** The pins that something drives, as opposed to a pull-up or nothing. */
  public int driven() {
    return driven;
  }

  public int wasDriven() {
    return wasDriven;
  }

  /** The pins that are X or Z. */
  public int unknown() {
    return ~(high | low);
  }

  public int wasUnknown() {
    return ~(wasHigh | wasLow);
  }

  /** The pins whose level changed. A pin's first value is no change. */
  public int changed() {
    return ((high ^ wasHigh) | (low ^ wasLow)) & hadValue;
  }

  /** Whether any of the pins went from 0 to 1. */
  public boolean rose(int mask) {
    return (wasLow & high & mask) != 0;
  }

  /** Whether any of the pins went from 1 to 0. */
  public boolean fell(int mask) {
    return (wasHigh & low & mask) != 0;
  }

  /** Those of the pins that went from 0 or 1 to X or Z. */
  public int lost(int mask) {
    return changed() & unknown() & mask;
  }

  public boolean is(Levels levels) {
    return ((levels.high() & ~high) | (levels.low() & ~low)) == 0;
  }

  public boolean was(Levels levels) {
    return ((levels.high() & ~wasHigh) | (levels.low() & ~wasLow)) == 0;
  }

  /** Whether some pin was surely at the other level, so that no X or Z leaves it open. */
  public boolean wasNot(Levels levels) {
    return ((levels.high() & wasLow) | (levels.low() & wasHigh)) != 0;
  }

  /** Moves to a new moment, with nothing changed yet. Time never goes back. */
  void begin(long atPs) {
    timePs = Math.max(timePs, atPs);
    wasHigh = high;
    wasLow = low;
    wasDriven = driven;
    hadValue = seen;
  }

  void set(int mask, int nextHigh, int nextLow, int nextDriven) {
    int first = mask & ~seen;
    wasHigh &= ~first;
    seen |= mask;
    high = (high & ~mask) | (nextHigh & mask);
    low = (low & ~mask) | (nextLow & mask);
    driven = (driven & ~mask) | (nextDriven & mask);
  }

  /** Open pins read high, yet a transaction's first level on them must be no edge. */
  void setOpen(int mask) {
    high = (high & ~unseen()) | (mask & unseen());
  }

  int unseen() {
    return ~seen;
  }
}
