package dev.lcdsim.chip;

import dev.lcdsim.drive.Electrodes;
import dev.lcdsim.input.Section;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A kind of chip. Implementations are found by {@link java.util.ServiceLoader}. */
public interface ChipModel {

  /** What a board's {@code model} calls it, in lower case. */
  String name();

  /** One line that says what it is. */
  String summary();

  List<BusOption> buses();

  /** The ambient temperatures that it works at. Without them a sweep keeps to the board's. */
  default Optional<OperatingRange> temperatures() {
    return Optional.empty();
  }

  /** The VDD that a board's wiring allows, where that ties another supply to it. For sweeps. */
  default Optional<OperatingRange> wiredVdd(Section settings) {
    return Optional.empty();
  }

  /** Its clock and sync pins, which it has on every bus. Its display decides their direction. */
  default List<String> timingPins() {
    return List.of();
  }

  /** The names of its COM and SEG pins, without which a board's glass cannot pick among them. */
  default @Nullable Electrodes electrodes() {
    return null;
  }

  /** The keys of its own that it reads from its section of a board. */
  List<String> settings();

  /** Those of its settings whose value is the path of a file. */
  default List<String> fileSettings() {
    return List.of();
  }

  /**
   * Builds one chip.
   *
   * @throws dev.lcdsim.input.InputException if a setting is wrong
   */
  Chip create(ChipContext context);
}
