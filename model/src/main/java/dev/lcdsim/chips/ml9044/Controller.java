package dev.lcdsim.chips.ml9044;

import dev.lcdsim.bus.Access;
import dev.lcdsim.log.ChipLog;
import dev.lcdsim.rules.Check;
import dev.lcdsim.rules.Checks;
import dev.lcdsim.rules.CommonRules;
import dev.lcdsim.rules.Hex;

/** Executes instructions, whichever bus brought them. */
final class Controller {
  static final int BUSY_FLAG = 0x80;
  private static final int ALL_BITS = 0xFF;

  // The operands of the instructions, by their names in the datasheet.
  private static final int I_D = 0x02;
  private static final int S = 0x01;
  private static final int D = 0x04;
  private static final int C = 0x02;
  private static final int B = 0x01;
  private static final int S_C = 0x08;
  private static final int R_L = 0x04;
  private static final int DL = 0x10;
  private static final int N = 0x08;
  private static final int F = 0x04;
  private static final int AS = 0x01;

  private final Registers registers;
  private final Ram ram;
  private final DataRegister data;
  private final BusyFlag busy;
  private final StartUp startUp;
  private final DisplayChecks displayChecks;
  private final Drivers drivers;
  private final Check forbidden;
  private final ChipLog log;

  Controller(
      Registers registers,
      Ram ram,
      BusyFlag busy,
      StartUp startUp,
      DisplayChecks displayChecks,
      Drivers drivers,
      Checks checks) {
    this.registers = registers;
    this.ram = ram;
    this.busy = busy;
    this.startUp = startUp;
    this.displayChecks = displayChecks;
    this.drivers = drivers;
    data = new DataRegister(registers, ram, checks);
    forbidden = checks.of(CommonRules.FORBIDDEN_VALUE);
    log = checks.log();
  }

  /** What a read at a time gives. Changes nothing. */
  int peek(int register, long timePs) {
    return switch (register) {
      case Instruction.INSTRUCTION_REGISTER ->
          (busy.isSet(timePs) ? BUSY_FLAG : 0) | registers.address;
      case Instruction.DATA_REGISTER -> data.value();
      default -> registers.contrast;
    };
  }

  /** The bits of {@link #peek} that the datasheet leaves open. */
  int undefinedBits(int register, long timePs) {
    if (busy.isSet(timePs)) {
      return register == Instruction.INSTRUCTION_REGISTER ? ALL_BITS & ~BUSY_FLAG : ALL_BITS;
    }
    return register == Instruction.DATA_REGISTER && !data.isDefined() ? ALL_BITS : 0;
  }

  /** Takes a whole byte, read or written. */
  void complete(Access access) {
    int code = access.data();
    long endPs = access.endPs();
    Instruction instruction =
        access.isRead()
            ? Instruction.read(access.address())
            : Instruction.written(access.address(), code);
    if (instruction == Instruction.STATUS_READ) {
      busy.judgeStatusRead(access.startPs());
    } else if (busy.admits(access.startPs()) && isDefined(instruction, access)) {
      if (instruction != Instruction.FUNCTION) {
        startUp.fixFunction();
      }
      drivers.display().beforeChange(endPs);
      execute(instruction, code, endPs);
      drivers.followDuty(endPs);
      busy.start(instruction, code, endPs);
      displayChecks.update(endPs);
    }
  }

  /** Loses all state. The next power-on finds the chip as its built-in reset leaves it. */
  void powerOff(long timePs) {
    registers.reset();
    ram.reset();
    data.home();
    busy.powerOff();
    drivers.followDuty(timePs);
    displayChecks.update(timePs);
  }

  private boolean isDefined(Instruction instruction, Access access) {
    // A code with X or Z in it has been reported as that.
    boolean undefined = instruction == Instruction.UNDEFINED;
    if (forbidden.breaksIf(undefined && access.unknown() == 0) && forbidden.isListing()) {
      boolean expansion = access.address() == Instruction.EXPANSION_REGISTER;
      forbidden.report(
          access.endPs(),
          "there is no "
              + Instruction.contents(access.address(), false)
              + " "
              + Hex.of(access.data()),
          expansion ? "RS1 must be high for ordinary instructions and for data" : "");
    }
    if (undefined) {
      log.drop(CommonRules.FORBIDDEN_VALUE.name());
    }
    return !undefined;
  }

  private void execute(Instruction instruction, int code, long timePs) {
    switch (instruction) {
      case DISPLAY_CLEAR -> {
        ram.clear();
        registers.increments = true;
        home();
      }
      case CURSOR_HOME -> home();
      case ENTRY_MODE -> {
        registers.increments = (code & I_D) != 0;
        registers.shiftsOnWrite = (code & S) != 0;
      }
      case DISPLAY_MODE -> {
        registers.displayOn = (code & D) != 0;
        registers.cursorOn = (code & C) != 0;
        registers.blinkOn = (code & B) != 0;
      }
      case SHIFT -> shift((code & S_C) != 0, (code & R_L) != 0);
      case FUNCTION -> setFunction(code, timePs);
      case CGRAM_ADDRESS -> data.setAddress(Area.CGRAM, code, timePs);
      case DDRAM_ADDRESS -> data.setAddress(Area.DDRAM, code, timePs);
      case ABRAM_ADDRESS -> data.setAddress(Area.ABRAM, code, timePs);
      case DATA_WRITE -> data.write(code, timePs);
      case DATA_READ -> data.read(timePs);
      case ARBITRATOR_LINE -> registers.arbitratorFirst = (code & AS) != 0;
      case CONTRAST_WRITE -> registers.contrast = code & Registers.MOST_CONTRAST;
      case CONTRAST_READ, STATUS_READ, UNDEFINED -> {}
    }
  }

  private void home() {
    registers.shift = 0;
    data.home();
  }

  private void shift(boolean wholeDisplay, boolean right) {
    if (wholeDisplay) {
      registers.shiftDisplay(!right);
    } else {
      registers.stepAddress(right);
    }
    data.shifted(!wholeDisplay);
  }

  private void setFunction(int code, long timePs) {
    boolean twoLines = (code & N) != 0;
    boolean tallFont = (code & F) != 0;
    if (twoLines != registers.twoLines || tallFont != registers.tallFont) {
      startUp.functionChanged(code, timePs);
    }
    registers.eightBits = (code & DL) != 0;
    registers.twoLines = twoLines;
    registers.tallFont = tallFont;
  }
}
