package dev.lcdsim.renode;

import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A Renode machine with chips attached. A chip that is on no bus here is driven through GPIO. Each
 * constructor throws an {@link IllegalArgumentException} that says what Renode could not take.
 *
 * @param platform a platform description: an absolute path, or one within Renode's own directory
 * @param clockHz the core's clock, at which it runs one instruction a cycle
 * @param quantumPs how far Renode lets the core run between its synchronisations
 * @param chips the names of the board's chips, whose order gives the indices that buses use
 */
public record Machine(
    String platform,
    Path firmware,
    long clockHz,
    long quantumPs,
    List<String> chips,
    List<Bus> buses) {
  static final long HZ_PER_MHZ = 1_000_000;

  private static final long FASTEST_MHZ = 1000;
  private static final Pattern IDENTIFIER = Pattern.compile("[A-Za-z][A-Za-z0-9_]*");

  /** What carries transactions to a chip. */
  public sealed interface Bus {}

  /**
   * The chips on an SPI controller.
   *
   * @param drivesSelect chip select comes from the controller, for each byte, and not from GPIO
   * @param reads the firmware reads what a chip answers, which costs a round trip a byte
   * @param clock null where the controller's registers give it
   */
  public record Spi(
      String controller,
      List<Integer> chips,
      boolean drivesSelect,
      boolean reads,
      @Nullable SpiClock clock)
      implements Bus {
    public Spi {
      requireIdentifier(controller);
      chips = List.copyOf(chips);
    }
  }

  /** The waveform of an SPI controller whose registers the plugin does not know. */
  public record SpiClock(long periodPs, int mode, boolean lsbFirst) {}

  /**
   * A chip on an I²C controller.
   *
   * @param address the 7-bit address at which Renode acknowledges for the chip
   * @param periodPs the clock's period, or 0 where the controller's registers give it
   * @param dataDelayPs from the fall of SCL to a change of SDA, which no register gives
   */
  public record I2c(String controller, int chip, int address, long periodPs, long dataDelayPs)
      implements Bus {
    public I2c {
      requireIdentifier(controller);
    }
  }

  /**
   * A chip on an external parallel bus.
   *
   * @param addressBits the bits of an address that drive the register select pins, lowest first
   * @param replaces a peripheral of the platform that must make way, or null
   */
  public record Window(
      int chip,
      long base,
      List<Integer> addressBits,
      long setupPs,
      long strobePs,
      long holdPs,
      boolean drivesSelect,
      @Nullable String replaces)
      implements Bus {
    public Window {
      addressBits = List.copyOf(addressBits);
      if (replaces != null) {
        requireIdentifier(replaces);
      }
    }
  }

  public Machine {
    if (platform.chars().anyMatch(c -> c == '"' || c == '\\' || Character.isISOControl(c))) {
      throw new IllegalArgumentException(
          "Renode cannot load a platform whose path has a double quote, a backslash or a control"
              + " character");
    }
    if (clockHz <= 0 || clockHz % HZ_PER_MHZ != 0 || clockHz > FASTEST_MHZ * HZ_PER_MHZ) {
      throw new IllegalArgumentException(
          "Renode needs a clock of a whole number of MHz, up to " + FASTEST_MHZ);
    }
    chips = List.copyOf(chips);
    buses = List.copyOf(buses);
  }

  // A name cannot be quoted in a platform description, so anything else would be code.
  private static void requireIdentifier(String name) {
    if (!IDENTIFIER.matcher(name).matches()) {
      throw new IllegalArgumentException(
          "a Renode peripheral's name is a letter and then letters, digits or underscores");
    }
  }
}
