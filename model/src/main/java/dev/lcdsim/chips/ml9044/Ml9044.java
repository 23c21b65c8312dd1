package dev.lcdsim.chips.ml9044;

import dev.lcdsim.chip.Chip;
import dev.lcdsim.chip.ChipContext;
import dev.lcdsim.chip.Conditions;
import dev.lcdsim.drive.Display;
import dev.lcdsim.glass.Frame;
import dev.lcdsim.input.Section;
import dev.lcdsim.rules.Check;
import dev.lcdsim.rules.Checks;
import dev.lcdsim.rules.CommonRules;
import dev.lcdsim.rules.Hex;
import dev.lcdsim.supply.Power;
import java.util.Map;

/** One chip: its blocks, wired together. */
final class Ml9044 implements Chip, Power.Listener {
  private final Registers registers = new Registers();
  private final Ram ram = new Ram();
  private final LcdSupply supply;
  private final Picture picture;
  private final Display display;
  private final StartUp startUp;
  private final Controller controller;
  private Runnable clearPort = () -> {};

  Ml9044(ChipContext context, boolean serial) {
    Section settings = context.settings();
    Conditions conditions = context.conditions();
    Checks checks = context.checks();
    Power power = context.supplies().power(Limits.VDD.least(), Limits.OFF_VOLTS);
    Oscillator oscillator = new Oscillator(settings, conditions, power, checks);
    supply = LcdSupply.read(settings, conditions.vddVolts());
    CharacterRom rom = CharacterRom.read(settings, context.files());
    picture = new Picture(registers, ram, rom, Directions.read(settings), oscillator);
    Drivers drivers = new Drivers(context, power, registers, picture, supply);
    display = drivers.display();
    BusyFlag busy = new BusyFlag(oscillator, power, checks);
    startUp = new StartUp(busy, serial, checks);
    DisplayChecks displayChecks = new DisplayChecks(registers, picture, supply, checks);
    controller = new Controller(registers, ram, busy, startUp, displayChecks, drivers, checks);
    if (serial) {
      clearPort =
          SerialPort.attach(
              context.pins(), SerialHeader.read(settings), controller, startUp, checks);
    } else if (settings.has(SerialHeader.SETTING)) {
      throw settings.error(SerialHeader.SETTING, "it applies to bus serial only");
    } else {
      ParallelPort.attach(context.pins(), registers, controller, busy, startUp, checks);
    }
    long timePs = Math.max(0, conditions.poweredAtPs());
    Check range = checks.of(CommonRules.SUPPLY_RANGE);
    Limits.VDD.judge(range, timePs, conditions.vddVolts());
    Limits.TEMPERATURE.judge(range, timePs, conditions.celsius());
    supply.judgeInput(range, timePs);
    oscillator.run(display, checks, timePs);
    power.listen(this);
  }

  @Override
  public void powerOn(Power.Rise rise) {
    clearPort.run();
    startUp.powerOn(rise);
  }

  @Override
  public void powerOff(long timePs) {
    controller.powerOff(timePs);
  }

  @Override
  public Frame frame(long timePs) {
    return new Frame(
            display.pixels(timePs),
            picture.text(),
            display.frameHz(),
            supply.driveVolts(registers.contrast),
            state(),
            picture.bands(),
            Picture.CELL_WIDTH)
        .withDrive(display.onVolts(timePs), display.offVolts(timePs));
  }

  @Override
  public boolean isBlinking() {
    return registers.displayOn && registers.blinkOn;
  }

  @Override
  public String adviseDrive(double factor, long timePs) {
    return supply.advise(factor * supply.driveVolts(registers.contrast));
  }

  @Override
  public void finish(long timePs) {
    display.finish(timePs);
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
