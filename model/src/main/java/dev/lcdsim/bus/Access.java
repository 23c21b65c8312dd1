package dev.lcdsim.bus;

/** One strobe or serial byte, as a decoder hands it to a chip. The object is reused. */
public final class Access {
  private boolean read;
  private int address;
  private int data;
  private int unknown;
  private long startPs;
  private long endPs;

  public boolean isRead() {
    return read;
  }

  /** The register select pins, lowest first. */
  public int address() {
    return address;
  }

  /** The byte written. An X or Z counts as 0. */
  public int data() {
    return data;
  }

  /** The bits of the byte that were X or Z. */
  public int unknown() {
    return unknown;
  }

  /** When the strobe began, or the first bit was clocked in. */
  public long startPs() {
    return startPs;
  }

  /** When the strobe ended, or the last bit was clocked in. */
  public long endPs() {
    return endPs;
  }

  /** Fills it in anew. */
  public void set(boolean isRead, int at, int value, int unknownBits, long fromPs, long toPs) {
    read = isRead;
    address = at;
    data = value;
    unknown = unknownBits;
    startPs = fromPs;
    endPs = toPs;
  }
}
