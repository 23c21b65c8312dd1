package dev.lcdsim.renode;

import static java.util.stream.Collectors.joining;

import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** The platform description that adds a board's chips to a machine. */
final class PlatformFragment {
  /** Room for a 32-bit access at the highest register. */
  private static final int SMALLEST_WINDOW_BYTES = 4;

  private final Machine machine;
  private final StringBuilder text = new StringBuilder();

  private PlatformFragment(Machine machine) {
    this.machine = machine;
  }

  static String of(Machine machine) {
    return new PlatformFragment(machine).write();
  }

  private String write() {
    text.append("// Written by lcdsim from the board file. It needs the plugin, lcdsim.cs.\n\n");
    text.append("lcdsim: LcdSim.Kernel @ sysbus\n");
    Set<String> taken = new HashSet<>();
    for (int chip = 0; chip < machine.chips().size(); chip++) {
      String name = "lcdsim_" + machine.chips().get(chip).replaceAll("[^A-Za-z0-9_]", "_");
      while (!taken.add(name)) {
        name += "_" + chip;
      }
      entry(name, "Display", "sysbus");
      set("chip", chip);
    }
    for (int i = 0; i < machine.buses().size(); i++) {
      Machine.Bus bus = machine.buses().get(i);
      String name = "lcdsimBus" + i;
      if (bus instanceof Machine.Spi spi) {
        add(name, spi);
      } else if (bus instanceof Machine.I2c i2c) {
        add(name, i2c);
      } else if (bus instanceof Machine.Window window) {
        add(name, window);
      }
    }
    return text.toString();
  }

  private void add(String name, Machine.Spi spi) {
    entry(name, "SpiDevice", spi.controller());
    set("chips", quoted(spi.chips()));
    set("coreHz", machine.clockHz());
    set("drivesSelect", spi.drivesSelect());
    set("reads", spi.reads());
    Machine.SpiClock clock = spi.clock();
    if (clock != null) {
      set("periodPs", clock.periodPs());
      set("mode", clock.mode());
      set("lsbFirst", clock.lsbFirst());
    }
  }

  private void add(String name, Machine.I2c i2c) {
    entry(name, "I2cDevice", i2c.controller() + " " + hex(i2c.address()));
    set("chip", i2c.chip());
    set("address", hex(i2c.address()));
    set("coreHz", machine.clockHz());
    set("dataDelayPs", i2c.dataDelayPs());
    set("periodPs", i2c.periodPs());
  }

  private void add(String name, Machine.Window window) {
    long size = Math.max(SMALLEST_WINDOW_BYTES, 2L << Collections.max(window.addressBits()));
    entry(name, "Window", "sysbus <" + hex(window.base()) + ", +" + hex(size) + ">");
    set("chip", window.chip());
    set("addressBits", quoted(window.addressBits()));
    set("setupPs", window.setupPs());
    set("strobePs", window.strobePs());
    set("holdPs", window.holdPs());
    set("drivesSelect", window.drivesSelect());
  }

  private void entry(String name, String type, String place) {
    text.append('\n').append(name).append(": LcdSim.").append(type);
    text.append(" @ ").append(place).append('\n');
    set("kernel", "lcdsim");
  }

  private void set(String parameter, Object value) {
    text.append("    ").append(parameter).append(": ").append(value).append('\n');
  }

  private static String quoted(List<Integer> numbers) {
    return numbers.stream().map(String::valueOf).collect(joining(" ", "\"", "\""));
  }

  private static String hex(long value) {
    return "0x" + Long.toHexString(value);
  }
}
