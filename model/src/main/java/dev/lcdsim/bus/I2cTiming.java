package dev.lcdsim.bus;

import static dev.lcdsim.bus.Durations.MAX_PS;

import dev.lcdsim.kernel.Time;
import dev.lcdsim.tlm.Extension;

/**
 * The shape of an I²C message. It begins as SDA falls for START, and ends with both lines released.
 *
 * @param dataDelayPs SCL falls to SDA changes
 * @param startHoldPs START to SCL falls
 * @param stopSetupPs SCL rises to STOP
 * @param restPs the end: the bus free time after STOP, or without STOP the time from SCL rising
 * @param stop whether it ends with STOP; if not, the next message's START is a repeated one
 */
public record I2cTiming(
    long highPs,
    long lowPs,
    long dataDelayPs,
    long startHoldPs,
    long stopSetupPs,
    long restPs,
    boolean stop)
    implements Extension {
  private static final long HALF_PS = 5 * Time.US;

  /** 100 kHz with STOP: the timing of a payload that carries none. */
  public static final I2cTiming STANDARD =
      new I2cTiming(HALF_PS, HALF_PS, 0, HALF_PS, HALF_PS, HALF_PS, true);

  public I2cTiming {
    Durations.require("SCL's high time", highPs, 1, MAX_PS);
    Durations.require("SCL's low time", lowPs, 1, MAX_PS);
    Durations.require("the data delay", dataDelayPs, 0, lowPs - 1);
    Durations.require("the hold time of START", startHoldPs, 1, MAX_PS);
    Durations.require("the setup time of STOP", stopSetupPs, stop ? 1 : 0, MAX_PS);
    Durations.require("the rest after the message", restPs, 1, MAX_PS);
  }
}
