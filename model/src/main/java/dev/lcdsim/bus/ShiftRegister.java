package dev.lcdsim.bus;

import dev.lcdsim.kernel.Logic;
import java.math.BigInteger;
import java.util.Arrays;

/** The latest bits of a three-wire bus: a field of data, and after it a command. */
public final class ShiftRegister {

  private final int dataBits;
  private final Logic[] bits;
  private final long[] clockedPs;
  private int oldest;

  ShiftRegister(int dataBits, int commandBits) {
    this.dataBits = dataBits;
    bits = new Logic[dataBits + commandBits];
    clockedPs = new long[bits.length];
    forget();
  }

  /** A bit of the data field, from 0 for the first on the wire. */
  public Logic data(int index) {
    return bits[slot(index)];
  }

  int length() {
    return bits.length;
  }

  void forget() {
    Arrays.fill(bits, Logic.X);
  }

  void shift(Logic bit, long timePs) {
    bits[oldest] = bit;
    clockedPs[oldest] = timePs;
    oldest = slot(1);
  }

  /** The bits of the command that are at a level, with the first on the wire lowest. */
  int commandBitsAt(Logic level) {
    int mask = 0;
    for (int i = dataBits; i < bits.length; i++) {
      mask |= bits[slot(i)] == level ? 1 << (i - dataBits) : 0;
    }
    return mask;
  }

  /** When the first of so many latest bits came in. */
  long startOfPs(int latest) {
    return clockedPs[slot(bits.length - latest)];
  }

  boolean hasUnknown(int latest) {
    for (int i = bits.length - latest; i < bits.length; i++) {
      if (bits[slot(i)] == Logic.X) {
        return true;
      }
    }
    return false;
  }

  /** Which of so many latest bits are at a level, with the first on the wire on top. */
  BigInteger latestAt(Logic level, int latest) {
    BigInteger mask = BigInteger.ZERO;
    for (int age = 0; age < latest; age++) {
      mask = bits[slot(bits.length - 1 - age)] == level ? mask.setBit(age) : mask;
    }
    return mask;
  }

  private int slot(int index) {
    return (oldest + index) % bits.length;
  }
}
