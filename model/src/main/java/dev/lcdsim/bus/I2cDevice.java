package dev.lcdsim.bus;

/**
 * The core of a chip, as an I²C bus sees it. The spike filter must see an edge last before it
 * counts, so each call comes up to the filter's width after the time that it names.
 */
public interface I2cDevice extends Device {

  /**
   * Whether the chip can acknowledge. Without power it cannot, but still gets the bytes so that it
   * can report them. The answer may turn false only when VDD goes.
   */
  default boolean isPowered(long timePs) {
    return true;
  }

  /** The chip has been addressed for writing. */
  default void beginMessage(long timePs) {}

  /** A STOP or a repeated START has ended a message to the chip. */
  default void endMessage(long timePs) {}
}
