package dev.lcdsim.bus;

/** A line behind a spike filter. An X or Z leaves it at its last level. */
final class FilteredLine {
  static final long NO_EDGE = Long.MAX_VALUE;

  private final int pin;
  private boolean known;
  private boolean high = true;
  private long edgePs = NO_EDGE;
  private boolean pulled;

  FilteredLine(int pin) {
    this.pin = pin;
  }

  void copyFrom(FilteredLine other) {
    known = other.known;
    high = other.high;
    edgePs = other.edgePs;
    pulled = other.pulled;
  }

  /** Takes a moment, once the edges that have lasted are accepted. Returns whether one begins. */
  boolean track(Instant instant) {
    if ((instant.unknown() & pin) != 0) {
      return false;
    }
    boolean level = (instant.high() & pin) != 0;
    if (!known || level == high) {
      known = true;
      high = level;
      edgePs = NO_EDGE;
    } else if (edgePs == NO_EDGE) {
      edgePs = instant.timePs();
      pulled = (instant.driven() & pin) == 0;
      return true;
    }
    return false;
  }

  /** The edge that may yet turn out to be a spike. */
  long edgePs() {
    return edgePs;
  }

  void accept() {
    high = !high;
    edgePs = NO_EDGE;
  }

  boolean isHigh() {
    return high;
  }

  /** Whether the last edge was a rise that only the pull-up made. */
  boolean wasPulled() {
    return pulled;
  }
}
