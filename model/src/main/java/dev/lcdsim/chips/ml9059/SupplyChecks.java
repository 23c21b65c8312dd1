package dev.lcdsim.chips.ml9059;

import static dev.lcdsim.rules.Check.NEVER;

import dev.lcdsim.chip.Conditions;
import dev.lcdsim.chip.OperatingRange;
import dev.lcdsim.rules.Check;
import dev.lcdsim.rules.Checks;
import dev.lcdsim.rules.CommonRules;

/**
 * Judges the board's supplies and V1. Firmware may set V1 in several steps while it comes up, so
 * all but an overvoltage waits until the regulator has settled, stops, or the run ends.
 */
final class SupplyChecks {
  private static final double HZ_PER_KHZ = 1000;
  private static final int LARGEST_MULTIPLIER = 4;

  private final Supply supply;
  private final Circuit circuit;
  private final Check range;
  private final Check headroom;
  private boolean vinJudged;
  private boolean voutFaulty;
  private boolean regulating;
  private long settledPs;
  private double v1Volts;

  /** When the V1 now set is to be judged, or NEVER if it has been. */
  private long duePs = NEVER;

  // A fault is reported as it begins, not at each step of the potentiometer within it.
  private boolean outOfRange;
  private boolean cramped;

  SupplyChecks(Supply supply, Circuit circuit, Conditions conditions, Checks checks) {
    this.supply = supply;
    this.circuit = circuit;
    range = checks.of(CommonRules.SUPPLY_RANGE);
    headroom = checks.of(Limits.HEADROOM);
    long startPs = Math.max(0, conditions.poweredAtPs());
    if (Limits.VDD.judge(range, startPs, conditions.vddVolts())
        && circuit.vinVolts() == conditions.vddVolts()) {
      // VIN is the same supply, so the same fault.
      vinJudged = true;
      voutFaulty = circuit.hasMultiplier();
    }
    Limits.TEMPERATURE.judge(range, startPs, conditions.celsius());
    if (circuit.hasExternalVout()) {
      voutFaulty = Limits.VOUT.judge(range, startPs, circuit.externalVoutVolts());
    }
    if (circuit.hasExternalV1()) {
      Limits.V1.judge(range, startPs, circuit.externalV1Volts());
    }
    if (circuit.externalClockHz() > 0) {
      Limits.CLOCK_KHZ.judge(
          checks.of(Limits.EXTERNAL_CLOCK), startPs, circuit.externalClockHz() / HZ_PER_KHZ);
    }
  }

  /** Follows the supply after a command or a reset. */
  void update(long timePs) {
    if (duePs != NEVER && duePs <= timePs) {
      judgeV1(duePs);
    }
    if (supply.isMultiplying() && !vinJudged) {
      vinJudged = true;
      OperatingRange vin =
          circuit.multiplier() == LARGEST_MULTIPLIER ? Limits.VIN_TIMES_FOUR : Limits.VIN;
      voutFaulty = vin.judge(range, timePs, circuit.vinVolts());
    }
    if (!supply.isRegulating()) {
      finish(timePs);
    } else if (!regulating || supply.v1Volts() != v1Volts) {
      settledPs = regulating ? settledPs : timePs + Limits.SETTLING_PS;
      v1Volts = supply.v1Volts();
      duePs = Math.max(timePs, settledPs);
      if (duePs == timePs || (v1Volts > Limits.V1.most() && !Limits.V1.contains(v1Volts))) {
        judgeV1(timePs);
      }
    }
    regulating = supply.isRegulating();
  }

  /** Judges a V1 that is still waiting. */
  void finish(long timePs) {
    if (duePs != NEVER) {
      judgeV1(Math.min(duePs, timePs));
    }
  }

  private void judgeV1(long timePs) {
    duePs = NEVER;
    if (!outOfRange || Limits.V1.contains(v1Volts)) {
      outOfRange = Limits.V1.judge(range, timePs, v1Volts);
    }
    if (outOfRange || voutFaulty) {
      return;
    }
    boolean wasCramped = cramped;
    double voutVolts = circuit.voutVolts();
    cramped = !Limits.HEADROOM_VOLTS.contains(voutVolts - v1Volts);
    if (headroom.breaksIf(cramped && !wasCramped) && headroom.isListing()) {
      OperatingRange volts = Limits.HEADROOM_VOLTS;
      headroom.reportState(
          timePs,
          "V1 is set to %s and VOUT is %s; the datasheet advises keeping V1 %s below VOUT"
              .formatted(volts.show(v1Volts), volts.show(voutVolts), volts.show(volts.least())),
          "lower the resistor ratio or the potentiometer, or raise VOUT");
    }
  }
}
