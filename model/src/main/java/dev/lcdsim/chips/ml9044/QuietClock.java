package dev.lcdsim.chips.ml9044;

import static dev.lcdsim.rules.Check.NEVER;

import dev.lcdsim.bus.Instant;
import dev.lcdsim.bus.Pins;
import dev.lcdsim.rules.Checks;
import dev.lcdsim.rules.IntervalCheck;

/** tSSU and tSH: SHT keeps still just before the chip is selected, and just after it is let go. */
final class QuietClock {
  private final int selectPin;
  private final int clockPin;
  private final IntervalCheck setup;
  private final IntervalCheck hold;
  private long edgePs = NEVER;
  private long deselectedPs = NEVER;

  QuietClock(Pins pins, Checks checks) {
    selectPin = pins.mask("CS");
    clockPin = pins.mask("SHT");
    setup =
        checks.interval(
            Limits.T_SSU, "CS fell %s after SHT changed", "wait %s longer before lowering CS");
    hold = checks.interval(Limits.T_SH, "SHT changed %s after CS rose", "keep SHT still %s longer");
  }

  void step(Instant instant) {
    long timePs = instant.timePs();
    boolean selecting = instant.fell(selectPin);
    boolean deselecting = instant.rose(selectPin);
    if (deselecting) {
      deselectedPs = timePs;
    }
    // A rising edge together with CS is a bit of the frame, which tCSU or tCH judges.
    if (instant.fell(clockPin) || (instant.rose(clockPin) && !selecting && !deselecting)) {
      edgePs = timePs;
      hold.judge(deselectedPs, timePs);
      deselectedPs = NEVER;
    }
    if (selecting) {
      setup.judge(edgePs, timePs);
    }
  }
}
