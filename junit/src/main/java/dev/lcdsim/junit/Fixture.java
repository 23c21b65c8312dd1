package dev.lcdsim.junit;

import dev.lcdsim.board.Board;
import dev.lcdsim.board.BoardReader;
import dev.lcdsim.board.ChipCatalog;
import dev.lcdsim.board.ChipSpec;
import dev.lcdsim.board.Signal;
import dev.lcdsim.bus.PinSpec;
import dev.lcdsim.input.InputException;
import dev.lcdsim.input.InputFiles;
import dev.lcdsim.input.Suggestions;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A board of one chip, with each of its pins on a signal of the same name and index. */
final class Fixture {
  /** Boards tie it high, and so no driver expects to have to set it. */
  static final String TIED_HIGH = "CS2";

  private static final String NAME = "Lcd.of";
  private static final Set<String> IDLE_HIGH = Set.of("RES", "CS", "CS1", "RD", "WR", "SHT");

  private final Board board;
  private final ChipSpec chip;

  Fixture(String model, String bus, List<String> settings) {
    List<String> lines = new ArrayList<>(settings);
    lines.add("model: " + quoted(model));
    lines.add("bus: " + quoted(bus));
    ChipSpec unwired = read(lines).chips().get(0);
    if (unwired.settings().has("pins")) {
      throw new InputException(NAME + ": leave out 'pins'; every pin is wired, for pins() to set");
    }
    List<String> wires = new ArrayList<>();
    for (PinSpec pin : unwired.bus().pins()) {
      if (pin.joinedTo().isEmpty()) {
        wires.add(pin.name() + ": " + (pin.name().equals(TIED_HIGH) ? "1" : pin.name()));
      }
    }
    lines.add("pins: {" + String.join(", ", wires) + "}");
    board = read(lines);
    chip = board.chips().get(0);
  }

  /** On one line each, so that an error's line number is the place of its setting. */
  private static Board read(List<String> lines) {
    String text = "chips: {lcd: {" + String.join(",\n ", lines) + "}}";
    return new BoardReader(ChipCatalog.installed())
        .read(text, NAME, InputFiles.beside(Path.of(NAME)));
  }

  private static String quoted(String text) {
    return "'" + text.replace("'", "''") + "'";
  }

  Board board() {
    return board;
  }

  List<PinSpec> pins() {
    return chip.bus().pins();
  }

  List<Signal> signals() {
    return IntStream.range(0, pins().size())
        .mapToObj(index -> Signal.of(index, pins().get(index).name(), 1))
        .toList();
  }

  static boolean startsReleased(PinSpec pin) {
    return pin.direction() != PinSpec.Direction.INPUT || pin.pulledUp();
  }

  static boolean startsHigh(PinSpec pin) {
    return IDLE_HIGH.contains(pin.name());
  }

  /** The indices of a pin, or of a bus such as DB from its lowest bit. */
  int[] indices(String name) {
    int[] found =
        IntStream.range(0, pins().size())
            .filter(
                i ->
                    name.equalsIgnoreCase(pins().get(i).name())
                        || name.equalsIgnoreCase(pins().get(i).group()))
            .toArray();
    if (found.length == 0) {
      List<String> names = pins().stream().map(PinSpec::name).toList();
      throw new IllegalArgumentException(
          description()
              + " has no pin "
              + Suggestions.quote(name)
              + Suggestions.didYouMeanOrList(name, names));
    }
    return found;
  }

  /** The first of some names that the chip has for a pin. */
  String pinAmong(String... names) {
    return Stream.of(names)
        .filter(this::has)
        .findFirst()
        .orElseThrow(() -> new IllegalStateException(description() + " has no pin " + names[0]));
  }

  /** Refuses a driver, named as the method that gives it, that does not fit the chip's pins. */
  void requireBus(String driver) {
    String fitting;
    if (has("DB")) {
      fitting = "parallel()";
    } else if (has("SDA")) {
      fitting = "i2c()";
    } else {
      fitting = has("LOAD") ? "threeWire()" : "serial()";
    }
    if (!driver.equals(fitting)) {
      throw new IllegalStateException(description() + " takes " + fitting + ", not " + driver);
    }
  }

  private boolean has(String group) {
    return pins().stream().anyMatch(pin -> pin.group().equals(group));
  }

  private String description() {
    return "the " + chip.model().name() + " on its " + chip.bus().name() + " bus";
  }
}
