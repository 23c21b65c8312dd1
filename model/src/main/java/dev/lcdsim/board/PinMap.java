package dev.lcdsim.board;

import dev.lcdsim.bus.PinSpec;
import dev.lcdsim.chip.BusOption;
import dev.lcdsim.chip.ChipModel;
import dev.lcdsim.input.InputException;
import dev.lcdsim.input.Section;
import dev.lcdsim.input.Suggestions;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Reads a chip's {@code pins} section. */
final class PinMap {
  private PinMap() {}

  /** Gives the source of each pin that the section names, by the pin's name in the bus option. */
  static Map<String, PinSource> read(Section pins, ChipModel model, BusOption bus) {
    Map<String, PinSource> sources = new HashMap<>();
    Map<String, String> keyOfPin = new HashMap<>();
    for (String key : pins.keys()) {
      List<PinSpec> named = pinsNamed(key, pinsOf(model, bus));
      if (named.isEmpty()) {
        throw unknownPin(pins, key, model, bus);
      }
      for (int offset = 0; offset < named.size(); offset++) {
        String pin = named.get(offset).name();
        String earlier = keyOfPin.put(pin, key);
        if (earlier != null) {
          throw pins.error(
              key,
              "%s is already wired by %s on line %d"
                  .formatted(pin, Suggestions.quote(earlier), pins.location(earlier).line()));
        }
        boolean open = !named.get(offset).joinedTo().isEmpty() && isOpen(pins, key);
        sources.put(pin, open ? new PinSource.Tied(true) : source(pins, key, named.size(), offset));
      }
    }
    for (PinSpec pin : bus.pins()) {
      PinSource shared = sources.get(pin.joinedTo());
      if (shared != null) {
        sources.putIfAbsent(pin.name(), shared);
      }
    }
    return sources;
  }

  /** Reads a value that is a level or names a signal. */
  static PinSource source(Section section, String key, int width, int offset) {
    String value = section.text(key).strip();
    if (value.isEmpty()) {
      throw section.error(key, "the signal's name is empty");
    } else if (section.isQuoted(key) || !isNumber(value)) {
      return new PinSource.Wire(value, width, offset, section.location(key));
    } else if (value.equals("0") || value.equals("1")) {
      return new PinSource.Tied(value.equals("1"));
    }
    throw section.error(
        key,
        Suggestions.quote(value) + " is not a level, 0 or 1; put a signal of that name in quotes");
  }

  private static boolean isOpen(Section pins, String key) {
    return !pins.isQuoted(key) && pins.text(key).strip().equals("open");
  }

  private static boolean isNumber(String value) {
    return value.chars().allMatch(c -> c >= '0' && c <= '9');
  }

  private static List<PinSpec> pinsOf(ChipModel model, BusOption bus) {
    List<PinSpec> pins = new ArrayList<>(bus.pins());
    model.timingPins().forEach(name -> pins.add(PinSpec.input(name)));
    return pins;
  }

  /** The one pin of that name, or else the pins of that group, lowest bit first. */
  private static List<PinSpec> pinsNamed(String key, List<PinSpec> pins) {
    String name = Names.fold(key);
    List<PinSpec> group = new ArrayList<>();
    for (PinSpec pin : pins) {
      if (Names.fold(pin.name()).equals(name)) {
        return List.of(pin);
      } else if (Names.fold(pin.group()).equals(name)) {
        group.add(pin);
      }
    }
    return group;
  }

  private static InputException unknownPin(
      Section pins, String key, ChipModel model, BusOption bus) {
    Set<String> groups = new LinkedHashSet<>();
    pinsOf(model, bus).forEach(pin -> groups.add(pin.group()));
    Set<String> names = new LinkedHashSet<>(groups);
    bus.pins().forEach(pin -> names.add(pin.name()));
    List<String> otherBuses =
        model.buses().stream()
            .filter(other -> !pinsNamed(key, other.pins()).isEmpty())
            .map(BusOption::name)
            .toList();
    String hint =
        otherBuses.isEmpty()
            ? Suggestions.didYouMean(key, names)
            : "; that pin belongs to bus " + String.join(" or ", otherBuses);
    return new InputException(
        pins.location(key),
        "%s on bus %s has no pin %s (it has %s)%s"
            .formatted(
                model.name(), bus.name(), Suggestions.quote(key), Suggestions.list(groups), hint));
  }
}
