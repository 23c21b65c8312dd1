package dev.lcdsim.verilator;

/**
 * An array of the design, as Verilator stores it on a little-endian host: lowest index first, a
 * word every {@code strideBytes}. In the firmware a word takes as many whole bytes as it needs.
 */
record MemoryArray(Store data, long words, int wordBits, int strideBytes) {
  interface Store {
    void setByte(long offset, byte value);
  }

  void load(ElfImage image, Design.Firmware firmware) throws DesignException {
    if (words == 0) {
      throw new DesignException(
          "firmware memory " + firmware.memory() + " is not a one-dimensional array of words");
    }
    for (ElfImage.Segment segment : image.segments()) {
      long offset = segment.address() - firmware.baseAddress();
      boolean startsInside = offset >= 0 && offset < sizeBytes();
      if (!startsInside && segment.bytes().capacity() == 0) {
        continue; // Zeroed data in some other memory is the start-up code's business.
      }
      if (!startsInside || segment.sizeBytes() > sizeBytes() - offset) {
        throw new DesignException(
            "%s does not fit in %s: it needs 0x%x to 0x%x, and the array holds 0x%x to 0x%x"
                .formatted(
                    firmware.elf(),
                    firmware.memory(),
                    segment.address(),
                    segment.address() + segment.sizeBytes() - 1,
                    firmware.baseAddress(),
                    firmware.baseAddress() + sizeBytes() - 1));
      }
      for (long at = 0; at < segment.sizeBytes(); at++) {
        byte value = at < segment.bytes().capacity() ? segment.bytes().get((int) at) : 0;
        if (!put(offset + at, value, image.bigEndian())) {
          throw new DesignException(
              "%s: the word at 0x%x is wider than the %d bits of %s"
                  .formatted(firmware.elf(), segment.address() + at, wordBits, firmware.memory()));
        }
      }
    }
  }

  private boolean put(long offset, byte value, boolean bigEndian) {
    int place = (int) (offset % wordBytes());
    int significance = bigEndian ? wordBytes() - 1 - place : place;
    int room = wordBits - significance * Byte.SIZE;
    if (room < Byte.SIZE && Byte.toUnsignedInt(value) >> room != 0) {
      return false;
    }
    data.setByte(offset / wordBytes() * strideBytes + significance, value);
    return true;
  }

  private int wordBytes() {
    return (wordBits + Byte.SIZE - 1) / Byte.SIZE;
  }

  private long sizeBytes() {
    return words * wordBytes();
  }
}
