package dev.lcdsim.chips.graphic;

import static dev.lcdsim.rules.Check.NEVER;

import dev.lcdsim.chip.Conditions;
import dev.lcdsim.chip.OperatingRange;
import dev.lcdsim.rules.Check;
import dev.lcdsim.rules.Checks;
import dev.lcdsim.rules.CommonRules;
import dev.lcdsim.rules.Rule;

/**
 * Judges the board's supplies and V1. Firmware may set V1 in several steps while it comes up, so
 * all but an overvoltage waits until the regulator has settled, stops, or the run ends.
 */
public final class SupplyChecks {
  public static final Rule HEADROOM =
      Rule.warning("headroom", "V1 is set less than 3 V below VOUT");

  private static final OperatingRange HEADROOM_VOLTS =
      new OperatingRange("VOUT - V1", 3, Double.POSITIVE_INFINITY, "V");

  private final SupplyLimits limits;
  private final DriveSupply supply;
  private final Circuit circuit;
  private final Check range;
  private final Check headroom;
  private boolean vinJudged;
  private boolean voutFaulty;
  private boolean regulating;
  private long settledPs;
  private double v1Volts;
  private double voutVolts;

  /** When the V1 now set is to be judged, or NEVER if it has been. */
  private long duePs = NEVER;

  // A fault is reported as it begins, not at each step of the potentiometer within it.
  private boolean outOfRange;
  private boolean cramped;

  public SupplyChecks(
      DriveSupply supply, SupplyLimits limits, Conditions conditions, Checks checks) {
    this.supply = supply;
    this.limits = limits;
    circuit = supply.circuit();
    range = checks.of(CommonRules.SUPPLY_RANGE);
    headroom = checks.of(HEADROOM);
    long startPs = Math.max(0, conditions.poweredAtPs());
    if (limits.vdd().judge(range, startPs, conditions.vddVolts())
        && circuit.vinVolts() == conditions.vddVolts()) {
      // VIN is the same supply, so the same fault.
      vinJudged = true;
      voutFaulty = circuit.hasMultiplier();
    }
    limits.temperature().judge(range, startPs, conditions.celsius());
    if (circuit.hasExternalVout()) {
      voutFaulty = limits.vout().judge(range, startPs, circuit.externalVoutVolts());
    }
    if (circuit.hasExternalV1()) {
      limits.v1().judge(range, startPs, circuit.externalV1Volts());
    }
  }

  /** Follows the supply after a command or a reset. */
  public void update(long timePs) {
    if (duePs != NEVER && duePs <= timePs) {
      judgeV1(duePs);
    }
    if (supply.isMultiplying() && !vinJudged) {
      vinJudged = true;
      voutFaulty = limits.vinAt(circuit.multiplier()).judge(range, timePs, circuit.vinVolts());
    }
    if (!supply.isRegulating()) {
      finish(timePs);
    } else if (!regulating || supply.v1Volts() != v1Volts || supply.voutVolts() != voutVolts) {
      settledPs = regulating ? settledPs : timePs + DriveSupply.SETTLING_PS;
      v1Volts = supply.v1Volts();
      voutVolts = supply.voutVolts();
      duePs = Math.max(timePs, settledPs);
      if (duePs == timePs || (v1Volts > limits.v1().most() && !limits.v1().contains(v1Volts))) {
        judgeV1(timePs);
      }
    }
    regulating = supply.isRegulating();
  }

  /** Judges a V1 that is still waiting. */
  public void finish(long timePs) {
    if (duePs != NEVER) {
      judgeV1(Math.min(duePs, timePs));
    }
  }

  private void judgeV1(long timePs) {
    duePs = NEVER;
    if (!outOfRange || limits.v1().contains(v1Volts)) {
      outOfRange = limits.v1().judge(range, timePs, v1Volts);
    }
    if (outOfRange || voutFaulty) {
      return;
    }
    boolean wasCramped = cramped;
    cramped = !HEADROOM_VOLTS.contains(voutVolts - v1Volts);
    if (headroom.breaksIf(cramped && !wasCramped) && headroom.isListing()) {
      OperatingRange volts = HEADROOM_VOLTS;
      headroom.reportState(
          timePs,
          "V1 is set to %s and VOUT is %s; the datasheet advises keeping V1 %s below VOUT"
              .formatted(volts.show(v1Volts), volts.show(voutVolts), volts.show(volts.least())),
          "lower the resistor ratio or the potentiometer, or raise VOUT");
    }
  }
}
