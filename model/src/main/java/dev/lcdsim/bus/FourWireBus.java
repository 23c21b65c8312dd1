package dev.lcdsim.bus;

import dev.lcdsim.rules.Check;
import dev.lcdsim.rules.Checks;
import dev.lcdsim.rules.CommonRules;
import dev.lcdsim.rules.Rule;

/**
 * Decodes the write-only serial bus of pins SCL, SI and A0. Bytes come top bit first, and the
 * eighth rising edge also samples A0.
 */
public final class FourWireBus implements Decoder {

  /** The datasheets allow it, but it is seldom meant. */
  public static final Rule A0_IN_BYTE =
      Rule.warning("a0-in-byte", "A0 changes between the first and the seventh bit of a byte");

  /** The part that each row of a chip's table plays. */
  public record Rules(
      SerialClock.Rules clock,
      Rule addressSetup,
      Rule addressHold,
      Rule selectSetup,
      Rule selectHold) {}

  private final Levels selectLevels;
  private final int clockPin;
  private final int dataPin;
  private final int addressPin;
  private final Device device;
  private final Checks checks;
  private final SerialClock clock;
  private final SerialSelect select;
  private final SampledLine address;
  private final UnknownInputs unknownInputs;
  private final Check partial;
  private final Check addressInByte;
  private final BusLog log;
  private final Access access = new Access();
  private int bits;
  private int shifted;
  private int unknown;
  private long firstBitPs;
  private boolean anyByte;

  private FourWireBus(Pins pins, Levels selectLevels, Rules rules, Checks checks, Device device) {
    this.selectLevels = selectLevels;
    this.device = device;
    this.checks = checks;
    clockPin = pins.mask("SCL");
    dataPin = pins.mask("SI");
    addressPin = pins.mask("A0");
    clock = new SerialClock(pins, clockPin, dataPin, rules.clock(), checks);
    select =
        new SerialSelect(
            pins, selectLevels, clockPin, rules.selectSetup(), rules.selectHold(), checks);
    String lastEdge = "the eighth rising edge of SCL";
    address =
        new SampledLine(
            pins, addressPin, lastEdge, rules.addressSetup(), rules.addressHold(), "", checks);
    unknownInputs = new UnknownInputs(pins, checks);
    partial = checks.of(CommonRules.PARTIAL_TRANSFER);
    addressInByte = checks.of(A0_IN_BYTE);
    log = new BusLog(checks);
  }

  /**
   * Connects a device to a chip's pins and to its transactions. Beside the rules given, the table
   * must list {@code unknown-input}, {@code partial-transfer} and {@code a0-in-byte}.
   */
  public static FourWireBus attach(
      Pins pins, Levels select, Rules rules, Checks checks, Device device) {
    FourWireBus bus = new FourWireBus(pins, select, rules, checks, device);
    pins.attach(bus);
    long levelPs = bus.clock.safeLevelPs();
    long marginPs =
        Math.max(levelPs, Math.max(bus.select.longestLimitPs(), bus.address.longestLimitPs()));
    SerialTiming usual =
        new SerialTiming(levelPs, levelPs, 0, false, marginPs, marginPs, 0, 0, true, true);
    pins.acceptTransactions(
        new SerialTransactor(select, bus.addressPin, bus.clockPin, bus.dataPin, 0, usual));
    checks.describeActivityWith(bus::activity);
    return bus;
  }

  /** Empties the shift register, as a reset does. */
  public void clear() {
    bits = 0;
  }

  @Override
  public void step(Instant instant) {
    unknownInputs.judgeControl(instant, selectLevels, clockPin, instant.rose(clockPin));
    if (clock.step(instant, select.enter(instant))) {
      select.clocked(instant.timePs());
      shift(instant);
    }
    address.track(instant);
    if (select.leave(instant, clock) && bits > 0) {
      log.cutShort(firstBitPs, instant.timePs(), bits, shifted, unknown);
      if (partial.breaksIf(true) && partial.isListing()) {
        partial.report(
            instant.timePs(),
            "the chip was deselected after " + bits + " of 8 bits, which are lost",
            "wait until the last bit has left the MCU before deselecting");
      }
      bits = 0;
    }
    judgeAddressInByte(instant);
  }

  /**
   * A change after the seventh bit is timed for the edge that samples it, and has its own limit.
   */
  private void judgeAddressInByte(Instant instant) {
    boolean moved = instant.rose(addressPin) || instant.fell(addressPin);
    if (moved
        && bits > 0
        && bits < Byte.SIZE - 1
        && addressInByte.breaksIf(true)
        && addressInByte.isListing()) {
      addressInByte.report(
          instant.timePs(),
          "A0 changed after %d of 8 bits, so the chip takes this byte as %s"
              .formatted(bits, instant.rose(addressPin) ? "display data" : "a command"),
          "wait until the last bit has left the MCU before changing A0");
    }
  }

  private void shift(Instant instant) {
    long timePs = instant.timePs();
    if (bits == 0) {
      firstBitPs = timePs;
    }
    shifted = (shifted << 1 | ((instant.wasHigh() & dataPin) != 0 ? 1 : 0)) & 0xFF;
    unknown = (unknown << 1 | ((instant.wasUnknown() & dataPin) != 0 ? 1 : 0)) & 0xFF;
    if (++bits < Byte.SIZE) {
      return;
    }
    bits = 0;
    anyByte = true;
    int register = (instant.wasHigh() & addressPin) != 0 ? 1 : 0;
    access.set(false, register, shifted, unknown, firstBitPs, timePs);
    checks.noteAccess();
    partial.breaksIf(false);
    addressInByte.breaksIf(false);
    address.sample(timePs);
    unknownInputs.judge(timePs, (unknown != 0 ? dataPin : 0) | (instant.wasUnknown() & addressPin));
    log.write(device, access);
  }

  private String activity() {
    if (!anyByte) {
      return "shifting in the first byte";
    }
    return bits == 0 && clock.rosePs() <= access.endPs()
        ? device.describe(access)
        : "shifting in the next byte after " + device.describe(access);
  }
}
