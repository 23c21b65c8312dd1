package dev.lcdsim.bus;

import dev.lcdsim.rules.Check;
import dev.lcdsim.rules.Checks;
import dev.lcdsim.rules.CommonRules;

/** The {@code unknown-input} rule. */
public final class UnknownInputs {
  private final Pins pins;
  private final Check check;

  public UnknownInputs(Pins pins, Checks checks) {
    this.pins = pins;
    check = checks.of(CommonRules.UNKNOWN_INPUT);
  }

  /** Counts one sampling of some pins, of which those in a mask were X or Z. */
  public void judge(long timePs, int unknownPins) {
    if (check.breaksIf(unknownPins != 0) && check.isListing()) {
      check.report(
          timePs,
          pins.names(unknownPins) + " floated or had no known level when the chip needed one",
          "drive or tie every pin that the chip samples");
    }
  }

  /**
   * Reports what leaves it open whether the chip was accessed: a strobe or clock that loses its
   * level while the chip is selected, or an edge of it while the selection is unknown.
   */
  public void judgeControl(Instant instant, Levels select, int strobes, boolean activeEdge) {
    if (instant.was(select)) {
      if (instant.lost(strobes) != 0 && instant.is(select)) {
        judge(instant.timePs(), instant.lost(strobes));
      }
    } else if (activeEdge && !instant.wasNot(select)) {
      judge(instant.timePs(), instant.wasUnknown() & select.pins());
    }
  }
}
