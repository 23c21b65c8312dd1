package dev.lcdsim.chips.ml9059;

import static dev.lcdsim.rules.Check.NEVER;

import dev.lcdsim.bus.Access;
import dev.lcdsim.bus.Pins;
import dev.lcdsim.bus.Reply;
import dev.lcdsim.chip.Chip;
import dev.lcdsim.chip.ChipContext;
import dev.lcdsim.chip.Conditions;
import dev.lcdsim.chips.graphic.DisplayRam;
import dev.lcdsim.chips.graphic.GraphicCore;
import dev.lcdsim.chips.graphic.RamPort;
import dev.lcdsim.chips.graphic.UnwrittenRam;
import dev.lcdsim.glass.Frame;
import dev.lcdsim.rules.Checks;
import dev.lcdsim.tlm.Command;
import dev.lcdsim.tlm.GenericPayload;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * One chip. It schedules nothing: what begins by the passing of time is judged just before the next
 * change of state, or as the run ends, and dated when it began.
 */
final class Ml9059 implements Chip, GraphicCore {
  private static final int STATUS_BUSY = 0x80;
  private static final int STATUS_ADC_FORWARD = 0x40;
  private static final int STATUS_DISPLAY_OFF = 0x20;
  private static final int STATUS_RESET = 0x10;
  private static final List<Frame.Band> BANDS =
      List.of(new Frame.Band(0, Drive.COMMONS), new Frame.Band(Drive.COMMONS, 1));

  private final Pins pins;
  private final Checks checks;
  private final Registers registers = new Registers();
  private final DisplayRam ram = new DisplayRam(Drive.FULL_PAGES, 1, Drive.SEGMENTS);
  private final RamPort port;
  private final Supply supply;
  private final SupplyChecks supplyChecks;
  private final PowerSequence sequence;
  private final Commands commands;
  private final Drive drive;
  private final UnwrittenRam unwritten;

  /** When the RAM comes on the glass as the registers now map it, until that has been judged. */
  private long showsRamPs = NEVER;

  Ml9059(ChipContext context) {
    pins = context.pins();
    checks = context.checks();
    Conditions conditions = context.conditions();
    Circuit circuit = Circuit.read(context.settings(), conditions);
    port = new RamPort(ram, checks);
    supply = new Supply(registers, circuit, conditions);
    supplyChecks = new SupplyChecks(supply, circuit, conditions, checks);
    sequence = new PowerSequence(circuit, checks);
    commands = new Commands(registers, port, sequence, checks);
    drive = new Drive(registers, ram, supply, circuit, conditions.corner());
    unwritten = new UnwrittenRam(ram, checks);
  }

  @Override
  public void reset(long timePs) {
    judgeShownRam(timePs);
    commands.resetByPin();
    supply.reset();
    sequence.reset();
    update(timePs);
  }

  @Override
  public void resetReleased(long timePs) {
    sequence.resetReleased(timePs);
  }

  @Override
  public void command(Access access) {
    judgeShownRam(access.endPs());
    commands.execute(access);
    update(access.endPs());
  }

  @Override
  public void writeData(Access access) {
    judgeShownRam(access.endPs());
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
    return (resetting ? STATUS_BUSY | STATUS_RESET : 0)
        | (registers.adcReverse ? 0 : STATUS_ADC_FORWARD)
        | (registers.displayOn ? 0 : STATUS_DISPLAY_OFF);
  }

  @Override
  public Frame frame(long timePs) {
    List<String> pixels =
        IntStream.range(0, Drive.ROWS).mapToObj(row -> drive.dots(row, timePs)).toList();
    Map<String, String> state = new StateText(registers, port, supply, drive).at(timePs);
    return new Frame(pixels, List.of(), drive.frameHz(), supply.v1Volts(), state, BANDS, 0);
  }

  @Override
  public void finish(long timePs) {
    judgeShownRam(timePs);
    port.judgeColumn();
    supplyChecks.finish(timePs);
    if (checks.wasAccessed()) {
      sequence.finish(timePs);
    }
  }

  int debug(GenericPayload payload) {
    // Sampling no pin plays what transactions have done before now, and nothing else.
    pins.sample(0);
    if (payload.command() == Command.WRITE) {
      judgeShownRam(pins.now());
    }
    return ram.debug(payload);
  }

  private void update(long timePs) {
    supply.update(timePs);
    supplyChecks.update(timePs);
    showsRamPs =
        drive.isEnabled() && !registers.allOn ? Math.max(timePs, supply.settledPs()) : NEVER;
  }

  private void judgeShownRam(long timePs) {
    if (showsRamPs != NEVER && showsRamPs <= timePs) {
      unwritten.judge(drive.scannedPages(), showsRamPs);
      showsRamPs = NEVER;
    }
  }
}
