package dev.lcdsim.bus;

import static dev.lcdsim.bus.Durations.MAX_PS;

import dev.lcdsim.tlm.Extension;

/**
 * The shape of each cycle of a transaction on a parallel bus. The address is set at its start.
 *
 * @param addressSetupPs start of the cycle to start of the strobe
 * @param addressHoldPs end of the strobe to end of the cycle
 * @param dataSetupPs data driven to end of a write strobe
 * @param dataHoldPs end of a write strobe to data released
 * @param samplePs start of a read strobe to the moment the MCU latches the data; 0 for its end
 * @param drivesSelect chip select is active from the start of the transaction to its end
 */
public record ParallelTiming(
    long addressSetupPs,
    long strobePs,
    long addressHoldPs,
    long dataSetupPs,
    long dataHoldPs,
    long samplePs,
    boolean drivesSelect)
    implements Extension {

  public ParallelTiming {
    Durations.require("the address setup", addressSetupPs, 0, MAX_PS);
    Durations.require("the strobe", strobePs, 1, MAX_PS);
    Durations.require("the address hold", addressHoldPs, 0, MAX_PS);
    Durations.require("the data setup", dataSetupPs, 0, addressSetupPs + strobePs);
    Durations.require("the data hold", dataHoldPs, 0, addressHoldPs);
    Durations.require("the time to the sample", samplePs, 0, strobePs + addressHoldPs);
  }

  public long cyclePs() {
    return addressSetupPs + strobePs + addressHoldPs;
  }
}
