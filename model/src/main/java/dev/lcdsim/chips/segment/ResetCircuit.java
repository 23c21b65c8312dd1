package dev.lcdsim.chips.segment;

import static dev.lcdsim.rules.Check.NEVER;

import dev.lcdsim.bus.Access;
import dev.lcdsim.bus.Decoder;
import dev.lcdsim.bus.Instant;
import dev.lcdsim.bus.UnknownInputs;
import dev.lcdsim.chip.ChipContext;
import dev.lcdsim.kernel.Time;
import dev.lcdsim.rules.Check;
import dev.lcdsim.rules.Checks;
import dev.lcdsim.rules.CommonRules;
import dev.lcdsim.rules.IntervalCheck;
import dev.lcdsim.rules.Rule;
import dev.lcdsim.supply.Power;
import java.util.ArrayList;
import java.util.List;
import java.util.function.LongConsumer;

/** Decodes an active-low reset pin, and judges accesses against power-on and reset. */
public final class ResetCircuit implements Decoder, Power.Listener {
  public static final String RESET_BY_BOARD = "reset_by_board";

  private final String name;
  private final int pin;
  private final Power power;
  private final boolean resetsItself;
  private final IntervalCheck hold;
  private final Check busy;
  private final Check powerOn;
  private final Check missingReset;
  private final UnknownInputs unknownInputs;
  private final List<LongConsumer> cleared = new ArrayList<>();
  private boolean low;
  private boolean unknown;
  private boolean unknownReported;
  private boolean wasReset;
  private boolean missingJudged;
  private long fellPs = NEVER;

  /** When the pin last rose with the chip off. */
  private long earlyRisePs = NEVER;

  /**
   * Makes a decoder that is still to be attached, after the bus.
   *
   * @param holdRule how long the pin must stay low with the supply up
   * @param powerOnClear the chip resets itself as it comes on
   */
  public ResetCircuit(
      ChipContext context, String name, Rule holdRule, Power power, boolean powerOnClear) {
    this.name = name;
    this.power = power;
    Checks checks = context.checks();
    pin = context.pins().mask(name);
    resetsItself = context.settings().flag(RESET_BY_BOARD, false) || powerOnClear;
    wasReset = resetsItself;
    checks.apartFromBus(holdRule);
    hold =
        checks.interval(
            holdRule,
            name + " was low for %s with the supply up",
            "hold " + name + " low %s longer");
    busy = checks.of(CommonRules.BUSY);
    powerOn = checks.of(CommonRules.POWER_ON);
    missingReset = checks.of(CommonRules.MISSING_RESET);
    unknownInputs = new UnknownInputs(context.pins(), checks);
    power.listen(this);
  }

  /** Names something to do at both ends of a reset, and as the supply comes and goes. */
  public void clears(LongConsumer action) {
    cleared.add(action);
  }

  public boolean isLow() {
    return low;
  }

  /** Judges an access, and returns whether the chip takes it. */
  public boolean admits(Access access) {
    long timePs = access.endPs();
    if (powerOn.breaksIf(!power.isOn(access.startPs()))) {
      if (powerOn.isListing()) {
        long onPs = power.onSincePs();
        powerOn.report(
            timePs,
            "the chip has no power" + (onPs == Power.OFF ? "" : " until " + Time.format(onPs)),
            "wait for the supply; or correct the board's powered_at");
      }
      return false;
    }
    judgeFirstReset(timePs);
    if (busy.breaksIf(low) && busy.isListing()) {
      busy.report(
          timePs, name + " is low, so the chip ignores the access", "raise " + name + " first");
    }
    return !low;
  }

  @Override
  public void step(Instant instant) {
    unknown = (instant.unknown() & pin) != 0;
    unknownReported &= unknown;
    if (low == ((instant.low() & pin) != 0)) {
      return;
    }
    low = !low;
    long timePs = instant.timePs();
    if (low) {
      fellPs = (instant.changed() & pin) != 0 ? timePs : NEVER;
    } else if (power.isOn(timePs)) {
      hold.judge(Math.max(fellPs, power.onSincePs()), timePs);
      wasReset = true;
    } else {
      earlyRisePs = timePs;
    }
    clear(timePs);
  }

  @Override
  public void powerOn(Power.Rise rise) {
    if (!low && earlyRisePs != NEVER && earlyRisePs >= rise.fromPs()) {
      hold.judge(rise.onPs(), earlyRisePs);
      wasReset = true;
    }
    clear(rise.onPs());
  }

  @Override
  public void powerOff(long timePs) {
    wasReset = resetsItself;
    missingJudged = false;
    earlyRisePs = NEVER;
    clear(timePs);
  }

  private void judgeFirstReset(long timePs) {
    if (unknown && !unknownReported) {
      unknownReported = true;
      unknownInputs.judge(timePs, pin);
    } else if (!unknown && !missingJudged) {
      missingJudged = true;
      if (missingReset.breaksIf(!wasReset && !low)) {
        missingReset.report(
            timePs,
            name + " has not been low since power-on, so the display may be on or off",
            "pulse %s low first; if a circuit on the board does, set %s: true"
                .formatted(name, RESET_BY_BOARD));
      }
    }
  }

  private void clear(long timePs) {
    for (int i = 0; i < cleared.size(); i++) {
      cleared.get(i).accept(timePs);
    }
  }
}
