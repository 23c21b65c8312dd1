package dev.lcdsim.chips.ml9044;

import java.util.Arrays;

/** DDRAM, CGRAM and ABRAM. The built-in reset clears the first and the last, and not CGRAM. */
final class Ram {
  static final int DDRAM_BYTES = 80;
  static final int CGRAM_BYTES = 64;
  static final int ABRAM_BYTES = 24;
  static final int SECOND_LINE = 0x40;

  private final byte[] ddram = new byte[DDRAM_BYTES];
  private final byte[] cgram = new byte[CGRAM_BYTES];
  private final byte[] abram = new byte[ABRAM_BYTES];
  private long cgramWritten;

  Ram() {
    clear();
  }

  void clear() {
    Arrays.fill(ddram, (byte) ' ');
    Arrays.fill(abram, (byte) 0);
  }

  /** Becomes as it is after power-on. */
  void reset() {
    clear();
    cgramWritten = 0;
  }

  int get(Area area, int address) {
    return Byte.toUnsignedInt(
        switch (area) {
          case DDRAM -> ddram[ddramIndex(address)];
          case CGRAM -> cgram[address];
          case ABRAM -> abram[address];
        });
  }

  void set(Area area, int address, int value) {
    switch (area) {
      case DDRAM -> ddram[ddramIndex(address)] = (byte) value;
      case CGRAM -> {
        cgram[address] = (byte) value;
        cgramWritten |= 1L << address;
      }
      case ABRAM -> abram[address] = (byte) (value & Picture.ALL_DOTS);
    }
  }

  boolean isKnown(Area area, int address) {
    return area != Area.CGRAM || (cgramWritten >>> address & 1) != 0;
  }

  /** With two lines, 50H to 67H take the bytes that 28H to 3FH have with one. */
  private static int ddramIndex(int address) {
    return address < DDRAM_BYTES ? address : address - DDRAM_BYTES / 2;
  }
}
