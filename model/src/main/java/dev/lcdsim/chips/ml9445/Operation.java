package dev.lcdsim.chips.ml9445;

import dev.lcdsim.chips.graphic.Opcode;
import java.util.List;

/** The datasheet's list of operations: first code, bits of argument in it, and bytes to follow. */
enum Operation {
  COLUMN_LOWER(0x00, 4, 0),
  COLUMN_UPPER(0x10, 4, 0),
  RESISTOR_RATIO(0x20, 3, 0),
  POWER_CONTROL(0x28, 0, 1),
  INVERSION_LINES(0x30, 0, 1),
  GRADIENT(0x48, 3, 0),
  BIAS(0x50, 0, 1),
  MULTIPLIER_CLOCK(0x55, 0, 1),
  SENSOR(0x68, 1, 0),
  DUTY(0x6D, 0, 2),
  DIVIDER(0x70, 4, 0),
  POTENTIOMETER(0x81, 0, 1),
  INCREMENT(0x84, 1, 0),
  START_LINE(0x8A, 0, 1),
  ADC(0xA0, 1, 0),
  ALL_ON(0xA4, 1, 0),
  REVERSE_DISPLAY(0xA6, 1, 0),
  POWER_SAVE(0xA8, 1, 0),
  OSCILLATOR(0xAA, 1, 0),
  DISPLAY(0xAE, 1, 0),
  PAGE(0xB0, 0, 1),
  COMB(0xC0, 1, 0),
  COMMON_REVERSE(0xC4, 1, 0),
  READ_MODIFY_WRITE(0xE0, 0, 0),
  RESET(0xE2, 0, 0),
  NOP(0xE3, 0, 0),
  LINE_INVERSION(0xE4, 1, 0),
  DISCHARGE(0xEA, 1, 0),
  END(0xEE, 0, 0),
  /** Matches every code, so it comes last. */
  UNDEFINED(0x00, 8, 0);

  private static final List<Operation> BY_CODE =
      Opcode.byCode(values(), each -> new Opcode(each.firstCode, each.argumentBits));

  private final int firstCode;
  private final int argumentBits;
  private final int operands;

  Operation(int firstCode, int argumentBits, int operands) {
    this.firstCode = firstCode;
    this.argumentBits = argumentBits;
    this.operands = operands;
  }

  static Operation of(int code) {
    return BY_CODE.get(code);
  }

  int argument(int code) {
    return code - firstCode;
  }

  int operands() {
    return operands;
  }
}
