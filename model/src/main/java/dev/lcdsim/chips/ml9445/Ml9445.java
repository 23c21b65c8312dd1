package dev.lcdsim.chips.ml9445;

import dev.lcdsim.bus.Access;
import dev.lcdsim.chip.ChipContext;
import dev.lcdsim.chips.graphic.Circuit;
import dev.lcdsim.chips.graphic.GraphicChip;
import dev.lcdsim.rules.Checks;
import java.util.Map;

/** One chip. */
final class Ml9445 extends GraphicChip {
  private static final int STATUS_UNDEFINED = 0xF8;

  private final Registers registers;
  private final Supply supply;
  private final Commands commands;
  private final Timing timing;
  private final StateText state;
  private final StartAndStop startAndStop;
  private final BoardSupply board;

  private Ml9445(ChipContext context, Registers registers, Supply supply, Drive drive) {
    super(context, drive, Limits.SUPPLY, Limits.POWER_CONTROL);
    this.registers = registers;
    this.supply = supply;
    Checks checks = context.checks();
    commands = new Commands(registers, port, sequence, checks);
    timing = new Timing(display, registers, supply.circuit(), context.conditions(), checks);
    startAndStop = new StartAndStop(registers, supply, checks);
    board = new BoardSupply(context, registers, supply, display);
    Sensor sensor =
        new Sensor(registers, context.conditions().celsius(), checks.limitPs(Limits.SENSOR_SETUP));
    state = new StateText(registers, port, drive, display, timing, sensor, power);
  }

  static Ml9445 create(ChipContext context) {
    Registers registers = new Registers();
    Circuit circuit = Circuit.read(context.settings(), context.conditions(), Limits.SUPPLY);
    Supply supply = new Supply(registers, circuit, context);
    return new Ml9445(context, registers, supply, new Drive(registers, supply));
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
    return registers.gradient;
  }

  @Override
  public int undefinedStatusBits() {
    return STATUS_UNDEFINED;
  }

  @Override
  public boolean statusTellsOfReset() {
    return false;
  }

  @Override
  protected void resetRegisters() {
    commands.resetByPin();
  }

  @Override
  protected void followRegisters(long timePs) {
    timing.update(timePs);
    supply.update(timePs);
    startAndStop.update(timePs);
    board.update(timePs);
  }

  @Override
  protected void judgePowerOff(long timePs) {
    startAndStop.powerOff(timePs);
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
