package dev.lcdsim.chips.ml9489;

import dev.lcdsim.bus.Access;
import dev.lcdsim.bus.ShiftRegister;
import dev.lcdsim.bus.ThreeWireBus;
import dev.lcdsim.bus.ThreeWireDevice;
import dev.lcdsim.chip.ChipContext;
import dev.lcdsim.log.ChipLog;
import dev.lcdsim.log.LogEntry;
import dev.lcdsim.rules.Check;
import dev.lcdsim.rules.Checks;
import dev.lcdsim.rules.CommonRules;

/** The three-wire interface: a frame brings all 160 bits of one common, with their address. */
final class SerialPort implements ThreeWireDevice {
  static final ThreeWireBus.Format FORMAT =
      new ThreeWireBus.Format("DATA", Ml9489.SEGMENTS, Byte.SIZE);

  private static final int NO_LATCH = -1;

  private final Ml9489 chip;
  private final Check addressRange;
  private final ChipLog log;
  private int openLatch = NO_LATCH;

  private SerialPort(Ml9489 chip, Checks checks) {
    this.chip = chip;
    log = checks.log();
    addressRange = checks.of(CommonRules.ADDRESS_RANGE);
  }

  static void attach(ChipContext context, Ml9489 chip) {
    for (String key : I2cPort.SETTINGS) {
      if (context.settings().has(key)) {
        throw context.settings().error(key, "it has no effect on the serial bus, only on i2c");
      }
    }
    Checks checks = context.checks();
    ThreeWireBus bus =
        ThreeWireBus.attach(
            context.pins(), FORMAT, Limits.SERIAL, checks, new SerialPort(chip, checks));
    chip.reset().clears(timePs -> bus.clear());
  }

  @Override
  public boolean carriesData(int command) {
    return Command.of(command) == Command.WRITE_ADDRESS;
  }

  @Override
  public void write(Access access) {
    openLatch = NO_LATCH;
    if (!chip.reset().admits(access) || chip.execute(access) != Command.WRITE_ADDRESS) {
      return;
    }
    boolean exists = (access.data() & Command.SA1) != 0;
    if (addressRange.breaksIf(!exists && access.unknown() == 0) && addressRange.isListing()) {
      addressRange.report(
          access.endPs(),
          "SA1 is 0, and no ML9489 has such an address; the data is lost",
          "set the bit C5 of command F3");
    }
    if (exists && chip.isAddressedBy(access, true)) {
      openLatch = access.data() & Command.COMMON;
    } else {
      log.drop(exists ? LogEntry.NOT_ADDRESSED : CommonRules.ADDRESS_RANGE.name());
    }
  }

  @Override
  public void latch(ShiftRegister register, long timePs) {
    for (int i = 0; openLatch != NO_LATCH && i < Ml9489.SEGMENTS; i++) {
      chip.drivers().write(openLatch, Ml9489.SEGMENTS - 1 - i, register.data(i), timePs);
    }
  }

  @Override
  public String describe(Access access) {
    return Command.describe(access.data(), false);
  }
}
