package dev.lcdsim.chips.ml9044;

/** What the instructions set, starting as the built-in reset leaves it. */
final class Registers {
  static final int MOST_CONTRAST = 0x1F;

  boolean eightBits; // DL
  boolean twoLines; // N
  boolean tallFont; // F
  boolean increments; // I/D
  boolean shiftsOnWrite; // S
  boolean displayOn; // D
  boolean cursorOn; // C
  boolean blinkOn; // B
  boolean arbitratorFirst; // AS
  int contrast;

  /** The RAM that the address counter points into. */
  Area area = Area.DDRAM;

  int address;

  /** How many places the display has moved left, from 0 to 79. */
  int shift;

  Registers() {
    reset();
  }

  void reset() {
    eightBits = true;
    twoLines = false;
    tallFont = false;
    increments = true;
    shiftsOnWrite = false;
    displayOn = false;
    cursorOn = false;
    blinkOn = false;
    arbitratorFirst = false;
    contrast = MOST_CONTRAST;
    area = Area.DDRAM;
    address = 0;
    shift = 0;
  }

  Duty duty() {
    if (twoLines) {
      return Duty.TWO_LINES;
    }
    return tallFont ? Duty.ONE_TALL_LINE : Duty.ONE_LINE;
  }

  int lineLength() {
    return Ram.DDRAM_BYTES / duty().lines();
  }

  /** The DDRAM address on show at a place, both counted from 0. */
  int addressAt(int line, int digit) {
    return line * Ram.SECOND_LINE + (digit + shift) % lineLength();
  }

  boolean addressExists() {
    return switch (area) {
      case DDRAM -> (twoLines ? address % Ram.SECOND_LINE : address) < lineLength();
      case CGRAM -> true;
      case ABRAM -> address < Ram.ABRAM_BYTES;
    };
  }

  /** Counts up or down. In DDRAM the end of one line adjoins the start of the next. */
  void stepAddress(boolean up) {
    int step = up ? 1 : -1;
    if (area == Area.DDRAM && addressExists()) {
      int length = lineLength();
      int gap = twoLines ? Ram.SECOND_LINE - length : 0;
      int place =
          Math.floorMod((address < length ? address : address - gap) + step, Ram.DDRAM_BYTES);
      address = place < length ? place : place + gap;
    } else {
      address = (address + step) & area.addressMask();
    }
  }

  void shiftDisplay(boolean left) {
    shift = Math.floorMod(shift + (left ? 1 : -1), Ram.DDRAM_BYTES);
  }
}
