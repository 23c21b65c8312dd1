package dev.lcdsim.board;

/**
 * A name for up to 64 lines of a simulator or a trace. A wider vector is several with one name.
 *
 * @param id what changes refer to; shared by names for the same lines
 * @param name the full path, with dots and without a range
 * @param left the declared range is [left:right], and bit 0 of a value is index right
 */
public record Signal(int id, String name, int left, int right) {
  public Signal {
    if (id < 0 || Math.abs((long) left - right) >= Long.SIZE) {
      throw new IllegalArgumentException(
          "signal " + name + " needs an id of 0 or more and at most 64 bits");
    }
  }

  /** A signal with the range [width-1:0]. */
  public static Signal of(int id, String name, int width) {
    return new Signal(id, name, width - 1, 0);
  }

  public int width() {
    return Math.abs(left - right) + 1;
  }
}
