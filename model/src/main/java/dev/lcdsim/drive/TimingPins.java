package dev.lcdsim.drive;

import dev.lcdsim.bus.Pins;
import dev.lcdsim.input.InputException;
import dev.lcdsim.input.Location;
import java.util.Map;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A chip's clock and sync pins as its board wires them. A chip hands this to its display. */
public final class TimingPins {
  private final Pins bus;
  private final Map<String, TimingLine> lines;
  private final Location location;
  private final @Nullable Function<String, DoubleConsumer> probes;
  private @Nullable Panel panel;

  /**
   * Gathers the pins.
   *
   * @param bus the chip's other pins
   * @param lines for every timing pin, by name
   * @param location where the board wires them
   * @param probes makes a recorder of a named pin's voltage; null if none is wanted
   */
  public TimingPins(
      Pins bus,
      Map<String, TimingLine> lines,
      Location location,
      @Nullable Function<String, DoubleConsumer> probes) {
    this.bus = bus;
    this.lines = Map.copyOf(lines);
    this.location = location;
    this.probes = probes;
  }

  /** When the chip's outputs next change their mode with no access, as at the end of a wait. */
  public long nextChangePs(long afterPs) {
    return panel == null ? Long.MAX_VALUE : panel.nextChangePs(afterPs);
  }

  void serve(Panel scanned) {
    panel = scanned;
  }

  Pins bus() {
    return bus;
  }

  @Nullable Function<String, DoubleConsumer> probes() {
    return probes;
  }

  TimingLine line(String pin) {
    TimingLine line = lines.get(pin);
    if (line == null) {
      throw new IllegalArgumentException(bus.name() + " has no timing pin " + pin);
    }
    return line;
  }

  TimingLine claim(String pin, Display display) {
    if (!line(pin).claim(display)) {
      throw new InputException(
          location,
          pin
              + " is an output of this chip, but another output or a clock drives its line;"
              + " a slave needs 'role: slave', and a clock input 'clock: external'");
    }
    return line(pin);
  }
}
