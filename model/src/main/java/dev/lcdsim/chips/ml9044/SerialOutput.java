package dev.lcdsim.chips.ml9044;

import dev.lcdsim.bus.DriveSink;
import dev.lcdsim.bus.Forecast;
import dev.lcdsim.bus.Instant;
import dev.lcdsim.bus.Output;
import dev.lcdsim.bus.Pins;
import dev.lcdsim.bus.ReadWindow;
import dev.lcdsim.rules.Checks;
import java.util.List;

/** SO: each falling edge of SHT puts out a bit, and the pin is released outside a read. */
final class SerialOutput {
  private static final int LAST_BIT = Byte.SIZE - 1;
  private static final int LAST_TWO_BITS = 0b11 << (LAST_BIT - 1);

  private final int pin;
  private final Output output;
  private final ReadWindow window;
  private int value;
  private int undefined;
  private boolean driving;
  private int bit;

  /** The bits of the byte that the MCU has sampled. */
  private int sampled;

  SerialOutput(Pins pins, Checks checks) {
    pin = pins.mask("SO");
    output = new Output(pins, pin, checks);
    window = new ReadWindow(checks, Limits.T_DOD, "SHT fell", Limits.T_CDH, "the frame ended");
  }

  void load(int next, int undefinedBits) {
    value = next;
    undefined = undefinedBits;
    sampled = 0;
  }

  void send(long timePs, int nth) {
    driving = true;
    bit = nth;
    present(output.replaceFrom(timePs), nth);
    window.open(timePs);
  }

  void release(long timePs) {
    if (driving) {
      driving = false;
      withdraw(output.replaceFrom(timePs));
      window.close(timePs);
    }
  }

  /** SHT rises while the chip is selected. */
  void clocked(Instant instant) {
    if (driving) {
      output.compareWithTrace(instant);
    } else {
      sampled = 0;
    }
  }

  /**
   * An SPI master samples SO in every frame, and a port is also read for its other pins. So once
   * the chip has let go, a sample is a late read only if the last bit is the one still missing.
   */
  void sample(long timePs, int mask) {
    if ((mask & pin) != 0 && (driving || (sampled & LAST_TWO_BITS) == 1 << (LAST_BIT - 1))) {
      window.judge(timePs);
      sampled |= 1 << (driving ? bit : LAST_BIT);
    }
  }

  boolean isDriving() {
    return driving;
  }

  List<Forecast.Drive> drivesFrom(long timePs) {
    return output.drivesFrom(timePs);
  }

  /** What a falling edge starts for one bit of the loaded byte. */
  void present(DriveSink sink, int nth) {
    int level = (value >> nth & 1) != 0 ? pin : 0;
    sink.invalid(0, pin, level);
    sink.add(window.delayPs(), 0, pin, level, (undefined >> nth & 1) != 0 ? pin : 0);
  }

  void withdraw(DriveSink sink) {
    sink.release(window.holdPs());
  }
}
