package dev.lcdsim.chips.graphic;

import dev.lcdsim.chip.OperatingRange;
import dev.lcdsim.input.Section;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/**
 * A graphic chip's recommended operating conditions.
 *
 * @param vin for each factor that the multiplier can be wired for
 * @param vouts the board's keys for the VOUT pins, of which it may supply one
 */
public record SupplyLimits(
    OperatingRange vdd,
    Map<Integer, OperatingRange> vin,
    List<String> vouts,
    OperatingRange vout,
    OperatingRange v1,
    OperatingRange temperature) {

  /** The range of VIN, if the board picks a multiplier and feeds it with VDD. */
  public Optional<OperatingRange> wiredVdd(Section chip) {
    return chip.has("multiplier") && !chip.has("vin")
        ? Optional.of(vinAt(Integer.parseInt(chip.choice("multiplier", multipliers()))))
        : Optional.empty();
  }

  OperatingRange vinAt(int multiplier) {
    return Objects.requireNonNull(vin.get(multiplier));
  }

  List<String> multipliers() {
    return vin.keySet().stream().sorted().map(String::valueOf).toList();
  }
}
