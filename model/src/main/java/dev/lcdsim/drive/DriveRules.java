package dev.lcdsim.drive;

import dev.lcdsim.kernel.Time;
import dev.lcdsim.rules.Rule;

/** The rules that a {@link Display} judges. */
public final class DriveRules {
  /** A display clock with no cycle for longer than this has stopped. */
  public static final long STOPPED_PS = 20 * Time.MS;

  /** Every chip's table needs it. */
  public static final Rule DC_DRIVE =
      Rule.error("dc-drive", "the display clock stops for over 20 ms with the display on");

  /** For a chip that can be a slave. */
  public static final Rule NO_CLOCK =
      Rule.error("no-clock", "a slave has its display on and gets no clock for over 20 ms");

  /** For a chip that can be a slave. */
  public static final Rule OUT_OF_STEP =
      Rule.error(
          "out-of-step",
          "three frames in a row of a slave miss its sync input, or its FR stands still");

  private DriveRules() {}
}
