package dev.lcdsim.bus;

import org.jspecify.annotations.Nullable;

/** Turns levels into accesses and judges their timing, whichever door they came through. */
public interface Decoder {

  /** Takes all the changes of one moment. */
  void step(Instant instant);

  /** No change can come before this time any more. Results must not depend on these calls. */
  default void advance(long timePs) {}

  /** The run is over, so the last levels stay. */
  default void finish(long timePs) {}

  /** Some levels as the MCU sees them, given what this decoder drives without an Output. */
  default int overlay(long timePs, int levels) {
    return levels;
  }

  /** The MCU latches some pins, before any change at that time. */
  default void sample(long timePs, int mask) {}

  /** What the chip will drive from a time on, or null if this decoder drives nothing. */
  default @Nullable Forecast forecast(long timePs) {
    return null;
  }
}
