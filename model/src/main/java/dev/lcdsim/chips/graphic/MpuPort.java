package dev.lcdsim.chips.graphic;

import dev.lcdsim.bus.Access;
import dev.lcdsim.bus.Forecast;
import dev.lcdsim.bus.I2cDevice;
import dev.lcdsim.bus.ParallelDevice;
import dev.lcdsim.bus.Reply;
import dev.lcdsim.rules.Hex;

/**
 * Sorts accesses by A0 and direction, and keeps from the core those that a reset shuts out. It
 * offers no poll address: the status also depends on RES, which a bus's forecast does not watch.
 */
record MpuPort(ResetPin reset, GraphicCore core) implements ParallelDevice, I2cDevice {
  private static final int CONTROL = 0;
  private static final int UNDEFINED_BYTE = 0xFF;

  @Override
  public boolean isPowered(long timePs) {
    return timePs >= reset.poweredAtPs();
  }

  @Override
  public void write(Access access) {
    if (!reset.isPoweredFor(access) || !reset.isOverFor(access)) {
      return;
    }
    if (access.address() == CONTROL) {
      core.command(access);
    } else {
      core.writeData(access);
    }
  }

  @Override
  public void read(Access access) {
    if (reset.isPoweredFor(access)
        && isShutOutByReset(access.address())
        && reset.isOverFor(access)
        && access.address() != CONTROL) {
      core.readData(access);
    }
  }

  @Override
  public void peek(int address, long startPs, int pollsAhead, Reply reply) {
    boolean resetting = startPs < reset.overAtPs();
    if (startPs < reset.poweredAtPs() || (resetting && isShutOutByReset(address))) {
      reply.set(0, UNDEFINED_BYTE).optional();
    } else if (address != CONTROL) {
      core.peekData(reply);
    } else {
      reply.set(core.status(resetting), core.undefinedStatusBits());
      if (resetting && reset.overAtPs() != Forecast.FOREVER) {
        reply.changesAt(reset.overAtPs(), core.status(false), core.undefinedStatusBits());
      }
    }
  }

  @Override
  public String describe(Access access) {
    if (access.isRead()) {
      return access.address() == CONTROL ? "reading the status" : "reading data";
    }
    if (access.address() != CONTROL) {
      return "writing data " + Hex.of(access.data());
    }
    return "writing command " + Hex.of(access.data()) + " (" + core.meaning(access) + ")";
  }

  private boolean isShutOutByReset(int address) {
    return address != CONTROL || !core.statusTellsOfReset();
  }
}
