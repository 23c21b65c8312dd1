package dev.lcdsim.chips.ml9059;

import dev.lcdsim.bus.Access;
import dev.lcdsim.chips.graphic.Operands;
import dev.lcdsim.chips.graphic.PowerSequence;
import dev.lcdsim.chips.graphic.RamPort;
import dev.lcdsim.log.ChipLog;
import dev.lcdsim.rules.Check;
import dev.lcdsim.rules.Checks;
import dev.lcdsim.rules.CommonRules;
import dev.lcdsim.rules.Hex;
import java.util.List;

/** Carries out command bytes. */
final class Commands {
  private static final int FORBIDDEN_RATIO = 0b111;
  private static final int POTENTIOMETER_MASK = 0x3F;
  private static final int INDICATOR_MASK = 0x03;
  private static final int REVERSAL_LINES_MASK = 0x1F;
  private static final List<Registers.Indicator> INDICATORS = List.of(Registers.Indicator.values());

  private final Registers registers;
  private final RamPort port;
  private final PowerSequence sequence;
  private final Check forbidden;
  private final ChipLog log;

  private final Operands operands;

  /** The last command begun, which any operands belong to. */
  private Operation begun = Operation.NOP;

  Commands(Registers registers, RamPort port, PowerSequence sequence, Checks checks) {
    this.registers = registers;
    this.port = port;
    this.sequence = sequence;
    operands = new Operands(checks);
    forbidden = checks.of(CommonRules.FORBIDDEN_VALUE);
    log = checks.log();
  }

  void resetByPin() {
    registers.resetByPin();
    port.reset();
    operands.clear();
  }

  void execute(Access access) {
    int code = access.data();
    if (operands.take(access) > 0) {
      finish(begun, code, access.endPs());
      return;
    }
    Operation operation = Operation.of(code);
    int argument = operation.argument(code);
    if (operation != Operation.COLUMN_UPPER && operation != Operation.COLUMN_LOWER) {
      port.endColumnPair();
    }
    boolean allowed =
        operation != Operation.TEST
            && operation != Operation.UNDEFINED
            && !(operation == Operation.RESISTOR_RATIO && argument == FORBIDDEN_RATIO);
    // A code with an X or Z in it has had its finding.
    if (forbidden.breaksIf(!allowed && access.unknown() == 0) && forbidden.isListing()) {
      reportForbidden(operation, code, access.endPs());
    }
    if (allowed) {
      begun = operation;
      start(operation, code, access.endPs());
    } else {
      log.drop(CommonRules.FORBIDDEN_VALUE.name());
    }
  }

  String meaning(Access access) {
    int code = access.data();
    if (operands.indexOf(access) == 0) {
      return Operation.of(code).meaning(code);
    }
    return switch (begun) {
      case POTENTIOMETER -> "potentiometer " + (code & POTENTIOMETER_MASK);
      case LINE_REVERSAL -> "reversal every " + ((code & REVERSAL_LINES_MASK) + 1) + " lines";
      default -> "static indicator mode " + (code & INDICATOR_MASK);
    };
  }

  boolean admitsData(long timePs) {
    return operands.admitData(timePs);
  }

  private void start(Operation operation, int code, long timePs) {
    int argument = operation.argument(code);
    boolean set = argument != 0;
    switch (operation) {
      case DISPLAY -> registers.displayOn = set;
      case START_LINE -> registers.startLine = argument;
      case PAGE -> port.setPage(argument, timePs);
      case COLUMN_UPPER -> port.setUpperColumn(argument, timePs);
      case COLUMN_LOWER -> port.setLowerColumn(argument, timePs);
      case ADC -> registers.adcReverse = set;
      case REVERSE_DISPLAY -> registers.reverseDisplay = set;
      case ALL_ON -> setAllOn(set, timePs);
      case BIAS -> registers.sixthBias = set;
      case READ_MODIFY_WRITE -> port.beginModifying();
      case END -> port.endModifying();
      case RESET -> {
        registers.resetByCommand();
        port.reset();
      }
      case COMMON_FORWARD -> registers.commonReverse = false;
      case COMMON_REVERSE -> registers.commonReverse = true;
      case POWER_CONTROL -> {
        sequence.powerControlSet(registers.powerControl, argument, timePs);
        registers.powerControl = argument;
      }
      case RESISTOR_RATIO -> registers.resistorRatio = argument;
      case STATIC_INDICATOR -> {
        registers.indicatorOn = set;
        operands.expect(code, set ? 1 : 0);
      }
      case FRAME_REVERSAL -> registers.lineReversal = false;
      case POTENTIOMETER, LINE_REVERSAL -> operands.expect(code, 1);
      case NOP, TEST, UNDEFINED -> {}
    }
  }

  private void finish(Operation operation, int value, long timePs) {
    switch (operation) {
      case POTENTIOMETER -> registers.potentiometer = value & POTENTIOMETER_MASK;
      case STATIC_INDICATOR -> {
        Registers.Indicator next = INDICATORS.get(value & INDICATOR_MASK);
        if (next != registers.indicator) {
          registers.indicator = next;
          registers.indicatorSetPs = timePs;
        }
      }
      case LINE_REVERSAL -> {
        registers.lineReversal = true;
        registers.reversalLines = (value & REVERSAL_LINES_MASK) + 1;
      }
      default -> throw new IllegalStateException(operation + " has no second byte");
    }
  }

  private void setAllOn(boolean on, long timePs) {
    boolean powerSave = on && (registers.powerSave || !registers.displayOn);
    if (powerSave != registers.powerSave) {
      sequence.powerSaveChanged(powerSave, timePs);
    }
    registers.allOn = on;
    registers.powerSave = powerSave;
  }

  private void reportForbidden(Operation operation, int code, long timePs) {
    switch (operation) {
      case TEST ->
          forbidden.report(
              timePs,
              Hex.of(code) + " is the factory test command",
              "remove it; NOP (E3H) leaves test mode");
      case RESISTOR_RATIO ->
          forbidden.report(
              timePs,
              Hex.of(code) + " selects a resistor ratio that does not exist",
              "use 20H to 26H");
      default ->
          forbidden.report(
              timePs,
              Hex.of(code) + " is no command of the ML9059",
              "remove it, or raise A0 if it is display data");
    }
  }
}
