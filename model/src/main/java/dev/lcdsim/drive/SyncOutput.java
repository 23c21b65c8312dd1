package dev.lcdsim.drive;

import dev.lcdsim.bus.Net;
import dev.lcdsim.kernel.Event;
import dev.lcdsim.kernel.Logic;
import dev.lcdsim.kernel.SimModule;
import java.util.function.LongPredicate;

/** One timing output that is on a net. It is low while the chip has no power. */
final class SyncOutput {
  private final Net.Driver driver;
  private final long delayPs;
  private final LongPredicate high;
  private final Event due;
  private Logic level = Logic.Z;

  SyncOutput(SimModule chip, String pin, Net.Driver driver, long delayPs, LongPredicate high) {
    this.driver = driver;
    this.delayPs = delayPs;
    this.high = high;
    due = chip.event(pin + "Due");
    chip.method(pin, () -> driver.write(level)).sensitiveTo(due).dontInitialize();
  }

  void refresh(long timePs, boolean powered) {
    Logic was = level;
    level = Logic.of(powered && high.test(timePs));
    if (level != was && (delayPs == 0 || was == Logic.Z)) {
      driver.write(level);
    } else if (level != was) {
      due.notifyAfter(delayPs);
    }
  }
}
