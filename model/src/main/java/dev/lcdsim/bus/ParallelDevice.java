package dev.lcdsim.bus;

/** The core of a chip on a parallel bus, which can also be read. */
public interface ParallelDevice extends Device {
  int NO_POLL = -1;

  /** Whether an address selects the chip. A strobe at any other is ignored. */
  default boolean answers(int address) {
    return true;
  }

  /** The data lines in use, as bits of a byte. */
  default int dataMask() {
    return 0xFF;
  }

  /**
   * Tells what a read strobe that starts at a time would put on the bus. Changes nothing.
   *
   * @param pollsAhead how many strobes at the poll address would have ended first
   */
  void peek(int address, long startPs, int pollsAhead, Reply reply);

  /** A read strobe has ended. */
  void read(Access access);

  /**
   * The address that firmware reads in a loop. Reading it must change no later reply, except to
   * move on through its {@link #pollStrobes}; a bridge then answers those reads by itself.
   */
  default int pollAddress() {
    return NO_POLL;
  }

  /** How many strobes one poll takes. */
  default int pollStrobes() {
    return 1;
  }
}
