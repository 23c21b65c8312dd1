package dev.lcdsim.bus;

import java.util.List;
import java.util.stream.IntStream;

/**
 * One pin of a chip.
 *
 * @param group the bus that it is a bit of, such as DB for DB4, or its own name
 * @param pulledUp the chip has a pull-up on it
 * @param joinedTo the pin that it is wired like unless the board names it, or empty
 */
public record PinSpec(
    String name, String group, Direction direction, boolean pulledUp, String joinedTo) {

  public PinSpec(String name, String group, Direction direction, boolean pulledUp) {
    this(name, group, direction, pulledUp, "");
  }

  /** Who drives a pin. */
  public enum Direction {
    INPUT,
    /** The chip can drive it high and low, or release it. */
    TRI_STATE,
    /** The chip can only pull it low. */
    OPEN_DRAIN
  }

  public static PinSpec input(String name) {
    return new PinSpec(name, name, Direction.INPUT, false);
  }

  public static PinSpec triState(String name) {
    return new PinSpec(name, name, Direction.TRI_STATE, false);
  }

  public static PinSpec openDrain(String name) {
    return new PinSpec(name, name, Direction.OPEN_DRAIN, false);
  }

  public PinSpec withPullUp() {
    return new PinSpec(name, group, direction, true, joinedTo);
  }

  public PinSpec joinedTo(String pin) {
    return new PinSpec(name, group, direction, pulledUp, pin);
  }

  /** This pin as a bus, lowest bit first: DB becomes DB0, DB1 and so on. */
  public List<PinSpec> times(int width) {
    return IntStream.range(0, width)
        .mapToObj(bit -> new PinSpec(name + bit, name, direction, pulledUp))
        .toList();
  }
}
