package dev.lcdsim.chips.graphic;

import dev.lcdsim.bus.Access;
import dev.lcdsim.log.ChipLog;
import dev.lcdsim.rules.Check;
import dev.lcdsim.rules.Checks;
import dev.lcdsim.rules.CommonRules;
import dev.lcdsim.rules.Hex;

/** Counts the bytes that a command of two or three still awaits. Nothing may come between them. */
public final class Operands {
  private final Check forbidden;
  private final ChipLog log;
  private int code;
  private int count;
  private int taken;
  private boolean interrupted;
  private long lastPs = Check.NEVER;
  private int lastIndex;

  public Operands(Checks checks) {
    log = checks.log();
    forbidden = checks.of(CommonRules.FORBIDDEN_VALUE);
  }

  /** A command's first byte has come, and so many more must follow. */
  public void expect(int firstByte, int bytes) {
    code = firstByte;
    count = bytes;
    taken = 0;
    interrupted = false;
  }

  public void clear() {
    expect(0, 0);
  }

  public boolean areDue() {
    return taken < count;
  }

  /** Counts a command byte, and returns which operand it is, from 1; or 0 if it is a first byte. */
  public int take(Access command) {
    lastPs = command.endPs();
    lastIndex = areDue() ? ++taken : 0;
    return lastIndex;
  }

  /** The same for the byte taken last, or for one that would be next. Changes nothing. */
  public int indexOf(Access command) {
    if (command.endPs() == lastPs) {
      return lastIndex;
    }
    return areDue() ? taken + 1 : 0;
  }

  /** Judges a read or write of display data, and returns whether the chip accepts it. */
  public boolean admitData(long timePs) {
    if (!areDue()) {
      return true;
    }
    log.drop(CommonRules.FORBIDDEN_VALUE.name());
    if (!interrupted) {
      interrupted = true;
      if (forbidden.breaksIf(true) && forbidden.isListing()) {
        String due = taken == 0 ? "second" : "third";
        forbidden.report(
            timePs,
            "command %s awaits its %s byte, so the chip ignores display data"
                .formatted(Hex.of(code), due),
            "send the %s byte straight after the %s, with A0 low"
                .formatted(due, taken == 0 ? "first" : "second"));
      }
    }
    return false;
  }
}
