package dev.lcdsim.chips.ml9059;

import static dev.lcdsim.rules.Check.NEVER;

import dev.lcdsim.chip.ChipContext;
import dev.lcdsim.chips.graphic.Circuit;
import dev.lcdsim.chips.graphic.DriveAdvice;
import dev.lcdsim.chips.graphic.DriveSupply;

/** The drive supply: its equation for V1, and the time that it takes to settle. */
final class Supply extends DriveSupply {
  private static final int ALL_CIRCUITS = MULTIPLIER | REGULATOR | FOLLOWERS;
  private static final double GRADIENT_PER_CELSIUS = -0.0005;
  private static final double LEAST_GAIN = 3;
  private static final double GAIN_STEP = 0.5;
  private static final int MOST_ALPHA = 63;
  private static final double ALPHA_DIVISOR = 324;

  private final Registers registers;
  private final double vregVolts;
  private boolean wasAllInternal;
  private boolean wasSaving;
  private long settledPs = NEVER;

  Supply(Registers registers, Circuit circuit, ChipContext context) {
    super(circuit, context.supplies());
    this.registers = registers;
    vregVolts = vregVolts(GRADIENT_PER_CELSIUS, context.conditions().celsius());
  }

  /** Follows the registers after a command. */
  void update(long timePs) {
    if (circuit().slave()) {
      return;
    }
    boolean allInternal = registers.powerControl == ALL_CIRCUITS;
    if ((allInternal && !wasAllInternal) || (wasSaving && !registers.powerSave)) {
      settledPs = timePs + SETTLING_PS;
    }
    wasAllInternal = allInternal;
    wasSaving = registers.powerSave;
  }

  void reset() {
    wasAllInternal = false;
    wasSaving = false;
    settledPs = NEVER;
  }

  @Override
  protected long settledPs() {
    return settledPs;
  }

  @Override
  protected String advise(double volts, long timePs) {
    return new DriveAdvice(this, Supply::gain, this::vevVolts, 0, MOST_ALPHA)
        .toReach(volts, registers.resistorRatio, timePs);
  }

  @Override
  protected int circuitsOn() {
    return registers.powerSave ? 0 : registers.powerControl;
  }

  @Override
  protected double internalGain() {
    return gain(registers.resistorRatio);
  }

  @Override
  protected double vevVolts() {
    return vevVolts(registers.potentiometer);
  }

  private double vevVolts(int setting) {
    return (1 - (MOST_ALPHA - setting) / ALPHA_DIVISOR) * vregVolts;
  }

  private static double gain(int ratio) {
    return LEAST_GAIN + GAIN_STEP * ratio;
  }
}
