package dev.lcdsim.chips.ml9044;

import dev.lcdsim.input.Section;
import java.util.List;

/**
 * The first byte of a serial frame: five 1s, then three bits whose order the datasheet shows only
 * in a figure. Bit N of a frame is the Nth on the wire, counted from 0.
 */
record SerialHeader(int readBit, int rs0Bit, int rs1Bit) {
  static final String SETTING = "serial_header";
  static final int BITS = 8;
  static final int FRAME_BITS = 16;

  private static final int START_BITS = 5;
  private static final int START = (1 << START_BITS) - 1;
  private static final List<String> ORDERS =
      List.of("RW RS0 RS1", "RW RS1 RS0", "RS0 RS1 RW", "RS1 RS0 RW", "RS0 RW RS1", "RS1 RW RS0");

  static SerialHeader read(Section settings) {
    List<String> order = List.of(settings.choice(SETTING, ORDERS, ORDERS.get(0)).split(" "));
    return new SerialHeader(
        START_BITS + order.indexOf("RW"),
        START_BITS + order.indexOf("RS0"),
        START_BITS + order.indexOf("RS1"));
  }

  boolean startsRight(int frame) {
    return (frame & START) == START;
  }

  boolean isRead(int frame) {
    return (frame >> readBit & 1) != 0;
  }

  int register(int frame) {
    return (frame >> rs1Bit & 1) << 1 | (frame >> rs0Bit & 1);
  }

  /** Whether the chip heeds a frame with this header. */
  boolean selects(int frame) {
    return startsRight(frame) && register(frame) != Instruction.NO_REGISTER;
  }
}
