package dev.lcdsim.bus;

import dev.lcdsim.tlm.Extension;
import java.util.BitSet;

/**
 * Asks for the ACKs of an I²C transaction, and receives them. The master samples each as SCL's high
 * time ends, so the transaction runs ahead of the kernel as a read does.
 */
public final class I2cAcks implements Extension {
  private final BitSet acknowledged = new BitSet();

  public I2cAcks() {}

  /** How many bytes were acknowledged before the first that was not; the address is the first. */
  public int count() {
    return acknowledged.nextClearBit(0);
  }

  void clear() {
    acknowledged.clear();
  }

  void acknowledge(int nth) {
    acknowledged.set(nth);
  }
}
