package dev.lcdsim.bus;

import dev.lcdsim.bus.I2cState.Phase;
import dev.lcdsim.log.LogEntry;
import dev.lcdsim.rules.Check;
import dev.lcdsim.rules.Checks;
import dev.lcdsim.rules.CommonRules;
import dev.lcdsim.rules.Hex;
import org.jspecify.annotations.Nullable;

/** Gathers the bytes of every message, and hands those for the chip to its device. */
final class I2cMessages {
  private static final int BYTE_MASK = 0xFF;

  private final I2cPins roles;
  private final Checks checks;
  private final I2cDevice device;
  private final UnknownInputs unknownInputs;
  private final Check partial;
  private final BusLog log;
  private final Check forbidden;
  private final Access access = new Access();
  private I2cBus.@Nullable Monitor monitor;
  private int shifted;
  private int unknown;
  private long firstBitPs;
  private boolean addressed;
  private int header;
  private boolean targetSends;
  private boolean selected;
  private boolean anyByte;

  I2cMessages(I2cPins roles, Checks checks, UnknownInputs unknownInputs, I2cDevice device) {
    this.roles = roles;
    this.checks = checks;
    this.unknownInputs = unknownInputs;
    this.device = device;
    partial = checks.of(CommonRules.PARTIAL_TRANSFER);
    log = new BusLog(checks);
    forbidden = checks.of(CommonRules.FORBIDDEN_VALUE);
  }

  void watch(I2cBus.Monitor watcher) {
    monitor = watcher;
  }

  /** A START or STOP. The clock pulse that it falls in is no bit. */
  void end(long timePs, I2cState before, String condition) {
    if (selected) {
      int bits = before.clocks() - 1;
      boolean cutShort = bits > 0 && bits < Byte.SIZE;
      if (cutShort) {
        log.cutShort(firstBitPs, timePs, bits, shifted >> 1, unknown >> 1);
      }
      if (cutShort && partial.breaksIf(true) && partial.isListing()) {
        partial.report(
            timePs,
            condition + " came after " + bits + " of 8 bits, which are lost",
            "change SDA only while SCL is low, and end a message only after an ACK");
      }
      device.endMessage(timePs);
    }
    addressed = false;
    targetSends = false;
    selected = false;
    anyByte = false;
  }

  void rise(long timePs, I2cState before, boolean bit, I2cReceiver pins) {
    if (before.clocks() == Byte.SIZE) {
      targetSends = (header & 1) != 0 && !bit && (targetSends || !addressed);
      if (monitor != null) {
        monitor.saw(firstBitPs, !addressed, shifted, !bit || pins.holdsSda());
      }
      addressed = true;
      return;
    }
    if (before.clocks() == 0) {
      firstBitPs = timePs;
    }
    int lost = pins.wasUnknown() & roles.sda();
    shifted = (shifted << 1 | (bit ? 1 : 0)) & BYTE_MASK;
    unknown = (unknown << 1 | (lost != 0 ? 1 : 0)) & BYTE_MASK;
    if (before.phase() == Phase.MATCHING) {
      int addressPin = roles.addressPin(I2cAddress.BITS - 1 - before.clocks());
      unknownInputs.judge(timePs, lost | (pins.wasUnknown() & addressPin));
    }
  }

  /** Returns whether the bit that begins is a target's to drive. */
  boolean fall(long timePs, I2cState before, I2cReceiver pins) {
    if (before.clocks() != Byte.SIZE) {
      return targetSends;
    }
    if (!addressed) {
      takeHeader(timePs, before, roles.address(pins.wasHigh()));
    } else if (selected) {
      anyByte = true;
      access.set(false, 0, shifted & ~unknown, unknown, firstBitPs, timePs);
      checks.noteAccess();
      partial.breaksIf(false);
      log.write(device, access);
      unknownInputs.judge(timePs, unknown != 0 ? roles.sda() : 0);
    } else if (log.isOn()) {
      access.set((header & 1) != 0, 0, shifted, unknown, firstBitPs, timePs);
      log.notAddressed(access, message());
    }
    return !targetSends;
  }

  String activity(I2cState state) {
    if (!addressed && !selected) {
      return state.isIdle() ? "" : "sending an address";
    } else if (anyByte) {
      return (state.clocks() < Byte.SIZE ? "going on after " : "") + device.describe(access);
    }
    return message();
  }

  private String message() {
    return ((header & 1) != 0 ? "reading from" : "writing to") + " address " + Hex.of(header >> 1);
  }

  private void takeHeader(long timePs, I2cState before, int address) {
    header = shifted;
    selected = before.fallBeginsAck();
    if (log.isOn()) {
      String unanswered = device.isPowered(timePs) ? "" : CommonRules.POWER_ON.name();
      access.set(false, header >> 1, header, unknown, firstBitPs, timePs);
      log.aside(
          LogEntry.Kind.ADDRESS, access, selected ? unanswered : LogEntry.NOT_ADDRESSED, message());
    }
    if (selected) {
      device.beginMessage(timePs);
    } else if (header == (address << 1 | 1) && forbidden.breaksIf(true) && forbidden.isListing()) {
      forbidden.report(
          timePs,
          "address " + Hex.of(address) + " was read, but the chip is write-only and sent no ACK",
          "send 0 as the R/W bit");
    }
  }
}
