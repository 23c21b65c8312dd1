package dev.lcdsim.bus;

import dev.lcdsim.log.LogEntry;
import dev.lcdsim.rules.Check;
import dev.lcdsim.rules.Checks;
import dev.lcdsim.rules.CommonRules;
import dev.lcdsim.rules.Hex;

/**
 * The control bytes that most LCD drivers put into I²C messages. One opens each message. Its RS bit
 * says whether commands or display data follow; with CO set that holds for one byte and then comes
 * another control byte, else to the end of the message.
 */
final class ControlBytes implements I2cDevice {
  private static final int CO = 0x80;
  private static final int RS = 0x40;

  private final I2cDevice device;
  private final Check partial;
  private final BusLog log;
  private final Access access = new Access();
  private int control;
  private boolean expectsControl;
  private boolean lastWasControl;

  ControlBytes(Checks checks, I2cDevice device) {
    this.device = device;
    partial = checks.of(CommonRules.PARTIAL_TRANSFER);
    log = new BusLog(checks);
  }

  @Override
  public boolean isPowered(long timePs) {
    return device.isPowered(timePs);
  }

  @Override
  public void beginMessage(long timePs) {
    expectsControl = true;
    lastWasControl = false;
    device.beginMessage(timePs);
  }

  @Override
  public void write(Access raw) {
    lastWasControl = expectsControl;
    if (expectsControl) {
      control = raw.data();
      expectsControl = false;
      if (log.isOn()) {
        log.aside(LogEntry.Kind.CONTROL, raw, "", describe(raw) + announced());
      }
      return;
    }
    expectsControl = (control & CO) != 0;
    int register = (control & RS) != 0 ? 1 : 0;
    access.set(false, register, raw.data(), raw.unknown(), raw.startPs(), raw.endPs());
    log.write(device, access);
  }

  @Override
  public void endMessage(long timePs) {
    if (lastWasControl && partial.breaksIf((control & CO) != 0) && partial.isListing()) {
      partial.report(
          timePs,
          "the message ended before the byte that control byte " + Hex.of(control) + " announced",
          "send a control byte and its command or data in one message");
    }
    device.endMessage(timePs);
  }

  @Override
  public String describe(Access raw) {
    return lastWasControl ? "writing control byte " + Hex.of(control) : device.describe(access);
  }

  private String announced() {
    boolean data = (control & RS) != 0;
    if ((control & CO) != 0) {
      return data ? " (one byte of data follows)" : " (one command follows)";
    }
    return data ? " (data follows)" : " (commands follow)";
  }
}
