package dev.lcdsim.bus;

import dev.lcdsim.kernel.Logic;
import dev.lcdsim.log.ChipLog;
import dev.lcdsim.log.LogEntry;
import dev.lcdsim.rules.Check;
import dev.lcdsim.rules.Checks;
import dev.lcdsim.rules.CommonRules;
import java.util.List;

/**
 * Decodes the write-only bus of pins CLOCK, LOAD and a data line. Every rising edge of CLOCK shifts
 * a bit in, so dummy bits fall out at the far end. The command is the one in the register as LOAD
 * rises, and the latch is open for as long as LOAD stays high.
 */
public final class ThreeWireBus implements Decoder {
  /** The last bits of a frame, which are enough for a command with no data. */
  private static final int SHORT_BITS = 4;

  /** A chip's frame: the name of its data pin, and the lengths of the two fields. */
  public record Format(String dataPin, int dataBits, int commandBits) {
    /** The pins that the chip's bus option must have. */
    public List<PinSpec> pins() {
      return List.of(PinSpec.input("CLOCK"), PinSpec.input(dataPin), PinSpec.input("LOAD"));
    }
  }

  private final int clockPin;
  private final int dataPin;
  private final int loadPin;
  private final int commandBits;
  private final ThreeWireDevice device;
  private final Checks checks;
  private final ThreeWireChecks timing;
  private final ShiftRegister register;
  private final UnknownInputs unknownInputs;
  private final Check partial;
  private final Access access = new Access();

  /** Those shifted in since LOAD last rose, up to the register's length. */
  private int bits;

  private boolean anyFrame;
  private boolean latchOpen;
  private boolean unknownLoadReported;

  private ThreeWireBus(
      Pins pins, Format format, ThreeWireRules rules, Checks checks, ThreeWireDevice device) {
    this.checks = checks;
    this.device = device;
    clockPin = pins.mask("CLOCK");
    dataPin = pins.mask(format.dataPin());
    loadPin = pins.mask("LOAD");
    commandBits = format.commandBits();
    timing = new ThreeWireChecks(pins, clockPin, dataPin, rules, checks);
    register = new ShiftRegister(format.dataBits(), commandBits);
    unknownInputs = new UnknownInputs(pins, checks);
    partial = checks.of(CommonRules.PARTIAL_TRANSFER);
  }

  /**
   * Connects a device to a chip's pins and to its transactions. One that drives chip select holds
   * LOAD low from its start to its end, and leaves it high.
   */
  public static ThreeWireBus attach(
      Pins pins, Format format, ThreeWireRules rules, Checks checks, ThreeWireDevice device) {
    ThreeWireBus bus = new ThreeWireBus(pins, format, rules, checks, device);
    pins.attach(bus);
    pins.acceptTransactions(
        new SerialTransactor(
            Levels.low(bus.loadPin), 0, bus.clockPin, bus.dataPin, 0, bus.timing.usual()));
    checks.describeActivityWith(bus::activity);
    return bus;
  }

  /** Empties the shift register and closes the latch, as a reset does. */
  public void clear() {
    register.forget();
    timing.restartClock();
    bits = 0;
    anyFrame = false;
    latchOpen = false;
  }

  // A clock edge at the very moment of an edge of LOAD counts as one while LOAD is low.
  @Override
  public void step(Instant instant) {
    long timePs = instant.timePs();
    latchOpen &= (instant.high() & loadPin) != 0;
    if (instant.fell(loadPin)) {
      timing.loadFell(timePs);
    }
    judgeLevels(instant);
    if (instant.rose(clockPin)) {
      boolean known = (instant.wasUnknown() & dataPin) == 0;
      register.shift(known ? Logic.of((instant.wasHigh() & dataPin) != 0) : Logic.X, timePs);
      bits = Math.min(bits + 1, register.length());
      if (latchOpen) {
        device.latch(register, timePs);
      }
    }
    timing.step(instant);
    if (instant.rose(loadPin)) {
      if (bits > 0) {
        execute(timePs);
      }
      timing.loadRose(timePs);
      latchOpen = anyFrame && device.carriesData(access.data());
      if (latchOpen) {
        device.latch(register, timePs);
      }
    }
  }

  private void judgeLevels(Instant instant) {
    int unknown = instant.lost(clockPin | loadPin);
    if ((instant.unknown() & loadPin) == 0) {
      unknownLoadReported = false;
    } else if (!unknownLoadReported && (instant.rose(clockPin) || (unknown & loadPin) != 0)) {
      unknownLoadReported = true;
      unknown |= loadPin;
      timing.loadLost();
    } else {
      unknown &= ~loadPin;
    }
    if (unknown != 0) {
      unknownInputs.judge(instant.timePs(), unknown);
    }
  }

  private void execute(long timePs) {
    int command = register.commandBitsAt(Logic.ONE);
    boolean whole = device.carriesData(command);
    int needed = whole ? register.length() : SHORT_BITS;
    int brought = Math.min(bits, needed);
    int used = latestCommandBits(needed);
    int doubtful = register.commandBitsAt(Logic.X) | ~latestCommandBits(brought);
    access.set(false, 0, command & used, doubtful & used, register.startOfPs(brought), timePs);
    int held = bits;
    bits = 0;
    anyFrame = true;
    checks.noteAccess();
    if (partial.breaksIf(brought < needed) && partial.isListing()) {
      partial.report(
          timePs,
          "LOAD rose after %d of the %d bits that the command needs; older bits stand in for the rest"
              .formatted(brought, needed),
          "send the whole frame, command last, and raise LOAD once the last bit has left the MCU");
    }
    unknownInputs.judge(timePs, register.hasUnknown(brought) ? dataPin : 0);
    ChipLog log = checks.log();
    log.begin();
    device.write(access);
    if (log.isPending()) {
      log.add(
          register.startOfPs(held),
          timePs,
          LogEntry.Kind.WRITE,
          0,
          held,
          register.latestAt(Logic.ONE, held),
          register.latestAt(Logic.X, held),
          log.isDropped() ? device.describe(access) : device.explain(access));
    }
  }

  /** The mask of those bits of a command that are among the latest so many. */
  private int latestCommandBits(int count) {
    return (1 << commandBits) - (1 << Math.max(0, commandBits - count));
  }

  private String activity() {
    if (!anyFrame) {
      return bits == 0 ? "" : "shifting in the first frame";
    }
    return (bits > 0 ? "shifting in the next frame after " : "") + device.describe(access);
  }
}
