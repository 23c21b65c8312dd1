package dev.lcdsim.bus;

/**
 * The part that each pin plays on a parallel bus. The address pins must be neighbours in the chip's
 * list, lowest first, and so must the eight data pins.
 *
 * @param writeStrobe makes a write strobe while the chip is selected; on a 6800 bus, any strobe
 * @param readStrobe the same for a read
 * @param direction the mask of R/W, or 0 on an 8080 bus
 */
public record ParallelPins(
    Levels select, Levels writeStrobe, Levels readStrobe, int direction, int address, int data) {

  /** An 8080 bus: pins RD and WR, both active low, and DB. */
  public static ParallelPins intel(Pins pins, Levels select, int address) {
    return new ParallelPins(
        select,
        Levels.low(pins.mask("WR")),
        Levels.low(pins.mask("RD")),
        0,
        address,
        pins.mask("DB"));
  }

  /** A 6800 bus: pins E, active high, RW and DB. */
  public static ParallelPins motorola(Pins pins, Levels select, int address) {
    Levels enable = Levels.high(pins.mask("E"));
    return new ParallelPins(select, enable, enable, pins.mask("RW"), address, pins.mask("DB"));
  }

  boolean isIntel() {
    return direction == 0;
  }

  int strobes() {
    return writeStrobe.pins() | readStrobe.pins();
  }

  int dataShift() {
    return Integer.numberOfTrailingZeros(data);
  }

  int addressIn(int high) {
    return (high & address) >>> Integer.numberOfTrailingZeros(address);
  }

  Levels addressLevels(int value) {
    int high = value << Integer.numberOfTrailingZeros(address) & address;
    return new Levels(high, address & ~high);
  }
}
