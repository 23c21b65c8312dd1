package dev.lcdsim.verilator;

/** A port of the top module, with its declared range; a scalar has [0:0]. */
public record Port(String name, Direction direction, int left, int right) {
  /** Who drives it. */
  public enum Direction {
    INPUT,
    OUTPUT,
    INOUT
  }

  public int width() {
    return Math.abs(left - right) + 1;
  }

  /** The declared index of a bit that is counted from the right. */
  int index(int bit) {
    return left >= right ? right + bit : right - bit;
  }

  /** The inverse of {@link #index}; outside the width if there is no such index. */
  int bit(int index) {
    return left >= right ? index - right : right - index;
  }
}
