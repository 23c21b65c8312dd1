package dev.lcdsim.chips.ml9489;

import dev.lcdsim.rules.Hex;
import java.util.List;

/** The list of commands. A command's byte is C7..C0. */
enum Command {
  DISABLED(0b1111_0000, 0b0000_0000),
  FRAME_RATE(0b1100_0000, 0b0100_0000),
  DISPLAY_OFF(0b1111_0000, 0b1010_0000),
  DISPLAY_ON(0b1111_0000, 0b1011_0000),
  WRITE_ADDRESS(0b1100_0000, 0b1100_0000),
  UNDEFINED(0, 0);

  // The fields of WRITE_ADDRESS.
  static final int SA1 = 0b0010_0000;
  static final int SA0 = 0b0001_0000;
  static final int A1 = 0b0000_1000;
  static final int A0 = 0b0000_0100;
  static final int COMMON = 0b0000_0011;

  private static final List<Command> ALL = List.of(values());
  private static final List<Integer> FRAME_HZ = List.of(130, 150, 170, 190);
  private static final int RATE_SHIFT = 4;

  private final int mask;
  private final int code;

  Command(int mask, int code) {
    this.mask = mask;
    this.code = code;
  }

  static Command of(int value) {
    int index = 0;
    while ((value & ALL.get(index).mask) != ALL.get(index).code) {
      index++;
    }
    return ALL.get(index);
  }

  /** The typical rate that the bits F1 and F0 of a FRAME_RATE command select. */
  static int frameHz(int value) {
    return FRAME_HZ.get((value >> RATE_SHIFT) % FRAME_HZ.size());
  }

  /** On I²C the slave address takes the place of the bit SA0. */
  static String describe(int value, boolean i2c) {
    String meaning =
        switch (of(value)) {
          case DISABLED -> "F0, disabled";
          case FRAME_RATE -> "F1, frame rate " + frameHz(value) + " Hz";
          case DISPLAY_OFF -> "F2, display off";
          case DISPLAY_ON -> "F2, display on";
          case WRITE_ADDRESS ->
              "F3, data for COM%d at %sA1=%d A0=%d"
                  .formatted(
                      (value & COMMON) + 1,
                      i2c ? "" : "SA0=" + bit(value, SA0) + " ",
                      bit(value, A1),
                      bit(value, A0));
          case UNDEFINED -> "undefined";
        };
    return "writing command " + Hex.of(value) + " (" + meaning + ")";
  }

  private static int bit(int value, int field) {
    return (value & field) == 0 ? 0 : 1;
  }
}
