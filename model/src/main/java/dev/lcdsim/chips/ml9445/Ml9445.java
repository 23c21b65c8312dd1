package dev.lcdsim.chips.ml9445;

import dev.lcdsim.bus.Access;
import dev.lcdsim.bus.Pins;
import dev.lcdsim.bus.Reply;
import dev.lcdsim.chip.Chip;
import dev.lcdsim.chip.ChipContext;
import dev.lcdsim.chip.Conditions;
import dev.lcdsim.chips.graphic.Circuit;
import dev.lcdsim.chips.graphic.DisplayRam;
import dev.lcdsim.chips.graphic.GraphicCore;
import dev.lcdsim.chips.graphic.PowerSequence;
import dev.lcdsim.chips.graphic.RamPort;
import dev.lcdsim.chips.graphic.SupplyChecks;
import dev.lcdsim.chips.graphic.UnwrittenRam;
import dev.lcdsim.drive.Display;
import dev.lcdsim.glass.Frame;
import dev.lcdsim.rules.Checks;
import dev.lcdsim.supply.Power;
import dev.lcdsim.tlm.Command;
import dev.lcdsim.tlm.GenericPayload;
import java.util.List;

/**
 * One chip. It schedules nothing: what begins by the passing of time is judged just before the next
 * change of state, or as the run ends, and dated when it began.
 */
final class Ml9445 implements Chip, GraphicCore, Power.Listener {
  private static final int STATUS_UNDEFINED = 0xF8;
  private static final List<Frame.Band> BANDS =
      List.of(new Frame.Band(0, Drive.COMMONS), new Frame.Band(Drive.COMMONS, 1));

  private final Pins pins;
  private final Checks checks;
  private final Registers registers = new Registers();
  private final DisplayRam ram =
      new DisplayRam(Drive.FULL_PAGES, Drive.INDICATOR_PAGES, Drive.SEGMENTS);
  private final RamPort port;
  private final Power power;
  private final Supply supply;
  private final SupplyChecks supplyChecks;
  private final PowerSequence sequence;
  private final StartAndStop startAndStop;
  private final BoardSupply board;
  private final Commands commands;
  private final Drive drive;
  private final Display display;
  private final Timing timing;
  private final UnwrittenRam unwritten;
  private final StateText state;

  Ml9445(ChipContext context) {
    pins = context.pins();
    checks = context.checks();
    Conditions conditions = context.conditions();
    Circuit circuit = Circuit.read(context.settings(), conditions, Limits.SUPPLY);
    port = new RamPort(ram, checks);
    power = context.supplies().power(Limits.SUPPLY.vdd().least(), 0);
    supply = new Supply(registers, circuit, context);
    supplyChecks = new SupplyChecks(supply, Limits.SUPPLY, conditions, checks);
    sequence = new PowerSequence(Limits.POWER_CONTROL, circuit, checks);
    startAndStop = new StartAndStop(registers, supply, checks);
    commands = new Commands(registers, port, sequence, checks);
    drive = new Drive(registers, ram, supply);
    display = new Display(context.timing(), checks, power, drive, Drive.ELECTRODES);
    drive.scannedBy(display);
    timing = new Timing(display, registers, circuit, conditions, checks);
    board = new BoardSupply(context, registers, supply, display, power);
    unwritten = new UnwrittenRam(ram, drive, checks);
    Sensor sensor =
        new Sensor(registers, conditions.celsius(), checks.limitPs(Limits.SENSOR_SETUP));
    state = new StateText(registers, port, drive, display, timing, sensor, power);
    power.listen(this);
  }

  Power power() {
    return power;
  }

  @Override
  public void powerOn(Power.Rise rise) {
    board.powerOn(rise.onPs());
    update(rise.onPs());
  }

  @Override
  public void powerOff(long timePs) {
    startAndStop.powerOff(timePs);
    port.judgeColumn();
    initialise(timePs);
    ram.forget();
    unwritten.forget();
  }

  @Override
  public void reset(long timePs) {
    initialise(timePs);
    timing.setResetting(true, timePs);
  }

  @Override
  public void resetReleased(long timePs) {
    sequence.resetReleased(timePs);
    timing.setResetting(false, timePs);
  }

  @Override
  public void command(Access access) {
    beforeChange(access.endPs());
    commands.execute(access);
    update(access.endPs());
  }

  @Override
  public String meaning(Access command) {
    return commands.meaning(command);
  }

  @Override
  public void writeData(Access access) {
    beforeChange(access.endPs());
    if (commands.admitsData(access.endPs())) {
      port.write(access.data(), access.unknown());
    }
  }

  @Override
  public void peekData(Reply reply) {
    port.peek(reply);
  }

  @Override
  public void readData(Access access) {
    if (commands.admitsData(access.endPs())) {
      port.read();
    }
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
  public Frame frame(long timePs) {
    return new Frame(
            display.pixels(timePs),
            List.of(),
            display.frameHz(),
            drive.v1Volts(),
            state.at(timePs),
            BANDS,
            0)
        .withDrive(display.onVolts(timePs), display.offVolts(timePs));
  }

  @Override
  public String adviseDrive(double factor, long timePs) {
    return drive.advise(factor, timePs);
  }

  @Override
  public void finish(long timePs) {
    unwritten.judgeUntil(timePs);
    display.finish(timePs);
    port.judgeColumn();
    supplyChecks.finish(timePs);
    if (checks.wasAccessed()) {
      sequence.finish(timePs);
    }
  }

  int debug(GenericPayload payload) {
    pins.playPast();
    if (payload.command() == Command.WRITE) {
      beforeChange(pins.now());
    }
    return ram.debug(payload);
  }

  private void initialise(long timePs) {
    beforeChange(timePs);
    commands.resetByPin();
    sequence.reset();
    update(timePs);
  }

  private void beforeChange(long timePs) {
    display.beforeChange(timePs);
    unwritten.judgeUntil(timePs);
  }

  private void update(long timePs) {
    timing.update(timePs);
    supply.update(timePs);
    supplyChecks.update(timePs);
    startAndStop.update(timePs);
    board.update(timePs);
    unwritten.update(drive.isEnabled() && !registers.allOn, timePs);
  }
}
