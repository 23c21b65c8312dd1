package dev.lcdsim.sim;

import dev.lcdsim.board.SignalBit;
import java.util.List;

/** How a board's chips sit on the signals: what a bridge must know. */
public record Wiring(List<WiredSignal> signals, List<WiredChip> chips) {

  /**
   * What the board does with a signal, as masks over its bits.
   *
   * @param wired those that the simulation must be told about
   * @param driven those that a chip can drive
   * @param pulledUp those that are high when nobody drives them
   */
  public record WiredSignal(int id, long wired, long driven, long pulledUp) {}

  /**
   * A chip's connections, with pin masks.
   *
   * @param pins those that are on a signal
   * @param tiedHigh those tied high or left open
   */
  public record WiredChip(
      String name,
      String model,
      String bus,
      List<WiredPin> pins,
      int tiedHigh,
      int tiedLow,
      int openDrain) {}

  /** One pin, whose index is its bit in pin masks, on one line. */
  public record WiredPin(int index, String name, SignalBit line) {}
}
