package dev.lcdsim.log;

import java.math.BigInteger;
import java.util.Locale;

/**
 * One strobe, serial byte or frame, as a chip saw it.
 *
 * @param startPs when the strobe began, or the first bit was clocked in
 * @param endPs when the strobe ended, or the last bit was clocked in
 * @param address the register that was selected; for {@link Kind#ADDRESS} the 7-bit address
 * @param bits how many bits it carried
 * @param data their value, in which an unknown bit counts as 0
 * @param unknown the bits that were X or Z, or that the datasheet leaves open in a read
 * @param dropped why the chip ignored it, as a rule's name or {@link #NOT_ADDRESSED}; else empty
 * @param meaning for people: "writing instruction 01H (Display Clear)"
 */
public record LogEntry(
    String chip,
    long startPs,
    long endPs,
    Kind kind,
    int address,
    int bits,
    BigInteger data,
    BigInteger unknown,
    String dropped,
    String meaning) {

  /** It was on the chip's wires, but for another target or for no register. */
  public static final String NOT_ADDRESSED = "not-addressed";

  /** The part that the bits play. */
  public enum Kind {
    WRITE,
    READ,
    /** The first byte of an I²C message. */
    ADDRESS,
    /** An I²C control byte, which says whether commands or data follow. */
    CONTROL;

    /** The word that the log's file uses. */
    public String label() {
      return name().toLowerCase(Locale.ROOT);
    }
  }
}
