package dev.lcdsim.bus;

import static dev.lcdsim.bus.Durations.MAX_PS;

import dev.lcdsim.tlm.Extension;

/**
 * The shape of a transaction on a clocked serial bus. The clock is idle at its start and end.
 *
 * @param mode the SPI mode: bit 1 is the idle level, and with bit 0 the leading edge launches data
 * @param leadPs start of the transaction to the first clock edge
 * @param trailPs last clock edge to the end of the transaction
 * @param dataDelayPs a clock edge to the change of data that it launches
 * @param byteGapPs idle time added between bytes
 * @param drivesSelect chip select is active from the start of the transaction to its end
 * @param drivesAddress the address is set at the start of the transaction
 */
public record SerialTiming(
    long highPs,
    long lowPs,
    int mode,
    boolean lsbFirst,
    long leadPs,
    long trailPs,
    long dataDelayPs,
    long byteGapPs,
    boolean drivesSelect,
    boolean drivesAddress)
    implements Extension {
  private static final int LAST_MODE = 3;

  public SerialTiming {
    if (mode < 0 || mode > LAST_MODE) {
      throw new IllegalArgumentException("SPI mode " + mode + " does not exist; use 0 to 3");
    }
    Durations.require("the clock's high time", highPs, 1, MAX_PS);
    Durations.require("the clock's low time", lowPs, 1, MAX_PS);
    Durations.require("the lead", leadPs, 0, MAX_PS);
    Durations.require("the trail", trailPs, 0, MAX_PS);
    Durations.require("the data delay", dataDelayPs, 0, Math.min(highPs, lowPs) - 1);
    Durations.require("the gap between bytes", byteGapPs, 0, MAX_PS);
  }

  boolean idlesHigh() {
    return (mode & 2) != 0;
  }

  boolean launchesOnLeadingEdge() {
    return (mode & 1) != 0;
  }
}
