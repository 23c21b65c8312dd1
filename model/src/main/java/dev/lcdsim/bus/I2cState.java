package dev.lcdsim.bus;

/**
 * Where a target is in a message. The decoder and its forecast take the same steps.
 *
 * @param clocks the rising edges of SCL in this byte, 0 to 9
 */
record I2cState(Phase phase, int clocks) {
  static final int ACK_CLOCK = 9;
  private static final int COUNTS = ACK_CLOCK + 1;

  // A table of all states, so that a step allocates nothing.
  private static final I2cState[] ALL = new I2cState[Phase.values().length * COUNTS];

  static {
    for (int i = 0; i < ALL.length; i++) {
      ALL[i] = new I2cState(Phase.values()[i / COUNTS], i % COUNTS);
    }
  }

  static final I2cState IDLE = of(Phase.IDLE, 0);
  static final I2cState STARTED = of(Phase.MATCHING, 0);

  enum Phase {
    IDLE,
    /** In the first byte, which so far is the chip's address for writing. */
    MATCHING,
    SELECTED,
    /** In a message that the chip does not answer. */
    FOREIGN
  }

  private static I2cState of(Phase phase, int clocks) {
    return ALL[phase.ordinal() * COUNTS + clocks];
  }

  boolean isIdle() {
    return phase == Phase.IDLE;
  }

  I2cState rise(boolean bit, int address) {
    if (isIdle()) {
      return this;
    }
    boolean expected = (address << 1 << clocks & 1 << I2cAddress.BITS) != 0;
    return of(phase == Phase.MATCHING && bit != expected ? Phase.FOREIGN : phase, clocks + 1);
  }

  I2cState fall() {
    if (fallBeginsAck()) {
      return of(Phase.SELECTED, clocks);
    }
    return clocks == ACK_CLOCK ? of(phase, 0) : this;
  }

  boolean fallBeginsAck() {
    return clocks == Byte.SIZE && phase != Phase.FOREIGN;
  }

  boolean isAcknowledging() {
    return clocks == ACK_CLOCK && phase == Phase.SELECTED;
  }
}
