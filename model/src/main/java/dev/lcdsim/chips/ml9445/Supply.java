package dev.lcdsim.chips.ml9445;

import static dev.lcdsim.rules.Check.NEVER;

import dev.lcdsim.chip.ChipContext;
import dev.lcdsim.chips.graphic.Circuit;
import dev.lcdsim.chips.graphic.DriveAdvice;
import dev.lcdsim.chips.graphic.DriveSupply;
import java.util.StringJoiner;

/** The drive supply: its second multiplier, its equations for V1, and its waking. */
final class Supply extends DriveSupply {
  private static final int SECOND_MULTIPLIER = 0b1000;

  /** The second multiplier doubles VH, which it regulates down from VOUT1. */
  private static final double MOST_VH_VOLTS = 9;

  // The settings of the potentiometer with the coarse steps, which span most.
  private static final int FIRST_COARSE = 0x80;
  private static final int LAST_COARSE = 0xFF;

  private static final double PERCENT = 100;

  private final Registers registers;
  private final double celsius;
  private final long wakingPs;
  private boolean wasSaving;
  private long settledPs = NEVER;

  Supply(Registers registers, Circuit circuit, ChipContext context) {
    super(circuit, context.supplies());
    this.registers = registers;
    celsius = context.conditions().celsius();
    wakingPs = context.checks().limitPs(Limits.WAKING);
  }

  /** The circuits that a value of the power control register turns on, in words. */
  static String names(int circuits) {
    StringJoiner names = new StringJoiner(", ").setEmptyValue("all off");
    addIf(names, circuits & MULTIPLIER, "multiplier 1");
    addIf(names, circuits & SECOND_MULTIPLIER, "multiplier 2");
    addIf(names, circuits & REGULATOR, "regulator");
    addIf(names, circuits & FOLLOWERS, "followers");
    return names.toString();
  }

  /** Follows the registers after a command or a reset. */
  void update(long timePs) {
    if (!isRunning()) {
      settledPs = NEVER;
    } else if (wasSaving) {
      settledPs = timePs + wakingPs;
    }
    wasSaving = registers.powerSave;
  }

  /** The end of the darkness that follows power save. */
  @Override
  protected long settledPs() {
    return settledPs;
  }

  @Override
  protected String advise(double volts, long timePs) {
    return new DriveAdvice(this, Fields::gain, this::vevVolts, FIRST_COARSE, LAST_COARSE)
        .toReach(volts, registers.resistorRatio, timePs);
  }

  @Override
  protected int circuitsOn() {
    return registers.powerSave ? 0 : registers.powerControl;
  }

  @Override
  protected double internalGain() {
    return Fields.gain(registers.resistorRatio);
  }

  @Override
  protected double vevVolts() {
    return vevVolts(registers.potentiometer);
  }

  private double vevVolts(int setting) {
    return (1 - (double) Fields.alpha(setting) / Fields.alphaDivisor(setting))
        * vregVolts(Fields.gradientPercent(registers.gradient) / PERCENT, celsius);
  }

  @Override
  protected double regulatorInputVolts(double voutVolts) {
    boolean doubles =
        (registers.powerControl & SECOND_MULTIPLIER) != 0
            && !circuit().voutKey().equals(Limits.VOUT2);
    return doubles ? 2 * Math.min(voutVolts, MOST_VH_VOLTS) : voutVolts;
  }

  private static void addIf(StringJoiner names, int bit, String name) {
    if (bit != 0) {
      names.add(name);
    }
  }
}
