package dev.lcdsim.board;

import dev.lcdsim.input.Location;

/** What a board connects a pin to. */
public sealed interface PinSource {

  /** A fixed level. */
  record Tied(boolean high) implements PinSource {}

  /**
   * One line of a signal.
   *
   * @param reference as written: {@code cs}, {@code tb.dut.data}, {@code gpio[4]}, {@code pa[7:0]}
   * @param width how many lines the reference must name: 8 for DB, 1 for a single pin
   * @param offset which of them this is, from the least significant
   */
  record Wire(String reference, int width, int offset, Location location) implements PinSource {}
}
