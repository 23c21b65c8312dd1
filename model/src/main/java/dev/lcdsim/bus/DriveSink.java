package dev.lcdsim.bus;

import java.util.List;

/**
 * Takes the output changes that an edge causes, in order. One piece of code can so both drive the
 * pins and tell a forecast what it would drive. The arguments are those of {@link Forecast.Drive}.
 */
public interface DriveSink {
  void add(long delayPs, long notBeforePs, int driven, int value, int unknown);

  /** Drives pins with data that is not valid yet, or no longer. */
  default void invalid(long delayPs, int driven, int data) {
    add(delayPs, 0, driven, ~data & driven, driven);
  }

  default void release(long delayPs) {
    add(delayPs, 0, 0, 0, 0);
  }

  /** A sink that fills a list for a forecast. */
  static DriveSink into(List<Forecast.Drive> drives) {
    return (delayPs, notBeforePs, driven, value, unknown) ->
        drives.add(new Forecast.Drive(delayPs, notBeforePs, driven, value, unknown));
  }
}
