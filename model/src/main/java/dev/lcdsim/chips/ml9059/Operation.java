package dev.lcdsim.chips.ml9059;

import dev.lcdsim.chips.graphic.Opcode;
import java.util.List;
import java.util.Locale;

/** The datasheet's list of operations. The low bits of a code are its argument. */
enum Operation {
  COLUMN_LOWER(0x00, 4),
  COLUMN_UPPER(0x10, 4),
  RESISTOR_RATIO(0x20, 3),
  POWER_CONTROL(0x28, 3),
  START_LINE(0x40, 6),
  POTENTIOMETER(0x81, 0),
  ADC(0xA0, 1),
  BIAS(0xA2, 1),
  ALL_ON(0xA4, 1),
  REVERSE_DISPLAY(0xA6, 1),
  STATIC_INDICATOR(0xAC, 1),
  DISPLAY(0xAE, 1),
  PAGE(0xB0, 4),
  COMMON_FORWARD(0xC0, 3),
  COMMON_REVERSE(0xC8, 3),
  FRAME_REVERSAL(0xD0, 3),
  LINE_REVERSAL(0xD8, 3),
  READ_MODIFY_WRITE(0xE0, 0),
  RESET(0xE2, 0),
  NOP(0xE3, 0),
  END(0xEE, 0),
  TEST(0xF0, 4),
  /** Matches every code, so it comes last. */
  UNDEFINED(0x00, 8);

  private static final List<Operation> BY_CODE =
      Opcode.byCode(values(), each -> new Opcode(each.firstCode, each.argumentBits));

  private final int firstCode;
  private final int argumentBits;

  Operation(int firstCode, int argumentBits) {
    this.firstCode = firstCode;
    this.argumentBits = argumentBits;
  }

  static Operation of(int code) {
    return BY_CODE.get(code);
  }

  int argument(int code) {
    return code - firstCode;
  }

  /** What a code of this operation does, in words. */
  String meaning(int code) {
    int argument = argument(code);
    String onOrOff = argument != 0 ? "on" : "off";
    String title = name().toLowerCase(Locale.ROOT).replace('_', ' ');
    return switch (this) {
      case COLUMN_LOWER, COLUMN_UPPER -> title + " nibble " + argument;
      case RESISTOR_RATIO, POWER_CONTROL, START_LINE, PAGE -> title + " " + argument;
      case ADC -> argument != 0 ? "ADC reverse" : "ADC forward";
      case BIAS -> argument != 0 ? "bias 1/6" : "bias 1/8";
      case ALL_ON -> argument != 0 ? "all dots on" : "dots as in RAM";
      case REVERSE_DISPLAY, STATIC_INDICATOR, DISPLAY -> title + " " + onOrOff;
      case POTENTIOMETER, LINE_REVERSAL -> title + ", value follows";
      default -> title;
    };
  }
}
