package dev.lcdsim.bus;

import dev.lcdsim.log.ChipLog;
import dev.lcdsim.log.LogEntry;
import dev.lcdsim.log.LogEntry.Kind;
import dev.lcdsim.rules.Checks;
import dev.lcdsim.rules.CommonRules;
import java.math.BigInteger;

/** Writes a decoder's accesses to the decoded log. With the log off, it allocates nothing. */
public final class BusLog {
  private static final int ALL_LINES = 0xFF;

  private final ChipLog log;

  public BusLog(Checks checks) {
    log = checks.log();
  }

  public boolean isOn() {
    return log.isOn();
  }

  /** Hands a byte to a device and logs it, unless the device makes an entry of its own. */
  public void write(Device device, Access access) {
    begin();
    device.write(access);
    end(device, access, ALL_LINES);
  }

  /** An access is about to reach the chip's core, which may drop it. */
  public void begin() {
    log.begin();
  }

  /** Logs an access that a device has had, on some of the eight data lines. */
  void end(Device device, Access access, int lines) {
    if (log.isPending()) {
      String meaning = log.isDropped() ? device.describe(access) : device.explain(access);
      add(kind(access), access, lines, meaning);
    }
  }

  /** Logs a byte that the core has had. */
  public void end(Access access, String meaning) {
    add(kind(access), access, ALL_LINES, meaning);
  }

  /** Logs a byte that never reaches the core. The reason is empty if the bus itself heeds it. */
  public void aside(Kind kind, Access access, String dropped, String meaning) {
    log.drop(dropped);
    add(kind, access, ALL_LINES, meaning);
  }

  /** Logs the bits of a write that was cut short, which are the lowest of {@code value}. */
  public void cutShort(long startPs, long endPs, int bits, int value, int unknown) {
    if (log.isOn()) {
      int mask = (1 << bits) - 1;
      log.drop(CommonRules.PARTIAL_TRANSFER.name());
      log.add(
          startPs,
          endPs,
          Kind.WRITE,
          0,
          bits,
          BigInteger.valueOf(value & mask),
          BigInteger.valueOf(unknown & mask),
          "a transfer cut short");
    }
  }

  /** Logs a byte that is for another target, or for no register. */
  public void notAddressed(Access access, String meaning) {
    aside(kind(access), access, LogEntry.NOT_ADDRESSED, meaning);
  }

  private static Kind kind(Access access) {
    return access.isRead() ? Kind.READ : Kind.WRITE;
  }

  private void add(Kind kind, Access access, int lines, String meaning) {
    if (log.isOn()) {
      int shift = Integer.numberOfTrailingZeros(lines);
      log.add(
          access.startPs(),
          access.endPs(),
          kind,
          access.address(),
          Integer.bitCount(lines),
          BigInteger.valueOf((access.data() & lines) >>> shift),
          BigInteger.valueOf((access.unknown() & lines) >>> shift),
          meaning);
    }
  }
}
