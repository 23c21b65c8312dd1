package dev.lcdsim.cli;

import dev.lcdsim.board.ChipSpec;
import dev.lcdsim.board.PinSource;
import dev.lcdsim.input.Section;
import dev.lcdsim.input.Suggestions;
import dev.lcdsim.kernel.Time;
import dev.lcdsim.renode.Machine;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Reads the {@code spi}, {@code i2c} and {@code window} keys of a Renode board. */
final class RenodeBuses {
  private static final int LAST_SPI_MODE = 3;
  private static final int LAST_I2C_ADDRESS = 0x7F;
  private static final int LAST_ADDRESS_BIT = 30;
  private static final long SHORTEST_PERIOD_PS = Time.NS;

  /** Within the limits of every chip, so that a guess raises no finding. */
  private static final long DEFAULT_DATA_DELAY_PS = 50 * Time.NS;

  private final List<ChipSpec> chips;
  private final Set<Integer> attached = new HashSet<>();

  private RenodeBuses(List<ChipSpec> chips) {
    this.chips = chips;
  }

  static List<Machine.Bus> read(Section mcu, List<ChipSpec> chips) {
    RenodeBuses reader = new RenodeBuses(chips);
    List<Machine.Bus> buses = new ArrayList<>();
    mcu.sections("spi").forEach(section -> buses.add(reader.spi(section)));
    mcu.sections("i2c").forEach(section -> buses.add(reader.i2c(section)));
    mcu.sections("window").forEach(section -> buses.add(reader.window(section)));
    return buses;
  }

  private Machine.Spi spi(Section spi) {
    spi.allowOnly(List.of("controller", "chip", "read", "frequency", "mode", "bit_order"));
    List<Integer> targets =
        spi.texts("chip").stream().map(name -> attach(spi, name, List.of("serial"))).toList();
    if (targets.isEmpty()) {
      throw spi.error("chip", "name the chip, or a list of chips");
    }
    if (targets.size() > 1 && targets.stream().anyMatch(this::hasOpenSelect)) {
      throw spi.error("chip", "chips that share a controller need their chip selects in pins");
    }
    Machine.SpiClock clock = null;
    if (spi.has("frequency") || spi.has("mode") || spi.has("bit_order")) {
      clock =
          new Machine.SpiClock(
              periodPs(spi),
              (int) upTo(spi, "mode", spi.integer("mode", 0), LAST_SPI_MODE),
              spi.choice("bit_order", List.of("msb", "lsb"), "msb").equals("lsb"));
    }
    return new Machine.Spi(
        spi.text("controller"),
        targets,
        hasOpenSelect(targets.get(0)),
        spi.flag("read", false),
        clock);
  }

  private Machine.I2c i2c(Section i2c) {
    i2c.allowOnly(List.of("controller", "chip", "address", "frequency", "data_delay"));
    return new Machine.I2c(
        i2c.text("controller"),
        attach(i2c, i2c.text("chip"), List.of("i2c")),
        (int) upTo(i2c, "address", i2c.integer("address"), LAST_I2C_ADDRESS),
        i2c.has("frequency") ? periodPs(i2c) : 0,
        i2c.has("data_delay") ? phasePs(i2c, "data_delay") : DEFAULT_DATA_DELAY_PS);
  }

  private Machine.Window window(Section window) {
    window.allowOnly(List.of("chip", "base", "address_bit", "setup", "strobe", "hold", "replaces"));
    int chip = attach(window, window.text("chip"), List.of("8080", "6800", "parallel"));
    List<String> bits = window.texts("address_bit");
    if (bits.isEmpty()
        || bits.stream()
            .anyMatch(
                bit -> !bit.matches("[0-9]{1,2}") || Integer.parseInt(bit) > LAST_ADDRESS_BIT)) {
      throw window.error(
          "address_bit",
          "give the bit, 0 to " + LAST_ADDRESS_BIT + ", that drives A0; or those of RS0 and RS1");
    }
    return new Machine.Window(
        chip,
        upTo(window, "base", window.integer("base"), Long.MAX_VALUE),
        bits.stream().map(Integer::valueOf).toList(),
        phasePs(window, "setup"),
        phasePs(window, "strobe"),
        phasePs(window, "hold"),
        hasOpenSelect(chip),
        window.has("replaces") ? window.text("replaces") : null);
  }

  private int attach(Section bus, String name, List<String> fitting) {
    int chip = chips.stream().map(ChipSpec::name).toList().indexOf(name);
    if (chip < 0) {
      throw bus.error("chip", "the board has no chip " + Suggestions.quote(name));
    }
    String option = chips.get(chip).bus().name();
    if (!fitting.contains(option)) {
      throw bus.error(
          "chip",
          name + " has bus: " + option + ", and this needs " + String.join(" or ", fitting));
    }
    if (!attached.add(chip)) {
      throw bus.error("chip", name + " is on another bus already");
    }
    return chip;
  }

  /** A chip select that the board neither wires nor ties is the bus's to drive. */
  private boolean hasOpenSelect(int chip) {
    ChipSpec spec = chips.get(chip);
    List<String> selects =
        spec.bus().pins().stream()
            .map(pin -> pin.name())
            .filter(name -> name.startsWith("CS"))
            .toList();
    return selects.stream().noneMatch(name -> spec.pins().get(name) instanceof PinSource.Wire)
        && !spec.pins().keySet().containsAll(selects);
  }

  private static long periodPs(Section bus) {
    long periodPs = Math.round(Time.S / bus.hertz("frequency"));
    if (periodPs < SHORTEST_PERIOD_PS || periodPs > Time.S) {
      throw bus.error("frequency", "it must be from 1 Hz to 1 GHz");
    }
    return periodPs;
  }

  private static long phasePs(Section bus, String key) {
    long timePs = bus.timePs(key);
    boolean mayBeZero = !key.equals("strobe");
    if (timePs < (mayBeZero ? 0 : 1) || timePs > Time.S) {
      throw bus.error(key, "it must be " + (mayBeZero ? "from" : "above") + " 0 s, up to 1 s");
    }
    return timePs;
  }

  private static long upTo(Section section, String key, long value, long highest) {
    if (value < 0 || value > highest) {
      throw section.error(key, "it must be from 0 to " + highest);
    }
    return value;
  }
}
