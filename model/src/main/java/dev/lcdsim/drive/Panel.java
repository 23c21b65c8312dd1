package dev.lcdsim.drive;

/**
 * What a chip's registers and RAM now make of its outputs. No method changes anything. The chip
 * calls {@link Display#beforeChange} before any answer changes, unless only time changes it.
 */
public interface Panel {
  /** The {@link #lineOf} a COM pin that is never selected. */
  int UNUSED = -1;

  /** What the COM and SEG pins do. A change acts at once. */
  enum Mode {
    SHOWING,
    /** The scan goes on, with every dot off. */
    BLANK,
    /** Every pin is at one level, so the glass sees no voltage. */
    GROUNDED
  }

  /**
   * Gives each SEG pin's dot, as {@code Frame.ON}, {@code OFF} or {@code UNKNOWN}, whatever the
   * mode.
   *
   * @param row a COM pin, as an index into the pixels
   * @param timePs when the row is scanned, for what blinks; up to a frame in the past
   */
  void fill(int row, long timePs, char[] dots);

  /** The line of the frame, from 0, in which a COM pin is selected. Several may share one. */
  int lineOf(int row);

  Mode mode(long timePs);

  /** When the mode next changes with no access, such as at the end of a wait. */
  default long nextChangePs(long afterPs) {
    return Long.MAX_VALUE;
  }

  /** The span from the lowest drive level to the highest, as the supply really delivers it. */
  double driveVolts(long timePs);

  /** The lowest drive level, against ground. */
  default double lowestVolts(long timePs) {
    return 0;
  }

  /** N of a 1/N bias, 2 or more. A frame of one line is static drive, whatever this is. */
  int bias();
}
