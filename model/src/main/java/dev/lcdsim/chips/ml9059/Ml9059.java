package dev.lcdsim.chips.ml9059;

import dev.lcdsim.bus.Access;
import dev.lcdsim.chip.ChipContext;
import dev.lcdsim.chips.graphic.Circuit;
import dev.lcdsim.chips.graphic.GraphicChip;
import dev.lcdsim.rules.Check;
import dev.lcdsim.rules.Checks;
import java.util.Map;

/** One chip. */
final class Ml9059 extends GraphicChip {
  private static final int STATUS_BUSY = 0x80;
  private static final int STATUS_ADC_FORWARD = 0x40;
  private static final int STATUS_DISPLAY_OFF = 0x20;
  private static final int STATUS_RESET = 0x10;
  private static final int STATUS_UNDEFINED = 0x0F;

  private final Registers registers;
  private final Supply supply;
  private final Commands commands;
  private final Timing timing;
  private final StateText state;
  private final Check powerOff;

  private Ml9059(ChipContext context, Registers registers, Supply supply, Drive drive) {
    super(context, drive, Limits.SUPPLY, Limits.POWER_CONTROL);
    this.registers = registers;
    this.supply = supply;
    Checks checks = context.checks();
    commands = new Commands(registers, port, sequence, checks);
    timing = new Timing(display, drive, registers, supply.circuit(), context.conditions(), checks);
    new BoardSupply(context, supply, power).judgeRiseBy(timing::isResetting);
    state = new StateText(registers, port, drive, timing, power);
    powerOff = checks.of(Limits.POWER_OFF);
  }

  static Ml9059 create(ChipContext context) {
    Registers registers = new Registers();
    Circuit circuit = Circuit.read(context.settings(), context.conditions(), Limits.SUPPLY);
    Supply supply = new Supply(registers, circuit, context);
    return new Ml9059(context, registers, supply, new Drive(registers, supply));
  }

  @Override
  protected void execute(Access command) {
    commands.execute(command);
  }

  @Override
  public String meaning(Access command) {
    return commands.meaning(command);
  }

  @Override
  protected boolean admitsData(long timePs) {
    return commands.admitsData(timePs);
  }

  @Override
  public int status(boolean resetting) {
    return (resetting ? STATUS_BUSY | STATUS_RESET : 0)
        | (registers.adcReverse ? 0 : STATUS_ADC_FORWARD)
        | (registers.displayOn ? 0 : STATUS_DISPLAY_OFF);
  }

  @Override
  public int undefinedStatusBits() {
    return STATUS_UNDEFINED;
  }

  @Override
  public boolean statusTellsOfReset() {
    return true;
  }

  @Override
  protected void resetRegisters() {
    commands.resetByPin();
    supply.reset();
  }

  @Override
  protected void followRegisters(long timePs) {
    timing.update(timePs);
    supply.update(timePs);
  }

  @Override
  protected void judgePowerOff(long timePs) {
    if (powerOff.breaksIf(supply.isRunning())) {
      powerOff.reportState(
          timePs,
          "VDD fell while the chip's drive supply was running",
          "enter power save first: display off (AEH), then all on (A5H)");
    }
  }

  @Override
  protected void setResetting(boolean low, long timePs) {
    timing.setResetting(low, timePs);
  }

  @Override
  protected Map<String, String> state(long timePs) {
    return state.at(timePs);
  }
}
