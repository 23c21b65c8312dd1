package dev.lcdsim.chips.ml9059;

import static dev.lcdsim.rules.Check.NEVER;

import dev.lcdsim.chip.Conditions;
import java.util.function.LongToDoubleFunction;

/** The drive supply: multiplier, regulator and followers, and the time that they take to settle. */
final class Supply {
  private static final int MULTIPLIER = 0b100;
  private static final int REGULATOR = 0b010;
  private static final int FOLLOWERS = 0b001;
  private static final int ALL_CIRCUITS = MULTIPLIER | REGULATOR | FOLLOWERS;

  private static final double VREG_VOLTS = 3;
  private static final double VREG_CELSIUS = 25;
  private static final double GRADIENT_PER_CELSIUS = -0.0005;
  private static final double LEAST_GAIN = 3;
  private static final double GAIN_STEP = 0.5;
  private static final int MOST_ALPHA = 63;
  private static final double ALPHA_DIVISOR = 324;

  private final Registers registers;
  private final Circuit circuit;
  private final double vregVolts;
  private final LongToDoubleFunction inputVolts;
  private boolean wasAllInternal;
  private boolean wasSaving;
  private long settledPs = NEVER;

  /** The input is what feeds the drive over time: the board's V1, or else VOUT. */
  Supply(
      Registers registers,
      Circuit circuit,
      Conditions conditions,
      LongToDoubleFunction inputVolts) {
    this.inputVolts = inputVolts;
    this.registers = registers;
    this.circuit = circuit;
    vregVolts = VREG_VOLTS * (1 + GRADIENT_PER_CELSIUS * (conditions.celsius() - VREG_CELSIUS));
  }

  /** Follows the registers after a command. */
  void update(long timePs) {
    if (circuit.slave()) {
      return;
    }
    boolean allInternal = registers.powerControl == ALL_CIRCUITS;
    if ((allInternal && !wasAllInternal) || (wasSaving && !registers.powerSave)) {
      settledPs = timePs + Limits.SETTLING_PS;
    }
    wasAllInternal = allInternal;
    wasSaving = registers.powerSave;
  }

  void reset() {
    wasAllInternal = false;
    wasSaving = false;
    settledPs = NEVER;
  }

  /**
   * V1 as the registers set it, whether or not VOUT can deliver it; or as the board supplies it.
   */
  double v1Volts() {
    if (circuit.hasExternalV1()) {
      return circuit.externalV1Volts();
    }
    double gain =
        circuit.externalGain() > 0
            ? circuit.externalGain()
            : LEAST_GAIN + GAIN_STEP * registers.resistorRatio;
    int alpha = MOST_ALPHA - registers.potentiometer;
    return gain * (1 - alpha / ALPHA_DIVISOR) * vregVolts;
  }

  /** V1 as it really is: no higher than what feeds it. */
  double deliveredVolts(long timePs) {
    return hasLevels() ? Math.min(v1Volts(), inputVolts.applyAsDouble(timePs)) : 0;
  }

  boolean isMultiplying() {
    return circuit.hasMultiplier() && runs(MULTIPLIER);
  }

  /** Whether any of the chip's own circuits is on. */
  boolean isRunning() {
    return !circuit.slave() && runs(ALL_CIRCUITS);
  }

  /** Whether the chip is generating V1. */
  boolean isRegulating() {
    return runs(REGULATOR) && (isMultiplying() || circuit.hasExternalVout());
  }

  /** Whether something generates all of V1 to V5. */
  boolean hasLevels() {
    return circuit.externalLevels()
        || (runs(FOLLOWERS) && (isRegulating() || circuit.hasExternalV1()));
  }

  /** The end of the last spell of darkness. */
  long settledPs() {
    return settledPs;
  }

  private boolean runs(int part) {
    return !registers.powerSave && (registers.powerControl & part) != 0;
  }
}
