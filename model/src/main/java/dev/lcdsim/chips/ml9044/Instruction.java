package dev.lcdsim.chips.ml9044;

import dev.lcdsim.rules.Hex;
import java.util.List;

/** The datasheet's table of instruction codes. */
enum Instruction {
  DISPLAY_CLEAR("Display Clear"),
  CURSOR_HOME("Cursor Home"),
  ENTRY_MODE("Entry Mode Setting"),
  DISPLAY_MODE("Display Mode Setting"),
  SHIFT("Cursor/Display Shift"),
  FUNCTION("Function Setting"),
  CGRAM_ADDRESS("CGRAM Address Setting"),
  DDRAM_ADDRESS("DDRAM Address Setting"),
  STATUS_READ("Busy Flag/Address Read"),
  DATA_WRITE("RAM Data Write"),
  DATA_READ("RAM Data Read"),
  ARBITRATOR_LINE("Arbitrator Display Line Set"),
  CONTRAST_WRITE("Contrast Data Write"),
  CONTRAST_READ("Contrast Data Read"),
  ABRAM_ADDRESS("ABRAM Address Setting"),
  UNDEFINED("undefined");

  // Registers, numbered RS1 × 2 + RS0.
  static final int EXPANSION_REGISTER = 0;
  static final int NO_REGISTER = 1;
  static final int INSTRUCTION_REGISTER = 2;
  static final int DATA_REGISTER = 3;

  /** A code's highest 1 names the instruction, and the bits below it are its operands. */
  private static final List<Instruction> BY_CODE_LENGTH =
      List.of(
          UNDEFINED,
          DISPLAY_CLEAR,
          CURSOR_HOME,
          ENTRY_MODE,
          DISPLAY_MODE,
          SHIFT,
          FUNCTION,
          CGRAM_ADDRESS,
          DDRAM_ADDRESS);

  private final String title;

  Instruction(String title) {
    this.title = title;
  }

  static Instruction written(int register, int code) {
    if (register == DATA_REGISTER) {
      return DATA_WRITE;
    } else if (register == INSTRUCTION_REGISTER) {
      return BY_CODE_LENGTH.get(Integer.SIZE - Integer.numberOfLeadingZeros(code));
    } else if ((code & 0b1111_1110) == 0b0000_0010) {
      return ARBITRATOR_LINE;
    } else if ((code & 0b1110_0000) == 0b0010_0000) {
      return CONTRAST_WRITE;
    }
    return (code & 0b1110_0000) == 0b0110_0000 ? ABRAM_ADDRESS : UNDEFINED;
  }

  static Instruction read(int register) {
    return switch (register) {
      case DATA_REGISTER -> DATA_READ;
      case INSTRUCTION_REGISTER -> STATUS_READ;
      default -> CONTRAST_READ;
    };
  }

  /** What a register is written with, or read for, in a finding's words. */
  static String contents(int register, boolean read) {
    return switch (register) {
      case DATA_REGISTER -> "data";
      case INSTRUCTION_REGISTER -> read ? "the busy flag and address" : "instruction";
      default -> read ? "the contrast" : "expansion instruction";
    };
  }

  /** Says what a whole byte does: "writing instruction 01H (Display Clear)". */
  static String describe(int register, boolean read, int code) {
    if (read) {
      return "reading " + contents(register, true);
    }
    String writing = "writing " + contents(register, false) + " " + Hex.of(code);
    return register == DATA_REGISTER
        ? writing
        : writing + " (" + written(register, code).title + ")";
  }

  boolean isSlow() {
    return this == DISPLAY_CLEAR || this == CURSOR_HOME;
  }

  /** Its name, with the byte if it writes one: "Display Clear (01H)". */
  String title(int code) {
    return this == DATA_READ || this == CONTRAST_READ ? title : title + " (" + Hex.of(code) + ")";
  }
}
