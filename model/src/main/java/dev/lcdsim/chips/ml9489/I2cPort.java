package dev.lcdsim.chips.ml9489;

import dev.lcdsim.bus.Access;
import dev.lcdsim.bus.I2cAddress;
import dev.lcdsim.bus.I2cBus;
import dev.lcdsim.bus.I2cDevice;
import dev.lcdsim.chip.ChipContext;
import dev.lcdsim.kernel.Logic;
import dev.lcdsim.log.ChipLog;
import dev.lcdsim.log.LogEntry;
import dev.lcdsim.rules.Check;
import dev.lcdsim.rules.CommonRules;
import dev.lcdsim.rules.Hex;
import java.util.List;
import java.util.stream.Stream;

/** The I²C interface: after a write address, 20 bytes fill one common from SEG160 down. */
final class I2cPort implements I2cDevice {
  private static final String TOP_BIT = "top_bit";

  static final List<String> SETTINGS =
      Stream.concat(I2cBus.SETTINGS.stream(), Stream.of(TOP_BIT)).toList();

  private static final I2cAddress ADDRESS = I2cAddress.of(0b011_0010, "SA0");
  private static final int COMMANDS = 0;
  private static final int BYTES = Ml9489.SEGMENTS / Byte.SIZE;

  private enum Target {
    UNSET,
    THIS_CHIP,
    ANOTHER_CHIP
  }

  private final Ml9489 chip;
  private final Check addressRange;
  private final ChipLog log;
  private final boolean topBitLowest;
  private Target target = Target.UNSET;
  private int common;
  private int bytesLeft;

  /** One finding covers every byte that is lost until the next write address or reset. */
  private boolean losing;

  private I2cPort(ChipContext context, Ml9489 chip) {
    this.chip = chip;
    log = context.checks().log();
    addressRange = context.checks().of(CommonRules.ADDRESS_RANGE);
    topBitLowest =
        context.settings().choice(TOP_BIT, List.of("SEG153", "SEG160"), "SEG153").equals("SEG153");
  }

  static void attach(ChipContext context, Ml9489 chip) {
    I2cPort port = new I2cPort(context, chip);
    I2cBus.attach(context.pins(), ADDRESS, Limits.I2C, context.checks(), context.settings(), port);
    chip.reset().clears(timePs -> port.aim(Target.UNSET));
  }

  @Override
  public boolean isPowered(long timePs) {
    return chip.drivers().power().isOn(timePs);
  }

  @Override
  public void write(Access access) {
    if (!chip.reset().admits(access)) {
      return;
    }
    if (access.address() != COMMANDS) {
      writeData(access);
    } else if (chip.execute(access) == Command.WRITE_ADDRESS) {
      aim(chip.isAddressedBy(access, false) ? Target.THIS_CHIP : Target.ANOTHER_CHIP);
      common = access.data() & Command.COMMON;
      bytesLeft = BYTES;
    }
  }

  @Override
  public String describe(Access access) {
    return access.address() == COMMANDS
        ? Command.describe(access.data(), true)
        : "writing data " + Hex.of(access.data());
  }

  @Override
  public String explain(Access access) {
    if (access.address() == COMMANDS) {
      return describe(access);
    }
    int first = bytesLeft * Byte.SIZE + 1;
    return "%s (COM%d, SEG%d to SEG%d)"
        .formatted(describe(access), common + 1, first, first + Byte.SIZE - 1);
  }

  private void aim(Target next) {
    target = next;
    losing = false;
  }

  private void writeData(Access access) {
    if (target == Target.ANOTHER_CHIP) {
      log.drop(LogEntry.NOT_ADDRESSED);
      return;
    }
    boolean lost = target == Target.UNSET || bytesLeft == 0;
    boolean firstLost = addressRange.breaksIf(lost && !losing);
    losing = lost;
    if (lost) {
      log.drop(CommonRules.ADDRESS_RANGE.name());
      if (firstLost && addressRange.isListing()) {
        addressRange.report(
            access.endPs(),
            target == Target.UNSET
                ? "no write address has been set, so the data is lost"
                : "COM" + (common + 1) + " has had its " + BYTES + " bytes, so any more are lost",
            "send command F3 before the data of each common");
      }
      return;
    }
    bytesLeft--;
    for (int i = 0; i < Byte.SIZE; i++) {
      int bit = 1 << (topBitLowest ? Byte.SIZE - 1 - i : i);
      Logic level = (access.unknown() & bit) != 0 ? Logic.X : Logic.of((access.data() & bit) != 0);
      chip.drivers().write(common, bytesLeft * Byte.SIZE + i, level, access.endPs());
    }
  }
}
