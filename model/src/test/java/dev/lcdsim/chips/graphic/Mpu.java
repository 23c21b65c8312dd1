package dev.lcdsim.chips.graphic;

import static dev.lcdsim.kernel.Time.US;

import dev.lcdsim.bus.I2cWave;
import dev.lcdsim.glass.Frame;
import dev.lcdsim.rules.Finding;
import dev.lcdsim.sim.Rig;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Firmware's view of a graphic chip: slow, correct waveforms on the pins of any of its buses. */
public final class Mpu {
  /** Longer than every limit of the buses and the reset pin. */
  public static final long STEP_PS = 2 * US;

  public static final int I2C_ADDRESS = 0x30;

  private final Rig rig;
  private final String bus;

  /** Starts with RES high and the bus idle. */
  public Mpu(String model, String bus, String... settings) {
    this(new Rig(model, bus, settings), bus);
  }

  public Mpu(Rig rig, String bus) {
    this.rig = rig;
    this.bus = bus;
    idle();
  }

  public Rig rig() {
    return rig;
  }

  /** Puts every pin at rest, with the chip deselected. */
  public Mpu idle() {
    if (bus.equals("i2c")) {
      rig.set("RES", 1).set("SA0", 0).set("SA1", 0).release("SCL").release("SDA");
      return after(STEP_PS);
    }
    rig.set("RES", 1).set("CS1", 1).set("CS2", 1).set("A0", 0);
    switch (bus) {
      case "8080" -> rig.set("RD", 1).set("WR", 1).release("DB");
      case "6800" -> rig.set("E", 0).set("RW", 0).release("DB");
      default -> rig.set("SCL", 0).set("SI", 0);
    }
    return after(STEP_PS);
  }

  public Mpu after(long delayPs) {
    rig.after(delayPs);
    return this;
  }

  /** Pulses RES, which rises one step before the end. */
  public Mpu reset() {
    rig.set("RES", 0).after(STEP_PS).set("RES", 1).after(STEP_PS);
    return this;
  }

  public Mpu command(int... codes) {
    return writeAll(0, codes);
  }

  public Mpu data(int... values) {
    return writeAll(1, values);
  }

  private Mpu writeAll(int a0, int... values) {
    if (bus.equals("i2c")) {
      I2cWave wave = new I2cWave(rig.now()).write(I2C_ADDRESS, a0 == 0 ? 0x00 : 0x40);
      Arrays.stream(values).forEach(wave::send);
      wave.stop().play(rig);
    } else {
      Arrays.stream(values).forEach(value -> write(a0, value, 0));
    }
    return this;
  }

  /**
   * Writes a byte, which the chip takes two steps before the end. See {@link Rig#set} for X and Z.
   */
  public Mpu write(int a0, int value, int unknown) {
    select(a0, false);
    if (bus.equals("serial")) {
      for (int bit = Byte.SIZE - 1; bit >= 0; bit--) {
        rig.set("SCL", 0).set("SI", value >> bit & 1, unknown >> bit & 1).after(STEP_PS);
        rig.set("SCL", 1).after(STEP_PS);
      }
      rig.set("SCL", 0);
    } else {
      rig.set("DB", value, unknown);
      strobe(false, true).after(STEP_PS).strobe(false, false).after(STEP_PS);
      rig.release("DB");
    }
    return deselect();
  }

  /** Reads a byte: top bit first, in 0, 1, x and z. */
  public String read(int a0) {
    select(a0, true).strobe(true, true).after(STEP_PS);
    String levels = rig.sample("DB").output("DB");
    strobe(true, false).after(STEP_PS).deselect();
    return levels;
  }

  /** Selects the chip, sets A0 and any R/W pin, and waits a step. */
  public Mpu select(int a0, boolean read) {
    rig.set("CS1", 0);
    return address(a0, read).after(STEP_PS);
  }

  /** Sets A0 and any R/W pin now. */
  public Mpu address(int a0, boolean read) {
    rig.set("A0", a0);
    if (bus.equals("6800")) {
      rig.set("RW", read ? 1 : 0);
    }
    return this;
  }

  /** Begins or ends a parallel strobe now. */
  public Mpu strobe(boolean read, boolean active) {
    if (bus.equals("6800")) {
      rig.set("E", active ? 1 : 0);
    } else {
      rig.set(read ? "RD" : "WR", active ? 0 : 1);
    }
    return this;
  }

  public Mpu deselect() {
    rig.set("CS1", 1);
    return after(STEP_PS);
  }

  public Frame frame() {
    return rig.frame();
  }

  /** Each dot of one kind, as "COM:SEG". */
  public List<String> dots(char kind) {
    List<String> pixels = frame().pixels();
    List<String> found = new ArrayList<>();
    for (int row = 0; row < pixels.size(); row++) {
      for (int segment = 0; segment < pixels.get(row).length(); segment++) {
        if (pixels.get(row).charAt(segment) == kind) {
          found.add(row + ":" + segment);
        }
      }
    }
    return found;
  }

  /** Ends the run. */
  public List<Finding> findings() {
    return rig.finish().findings();
  }

  /** Ends the run, and gives the rule of each finding in order of time. */
  public List<String> broken() {
    return findings().stream().map(Finding::rule).toList();
  }
}
