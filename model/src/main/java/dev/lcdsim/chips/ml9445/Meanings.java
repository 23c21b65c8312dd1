package dev.lcdsim.chips.ml9445;

import dev.lcdsim.rules.Hex;
import java.math.BigDecimal;

/** Command bytes in words, for findings and logs. */
final class Meanings {
  private static final int NIBBLE_BITS = 4;

  private Meanings() {}

  static String ofFirstByte(int code) {
    Operation operation = Operation.of(code);
    int argument = operation.argument(code);
    boolean set = argument != 0;
    return switch (operation) {
      case COLUMN_LOWER -> "column address, lower half " + Hex.of(argument);
      case COLUMN_UPPER -> "column address, upper half " + Hex.of(argument << NIBBLE_BITS);
      case RESISTOR_RATIO -> "V1 resistor ratio " + plain(Fields.gain(argument));
      case POWER_CONTROL -> "power control set";
      case INVERSION_LINES -> "n-line inversion set";
      case GRADIENT -> "temperature gradient " + gradient(argument);
      case BIAS -> "bias set";
      case MULTIPLIER_CLOCK -> "multiplier clock set";
      case SENSOR -> "temperature sensor " + onOrOff(set);
      case DUTY -> "duty set";
      case DIVIDER -> "oscillator divided by " + plain(Fields.divider(argument));
      case POTENTIOMETER -> "potentiometer set";
      case INCREMENT -> "increment by " + (set ? "page" : "column");
      case START_LINE -> "start line set";
      case ADC -> "ADC " + direction(set);
      case ALL_ON -> "all-on " + onOrOff(set);
      case REVERSE_DISPLAY -> direction(set) + " display";
      case POWER_SAVE -> "power save " + onOrOff(set);
      case OSCILLATOR -> "oscillator " + onOrOff(set);
      case DISPLAY -> "display " + onOrOff(set);
      case PAGE -> "page address set";
      case COMB -> "common order " + order(set);
      case COMMON_REVERSE -> "common scan " + direction(set);
      case READ_MODIFY_WRITE -> "read-modify-write";
      case RESET -> "reset";
      case NOP -> "NOP";
      case LINE_INVERSION -> "n-line inversion " + onOrOff(set);
      case DISCHARGE -> "discharge " + onOrOff(set);
      case END -> "end of read-modify-write";
      case UNDEFINED -> "undefined";
    };
  }

  /** The meaning of an operation's operand, counted from 1. */
  static String ofOperand(Operation operation, int index, int value) {
    return switch (operation) {
      case POWER_CONTROL -> "power control: " + Supply.names(Fields.powerControl(value));
      case INVERSION_LINES -> Fields.inversionLines(value) + "-line inversion";
      case BIAS ->
          Fields.bias(value) > Fields.MOST_BIAS ? "forbidden bias" : "bias 1/" + Fields.bias(value);
      case MULTIPLIER_CLOCK -> "multiplier clock fOSC/" + Fields.multiplierDivider(value);
      case DUTY ->
          index == 1
              ? "duty 1/" + Fields.lines(value)
              : "first common " + Fields.firstCommon(value);
      case POTENTIOMETER ->
          "potentiometer alpha " + Fields.alpha(value) + "/" + Fields.alphaDivisor(value);
      case START_LINE ->
          "start line %d, indicator line %s"
              .formatted(Fields.startLine(value), indicatorLine(Fields.indicator(value)));
      case PAGE -> "page " + Fields.page(value);
      default -> throw new IllegalStateException(operation + " has no operand");
    };
  }

  static String gradient(int argument) {
    return plain(Fields.gradientPercent(argument)) + " %/°C";
  }

  static String indicatorLine(int indicator) {
    return Hex.of(Drive.RAM_LINES + indicator);
  }

  static String onOrOff(boolean on) {
    return on ? "on" : "off";
  }

  static String direction(boolean reverse) {
    return reverse ? "reverse" : "forward";
  }

  static String order(boolean comb) {
    return comb ? "comb" : "normal";
  }

  private static String plain(double value) {
    return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
  }
}
