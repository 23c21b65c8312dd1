package dev.lcdsim.cli;

import dev.lcdsim.bus.PinSpec;
import dev.lcdsim.chip.BusOption;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * What boards usually do with a pin.
 *
 * @param names what they call its signal, the likeliest first
 * @param level what they tie it to if it has no signal; empty if they leave it out
 */
record PinHabit(Need need, List<String> names, String level) {

  /** How much it says for a bus that the pin has a signal, and against it that it has none. */
  enum Need {
    ESSENTIAL(20, 60),
    USUAL(10, 5),
    OPTIONAL(5, 0),
    /** Every design has a reset, so one says next to nothing. */
    RESET(1, 0);

    final int pointsIfFound;
    final int penaltyIfMissing;

    Need(int pointsIfFound, int penaltyIfMissing) {
      this.pointsIfFound = pointsIfFound;
      this.penaltyIfMissing = penaltyIfMissing;
    }
  }

  /** For a vector, and with a number at the end for one of its lines. */
  static final List<String> DATA_BUS = List.of("db", "d", "data", "dat", "dq");

  /** A vector whose lowest bit selects the register. */
  static final List<String> ADDRESS_BUS = List.of("addr", "address", "a");

  private static final String SELECT = "cs cs1 ss ssel csel ce";
  private static final String CLOCK = "sck sclk scl clk clock";
  private static final String SERIAL_IN = "mosi copi si sdi din sdo dout sdata sda data";
  private static final PinHabit STRAP = habit(Need.OPTIONAL, "", "0");
  private static final PinHabit RESET = habit(Need.RESET, "res rst reset", "");
  private static final Map<String, PinHabit> BY_PIN =
      Map.ofEntries(
          Map.entry("RS0", habit(Need.ESSENTIAL, "rs di a0 dc cd", "")),
          Map.entry("A0", habit(Need.ESSENTIAL, "dc cd di rs", "")),
          Map.entry("RW", habit(Need.USUAL, "rnw", "0")),
          Map.entry("E", habit(Need.ESSENTIAL, "en enable ena", "")),
          Map.entry("RD", habit(Need.USUAL, "oe", "1")),
          Map.entry("WR", habit(Need.ESSENTIAL, "we", "")),
          Map.entry("CS1", habit(Need.USUAL, SELECT, "0")),
          Map.entry("CS2", habit(Need.OPTIONAL, "", "1")),
          Map.entry("CS", habit(Need.ESSENTIAL, SELECT, "")),
          Map.entry("SCL", habit(Need.ESSENTIAL, CLOCK, "")),
          Map.entry("SHT", habit(Need.ESSENTIAL, CLOCK, "")),
          Map.entry("CLOCK", habit(Need.ESSENTIAL, CLOCK, "")),
          Map.entry("SI", habit(Need.ESSENTIAL, SERIAL_IN, "")),
          Map.entry("DATA", habit(Need.ESSENTIAL, SERIAL_IN, "")),
          Map.entry("DATA_IN", habit(Need.ESSENTIAL, "data " + SERIAL_IN, "")),
          Map.entry("SO", habit(Need.OPTIONAL, "miso cipo", "")),
          Map.entry("SDA", habit(Need.ESSENTIAL, "", "")),
          Map.entry("LOAD", habit(Need.ESSENTIAL, "latch ld le lat stb strobe " + SELECT, "")),
          Map.entry("SA0", STRAP),
          Map.entry("SA1", STRAP),
          Map.entry("A1", STRAP),
          Map.entry("RES", RESET),
          Map.entry("RESET", RESET),
          Map.entry("RESETB", RESET));

  /** Any pin, a plugin's too, answers first to its own name. */
  static PinHabit of(PinSpec pin, BusOption bus) {
    boolean needed = !pin.pulledUp() && pin.direction() == PinSpec.Direction.INPUT;
    // Beside an A1, A0 is part of the chip's own address, and selects no register.
    boolean strap =
        pin.name().equals("A0") && bus.pins().stream().anyMatch(any -> any.name().equals("A1"));
    PinHabit other = habit(needed ? Need.ESSENTIAL : Need.OPTIONAL, "", "");
    PinHabit habit = strap ? STRAP : BY_PIN.getOrDefault(pin.name(), other);
    Stream<String> own = Stream.of(SignalNames.fold(pin.name()));
    return new PinHabit(
        habit.need, Stream.concat(own, habit.names.stream()).distinct().toList(), habit.level);
  }

  boolean selectsRegister() {
    return names.contains("rs");
  }

  private static PinHabit habit(Need need, String names, String level) {
    return new PinHabit(need, names.isEmpty() ? List.of() : List.of(names.split(" ", -1)), level);
  }
}
