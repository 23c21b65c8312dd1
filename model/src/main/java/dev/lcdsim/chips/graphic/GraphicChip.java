package dev.lcdsim.chips.graphic;

import dev.lcdsim.bus.Access;
import dev.lcdsim.bus.Reply;
import dev.lcdsim.chip.Chip;
import dev.lcdsim.chip.ChipContext;
import dev.lcdsim.drive.Display;
import dev.lcdsim.glass.Frame;
import dev.lcdsim.supply.Power;
import dev.lcdsim.tlm.Command;
import dev.lcdsim.tlm.GenericPayload;
import java.util.List;
import java.util.Map;

/**
 * A graphic chip, less its commands and registers. It schedules nothing: what begins by the passing
 * of time is judged just before the next change of state, or as the run ends, and dated when it
 * began.
 */
public abstract class GraphicChip implements Chip, GraphicCore, Power.Listener {
  protected final RamPort port;
  protected final Power power;
  protected final PowerSequence sequence;
  protected final Display display;
  private final ChipContext context;
  private final GraphicDrive drive;
  private final SupplyChecks supplyChecks;
  private final SupplyOrder supplyOrder;
  private final UnwrittenRam unwritten;

  protected GraphicChip(
      ChipContext context, GraphicDrive drive, SupplyLimits limits, PowerSequence.Rules rules) {
    this.context = context;
    this.drive = drive;
    port = new RamPort(drive.ram, context.checks());
    power = context.supplies().power(limits.vdd().least(), 0);
    supplyChecks = new SupplyChecks(drive.supply(), limits, context.conditions(), context.checks());
    supplyOrder = new SupplyOrder(context, drive.supply(), limits, power);
    sequence = new PowerSequence(rules, drive.supply().circuit(), context.checks());
    display = new Display(context.timing(), context.checks(), power, drive, drive.electrodes());
    drive.scannedBy(display);
    unwritten = new UnwrittenRam(drive.ram, drive, context.checks());
  }

  /** Puts the finished chip on its supply and its bus. */
  final Chip attach(MpuInterface mpu) {
    power.listen(this);
    mpu.attach(context, this, power);
    context.pins().socket().onDebug(this::debug);
    return this;
  }

  protected abstract void execute(Access command);

  /** Judges a read or write of display data, and returns whether the chip accepts it. */
  protected abstract boolean admitsData(long timePs);

  protected abstract void resetRegisters();

  protected abstract void setResetting(boolean low, long timePs);

  /** Brings timing and supply in line with the registers. */
  protected abstract void followRegisters(long timePs);

  /** Judges the state in which VDD leaves the chip. */
  protected abstract void judgePowerOff(long timePs);

  protected abstract Map<String, String> state(long timePs);

  @Override
  public final void powerOn(Power.Rise rise) {
    supplyOrder.powerOn(rise.onPs());
    update(rise.onPs());
  }

  @Override
  public final void powerOff(long timePs) {
    judgePowerOff(timePs);
    port.judgeColumn();
    initialise(timePs);
    drive.ram.forget();
    unwritten.forget();
  }

  @Override
  public final void reset(long timePs) {
    initialise(timePs);
    setResetting(true, timePs);
  }

  @Override
  public final void resetReleased(long timePs) {
    sequence.resetReleased(timePs);
    setResetting(false, timePs);
  }

  @Override
  public final void command(Access access) {
    beforeChange(access.endPs());
    execute(access);
    update(access.endPs());
  }

  @Override
  public final void writeData(Access access) {
    beforeChange(access.endPs());
    if (admitsData(access.endPs())) {
      port.write(access.data(), access.unknown());
    }
  }

  @Override
  public final void peekData(Reply reply) {
    port.peek(reply);
  }

  @Override
  public final void readData(Access access) {
    if (admitsData(access.endPs())) {
      port.read();
    }
  }

  @Override
  public final Frame frame(long timePs) {
    int commons = drive.electrodes().commons().size() - 1;
    List<Frame.Band> bands = List.of(new Frame.Band(0, commons), new Frame.Band(commons, 1));
    double v1Volts = drive.sourceSupply().v1Volts();
    return new Frame(
            display.pixels(timePs), List.of(), display.frameHz(), v1Volts, state(timePs), bands, 0)
        .withDrive(display.onVolts(timePs), display.offVolts(timePs));
  }

  @Override
  public final String adviseDrive(double factor, long timePs) {
    return drive.sourceSupply().advise(factor * drive.driveVolts(timePs), timePs);
  }

  @Override
  public final void finish(long timePs) {
    unwritten.judgeUntil(timePs);
    display.finish(timePs);
    port.judgeColumn();
    supplyChecks.finish(timePs);
    if (context.checks().wasAccessed()) {
      sequence.finish(timePs);
    }
  }

  private int debug(GenericPayload payload) {
    context.pins().playPast();
    if (payload.command() == Command.WRITE) {
      beforeChange(context.pins().now());
    }
    return drive.ram.debug(payload);
  }

  private void initialise(long timePs) {
    beforeChange(timePs);
    resetRegisters();
    sequence.reset();
    update(timePs);
  }

  private void beforeChange(long timePs) {
    display.beforeChange(timePs);
    unwritten.judgeUntil(timePs);
  }

  private void update(long timePs) {
    followRegisters(timePs);
    supplyChecks.update(timePs);
    unwritten.update(drive.isEnabled() && !drive.isAllOn(), timePs);
  }
}
