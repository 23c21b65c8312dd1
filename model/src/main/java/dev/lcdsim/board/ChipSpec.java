package dev.lcdsim.board;

import dev.lcdsim.chip.BusOption;
import dev.lcdsim.chip.ChipModel;
import dev.lcdsim.chip.Conditions;
import dev.lcdsim.input.Section;
import dev.lcdsim.rules.Waiver;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One chip of a board.
 *
 * @param pins by the pin's name in the bus option, one bit each; a pin left out is absent
 * @param readStrobe the signal that rises as the MCU latches the chip's output
 * @param settings the chip's whole section, from which the model reads its own keys
 */
public record ChipSpec(
    String name,
    ChipModel model,
    BusOption bus,
    Conditions conditions,
    Map<String, PinSource> pins,
    PinSource.@Nullable Wire readStrobe,
    List<Waiver> waivers,
    GlassSpec glass,
    Section settings) {
  public ChipSpec {
    pins = Map.copyOf(pins);
    waivers = List.copyOf(waivers);
  }

  ChipSpec under(Conditions others) {
    return new ChipSpec(name, model, bus, others, pins, readStrobe, waivers, glass, settings);
  }
}
