package dev.lcdsim.chips.ml9445;

import static dev.lcdsim.rules.Check.NEVER;

import dev.lcdsim.bus.Access;
import dev.lcdsim.chips.graphic.Operands;
import dev.lcdsim.chips.graphic.PowerSequence;
import dev.lcdsim.chips.graphic.RamPort;
import dev.lcdsim.chips.graphic.RamPort.Increment;
import dev.lcdsim.log.ChipLog;
import dev.lcdsim.rules.Check;
import dev.lcdsim.rules.Checks;
import dev.lcdsim.rules.CommonRules;
import dev.lcdsim.rules.Hex;

/** Carries out command bytes. */
final class Commands {
  private final Registers registers;
  private final RamPort port;
  private final PowerSequence sequence;
  private final Operands operands;
  private final Check forbidden;
  private final ChipLog log;

  /** The last command begun, which any operands belong to. */
  private Operation begun = Operation.NOP;

  Commands(Registers registers, RamPort port, PowerSequence sequence, Checks checks) {
    this.registers = registers;
    this.port = port;
    this.sequence = sequence;
    operands = new Operands(checks);
    log = checks.log();
    forbidden = checks.of(CommonRules.FORBIDDEN_VALUE);
    resetByPin();
  }

  void resetByPin() {
    registers.reset();
    port.reset();
    port.setIncrement(Increment.BY_COLUMN);
    operands.clear();
  }

  void execute(Access access) {
    if (operands.take(access) > 0) {
      takeOperand(access);
      return;
    }
    int code = access.data();
    begun = Operation.of(code);
    operands.expect(code, begun.operands());
    if (begun != Operation.COLUMN_UPPER && begun != Operation.COLUMN_LOWER) {
      port.endColumnPair();
    }
    if (isForbidden(begun == Operation.UNDEFINED, access) && forbidden.isListing()) {
      forbidden.report(
          access.endPs(),
          Hex.of(code) + " is no command of the ML9445",
          "remove it, or send it as display data if it is");
    }
    start(begun.argument(code), access.endPs());
  }

  boolean admitsData(long timePs) {
    return operands.admitData(timePs);
  }

  String meaning(Access access) {
    int operand = operands.indexOf(access);
    return operand == 0
        ? Meanings.ofFirstByte(access.data())
        : Meanings.ofOperand(begun, operand, access.data());
  }

  private void start(int argument, long timePs) {
    boolean set = argument != 0;
    switch (begun) {
      case DISPLAY -> registers.displayOn = set;
      case REVERSE_DISPLAY -> registers.reverseDisplay = set;
      case ALL_ON -> {
        registers.allOn = set;
        setPowerSave(registers.powerSave || (set && !registers.displayOn), timePs);
      }
      case COMMON_REVERSE -> registers.commonReverse = set;
      case COMB -> registers.comb = set;
      case ADC -> registers.adcReverse = set;
      case COLUMN_UPPER -> port.setUpperColumn(argument, timePs);
      case COLUMN_LOWER -> port.setLowerColumn(argument, timePs);
      case INCREMENT -> port.setIncrement(set ? Increment.BY_PAGE : Increment.BY_COLUMN);
      case READ_MODIFY_WRITE -> port.beginModifying();
      case END -> port.endModifying();
      case RESET -> port.reset();
      case LINE_INVERSION -> registers.lineInversion = set;
      case OSCILLATOR -> registers.oscillatorOn = set;
      case DIVIDER -> registers.divider = argument;
      case RESISTOR_RATIO -> registers.resistorRatio = argument;
      case GRADIENT -> registers.gradient = argument;
      case DISCHARGE -> registers.discharge = set;
      case POWER_SAVE -> setPowerSave(set, timePs);
      case SENSOR -> {
        if (set != (registers.sensorOnPs != NEVER)) {
          registers.sensorOnPs = set ? timePs : NEVER;
        }
      }
      case NOP, UNDEFINED -> {}
      case POWER_CONTROL,
          INVERSION_LINES,
          BIAS,
          MULTIPLIER_CLOCK,
          DUTY,
          POTENTIOMETER,
          START_LINE,
          PAGE -> {}
    }
  }

  private void takeOperand(Access access) {
    int value = access.data();
    switch (begun) {
      case PAGE -> port.setPage(Fields.page(value), access.endPs());
      case START_LINE -> {
        registers.startLine = Fields.startLine(value);
        registers.indicator = Fields.indicator(value);
      }
      case INVERSION_LINES -> {
        registers.inversionLines = Fields.inversionLines(value);
        registers.lineInversion = true;
      }
      case DUTY -> {
        if (operands.areDue()) {
          registers.lines = Fields.lines(value);
        } else {
          registers.firstCommon = Fields.firstCommon(value);
        }
      }
      case POWER_CONTROL -> {
        sequence.powerControlSet(
            registers.powerControl, Fields.powerControl(value), access.endPs());
        registers.powerControl = Fields.powerControl(value);
      }
      case BIAS -> setBias(access);
      case POTENTIOMETER -> registers.potentiometer = value;
      case MULTIPLIER_CLOCK -> registers.multiplierClock = value;
      default -> throw new IllegalStateException(begun + " has no operand");
    }
  }

  private void setBias(Access access) {
    int bias = Fields.bias(access.data());
    if (bias <= Fields.MOST_BIAS) {
      registers.bias = bias;
    }
    if (isForbidden(bias > Fields.MOST_BIAS, access) && forbidden.isListing()) {
      forbidden.report(
          access.endPs(),
          Hex.of(access.data()) + " selects a bias that does not exist",
          "use 00H to 05H, for 1/4 to 1/9");
    }
  }

  private void setPowerSave(boolean on, long timePs) {
    if (on != registers.powerSave) {
      sequence.powerSaveChanged(on, timePs);
    }
    registers.powerSave = on;
  }

  /** Counts one check. A byte with an X or Z in it has had its finding. */
  private boolean isForbidden(boolean wrong, Access access) {
    if (wrong) {
      log.drop(CommonRules.FORBIDDEN_VALUE.name());
    }
    return forbidden.breaksIf(wrong && access.unknown() == 0);
  }
}
