package dev.lcdsim.chip;

import dev.lcdsim.bus.PinSpec;
import dev.lcdsim.rules.Rule;
import java.util.List;

/**
 * One way to attach a chip.
 *
 * @param name as a board's {@code bus} gives it
 * @param pins at most 32; a pin's place in the list is its bit in pin masks
 * @param rules the chip's table for this bus
 */
public record BusOption(String name, List<PinSpec> pins, List<Rule> rules) {
  public BusOption {
    if (pins.size() > Integer.SIZE) {
      throw new IllegalArgumentException("bus " + name + " has more than 32 pins");
    }
    pins = List.copyOf(pins);
    rules = List.copyOf(rules);
  }
}
