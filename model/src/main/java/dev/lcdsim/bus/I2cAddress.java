package dev.lcdsim.bus;

import java.util.List;

/**
 * A target's 7-bit address.
 *
 * @param base the address with every address pin low
 * @param pins the names of the pins that give its lowest bits, lowest first
 */
public record I2cAddress(int base, List<String> pins) {
  static final int BITS = 7;
  static final int LAST = (1 << BITS) - 1;

  public I2cAddress {
    pins = List.copyOf(pins);
    if (base < 0 || base > LAST || pins.size() > BITS || base % (1 << pins.size()) != 0) {
      throw new IllegalArgumentException(
          "I2C address " + base + " must have 7 bits, with 0 in those of the pins " + pins);
    }
  }

  public static I2cAddress of(int base, String... pins) {
    return new I2cAddress(base, List.of(pins));
  }
}
