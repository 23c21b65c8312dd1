package dev.lcdsim.chips.graphic;

import static dev.lcdsim.rules.Check.NEVER;

import dev.lcdsim.bus.Access;
import dev.lcdsim.bus.Decoder;
import dev.lcdsim.bus.Forecast;
import dev.lcdsim.bus.Instant;
import dev.lcdsim.bus.UnknownInputs;
import dev.lcdsim.chip.ChipContext;
import dev.lcdsim.kernel.Time;
import dev.lcdsim.rules.Check;
import dev.lcdsim.rules.Checks;
import dev.lcdsim.rules.CommonRules;
import dev.lcdsim.rules.Finding;
import dev.lcdsim.rules.Rule;
import dev.lcdsim.supply.Power;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Decodes the active-low pin RES, and judges accesses against power-on and reset. */
public final class ResetPin implements Decoder {
  /**
   * The part that each row of a chip's table plays.
   *
   * @param width how long RES must stay low
   * @param time how long the reset goes on after RES rises; an access in it is {@code busy}
   * @param noise the widest low pulse that the chip ignores, if it has a filter
   */
  public record Rules(Rule width, Rule time, @Nullable Rule noise) {
    List<Rule> rows() {
      return noise == null ? List.of(width, time) : List.of(width, noise, time);
    }
  }

  private final GraphicCore core;
  private final int pin;
  private final Power power;
  private final boolean resetByBoard;
  private final long widthPs;
  private final long resetPs;
  private final Check width;
  private final Check busy;
  private final Check powerOn;
  private final Check missingReset;
  private final UnknownInputs unknownInputs;
  private final NoiseFilter filter;
  private Runnable clearBus = () -> {};
  private boolean low;
  private boolean unknown;
  private boolean unknownReported;
  private boolean wasReset;
  private boolean missingJudged;
  private long fellPs = NEVER;

  /** When RES rose, until an access has come late enough. */
  private long rosePs = NEVER;

  ResetPin(ChipContext context, Rules rules, GraphicCore core, Power power) {
    this.core = core;
    Checks checks = context.checks();
    pin = context.pins().mask("RES");
    this.power = power;
    power.listen(new PowerListener());
    resetByBoard = context.settings().flag(MpuInterface.RESET_BY_BOARD, false);
    wasReset = resetByBoard;
    widthPs = checks.limitPs(rules.width());
    resetPs = checks.limitPs(rules.time());
    width = checks.of(rules.width());
    checks.apartFromBus(rules.width());
    busy = checks.of(CommonRules.BUSY);
    powerOn = checks.of(CommonRules.POWER_ON);
    missingReset = checks.of(CommonRules.MISSING_RESET);
    Rule noise = rules.noise();
    filter =
        new NoiseFilter(
            context.pins(), pin, noise == null ? 0 : checks.limitPs(noise), this::follow);
    unknownInputs = new UnknownInputs(context.pins(), checks);
  }

  /** Names what empties the bus's shift register at both ends of a reset. */
  void alsoClears(Runnable bus) {
    clearBus = bus;
  }

  @Override
  public void step(Instant instant) {
    unknown = (instant.unknown() & pin) != 0;
    unknownReported &= unknown;
    filter.step(instant);
  }

  private void follow(boolean isLow, long edgePs, long timePs) {
    low = isLow;
    clearBus.run();
    if (low) {
      fellPs = edgePs == NEVER ? NEVER : Math.max(edgePs, poweredAtPs());
      core.reset(timePs);
    } else if (timePs > poweredAtPs()) {
      judgeWidth(timePs);
      wasReset = true;
      rosePs = timePs;
      core.resetReleased(timePs);
    }
  }

  /** When the chip came on, or will. */
  long poweredAtPs() {
    return power.onSincePs();
  }

  /** When the last reset ends: forever while RES is low. */
  long overAtPs() {
    if (low) {
      return Forecast.FOREVER;
    }
    return rosePs == NEVER ? NEVER : rosePs + resetPs;
  }

  /** Judges what every access needs, a status read too. Returns whether the chip has power. */
  boolean isPoweredFor(Access access) {
    filter.settle(access.endPs());
    if (powerOn.breaksIf(access.startPs() < poweredAtPs())) {
      if (powerOn.isListing()) {
        powerOn.report(
            access.endPs(),
            "the chip has no power"
                + (poweredAtPs() == Power.OFF ? "" : " until " + Time.format(poweredAtPs())),
            "wait for the supply, then reset the chip; or correct the board's powered_at");
      }
      return false;
    }
    if (unknown && !unknownReported) {
      unknownReported = true;
      unknownInputs.judge(access.endPs(), pin);
    } else if (!unknown && !missingJudged) {
      missingJudged = true;
      if (missingReset.breaksIf(!wasReset && !low)) {
        missingReset.report(
            access.endPs(),
            "RES has not been low since power-on, so the registers may hold anything",
            "hold RES low for "
                + Time.formatExact(widthPs)
                + " first; if a circuit on the board does, set "
                + MpuInterface.RESET_BY_BOARD
                + ": true");
      }
    }
    return true;
  }

  /** Judges an access that a reset shuts out. Returns whether the chip accepts it. */
  boolean isOverFor(Access access) {
    if (low) {
      busy.breaksIf(true);
      busy.report(access.endPs(), "RES is low, so the chip ignores the access", "raise RES first");
      return false;
    }
    if (rosePs == NEVER) {
      busy.breaksIf(false);
    } else if (busy.isShorter(rosePs, access.startPs(), resetPs)) {
      if (busy.isListing()) {
        reportEarly(access.startPs());
      }
      return false;
    }
    rosePs = NEVER;
    return true;
  }

  private void reportEarly(long startPs) {
    long waitedPs = startPs - rosePs;
    busy.report(
        new Finding.Interval(rosePs, startPs, resetPs),
        "the access began %s %s RES rose and is ignored; the reset takes %s (tR)"
            .formatted(
                Time.formatExact(Math.abs(waitedPs)),
                waitedPs < 0 ? "before" : "after",
                Time.formatExact(resetPs)),
        "wait " + Time.formatExact(resetPs - waitedPs) + " longer after raising RES");
  }

  private void judgeWidth(long timePs) {
    if (width.isShorter(fellPs, timePs, widthPs) && width.isListing()) {
      long lowPs = timePs - fellPs;
      width.reportState(
          new Finding.Interval(fellPs, timePs, widthPs),
          "RES was low for " + Time.formatExact(lowPs) + "; it needs " + Time.formatExact(widthPs),
          "hold RES low " + Time.formatExact(widthPs - lowPs) + " longer");
    }
  }

  private final class PowerListener implements Power.Listener {
    @Override
    public void powerOn(Power.Rise rise) {
      clearBus.run();
      fellPs = low ? rise.onPs() : NEVER;
    }

    @Override
    public void powerOff(long timePs) {
      wasReset = resetByBoard;
      missingJudged = false;
      rosePs = NEVER;
    }
  }
}
