package dev.lcdsim.bus;

/** The pin masks of an I²C target, and how the board has wired SDAACK. */
final class I2cPins {
  private final int scl;
  private final int sda;
  private final int ack;
  private final boolean open;
  private final boolean joined;
  private final int base;
  private final int[] addressPins;

  I2cPins(Pins pins, I2cAddress address) {
    scl = pins.mask("SCL");
    sda = pins.mask("SDA");
    ack = pins.mask("SDAACK");
    open = pins.isTied(ack);
    joined = !open && pins.net(ack) == pins.net(sda);
    base = address.base();
    addressPins = address.pins().stream().mapToInt(pins::mask).toArray();
  }

  int scl() {
    return scl;
  }

  int sda() {
    return sda;
  }

  int ack() {
    return ack;
  }

  boolean isAckOpen() {
    return open;
  }

  boolean isAckJoined() {
    return joined;
  }

  /** The chip's address when some pins are high. */
  int address(int high) {
    int address = base;
    for (int bit = 0; bit < addressPins.length; bit++) {
      address |= (high & addressPins[bit]) != 0 ? 1 << bit : 0;
    }
    return address;
  }

  /** The pin that gives a bit of the address, or 0. */
  int addressPin(int bit) {
    return bit >= 0 && bit < addressPins.length ? addressPins[bit] : 0;
  }
}
