package dev.lcdsim.chips.ml9044;

/** The three RAMs, which share one address counter. */
enum Area {
  DDRAM(0x7F),
  CGRAM(0x3F),
  ABRAM(0x1F);

  private final int addressMask;

  Area(int addressMask) {
    this.addressMask = addressMask;
  }

  int addressMask() {
    return addressMask;
  }
}
