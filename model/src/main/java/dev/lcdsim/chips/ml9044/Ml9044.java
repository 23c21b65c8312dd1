package dev.lcdsim.chips.ml9044;

import dev.lcdsim.chip.Chip;
import dev.lcdsim.chip.ChipContext;
import dev.lcdsim.chip.Conditions;
import dev.lcdsim.glass.Frame;
import dev.lcdsim.input.Section;
import dev.lcdsim.rules.Check;
import dev.lcdsim.rules.Checks;
import dev.lcdsim.rules.CommonRules;
import dev.lcdsim.rules.Hex;
import java.util.Map;

/** One chip: its blocks, wired together. */
final class Ml9044 implements Chip {
  private final Registers registers = new Registers();
  private final Ram ram = new Ram();
  private final Oscillator oscillator;
  private final LcdSupply supply;
  private final Display display;
  private final StartUp startUp;

  Ml9044(ChipContext context, boolean serial) {
    Section settings = context.settings();
    Conditions conditions = context.conditions();
    Checks checks = context.checks();
    oscillator = Oscillator.read(settings, conditions);
    supply = LcdSupply.read(settings, conditions.vddVolts());
    CharacterRom rom = CharacterRom.read(settings, context.files());
    display = new Display(registers, ram, rom, Directions.read(settings), oscillator);
    BusyFlag busy = new BusyFlag(oscillator, checks);
    startUp = new StartUp(busy, serial, checks);
    DisplayChecks displayChecks = new DisplayChecks(registers, display, supply, checks);
    Controller controller = new Controller(registers, ram, busy, startUp, displayChecks, checks);
    if (serial) {
      SerialPort.attach(context.pins(), SerialHeader.read(settings), controller, startUp, checks);
    } else if (settings.has(SerialHeader.SETTING)) {
      throw settings.error(SerialHeader.SETTING, "it applies to bus serial only");
    } else {
      ParallelPort.attach(context.pins(), registers, controller, busy, startUp, checks);
    }
    long timePs = Math.max(0, conditions.poweredAtPs());
    Check range = checks.of(CommonRules.SUPPLY_RANGE);
    Limits.VDD.judge(range, timePs, conditions.vddVolts());
    Limits.TEMPERATURE.judge(range, timePs, conditions.celsius());
    supply.judgeMultiplier(range, timePs);
    oscillator.judgeClock(checks.of(Limits.F_IN), timePs);
  }

  @Override
  public Frame frame(long timePs) {
    return new Frame(
        display.pixels(timePs),
        display.text(),
        oscillator.frameHz(registers.duty()),
        supply.driveVolts(registers.contrast),
        state(),
        display.bands(),
        Display.CELL_WIDTH);
  }

  @Override
  public void finish(long timePs) {
    startUp.judgeFunctionChange();
  }

  private Map<String, String> state() {
    return Map.of(
        "display", onOrOff(registers.displayOn),
        "cursor", onOrOff(registers.cursorOn),
        "blink", onOrOff(registers.blinkOn),
        "duty", "1/" + registers.duty().commons(),
        "address", registers.area + " " + Hex.of(registers.address),
        "shift", Integer.toString(registers.shift % registers.lineLength()),
        "contrast", Hex.of(registers.contrast));
  }

  private static String onOrOff(boolean on) {
    return on ? "on" : "off";
  }
}
