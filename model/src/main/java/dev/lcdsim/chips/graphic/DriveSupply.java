package dev.lcdsim.chips.graphic;

import dev.lcdsim.kernel.Time;
import dev.lcdsim.supply.Supplies;
import dev.lcdsim.supply.Supply;

/** A graphic chip's multiplier, regulator and followers. The chip adds its registers. */
public abstract class DriveSupply {
  /** How long the supply may take to come up. */
  public static final long SETTLING_PS = 300 * Time.MS;

  // The bits of the power control register.
  protected static final int MULTIPLIER = 0b100;
  protected static final int REGULATOR = 0b010;
  protected static final int FOLLOWERS = 0b001;

  /** Vot1: how far below its input the regulator's output must stay. */
  private static final double DROPOUT_VOLTS = 0.6;

  private static final double VREG_VOLTS = 3;
  private static final double VREG_CELSIUS = 25;

  private final Circuit circuit;
  private final Supply input;

  protected DriveSupply(Circuit circuit, Supplies supplies) {
    this.circuit = circuit;
    input = circuit.input(supplies);
  }

  /** The end of the last spell of darkness. */
  protected abstract long settledPs();

  /** Tells firmware how to get a V1. */
  protected abstract String advise(double wantedVolts, long timePs);

  /** The bits of power control whose circuits are on: none in power save. */
  protected abstract int circuitsOn();

  /** 1 + Rb/Ra of the internal resistors. */
  protected abstract double internalGain();

  /** VEV: what the potentiometer leaves of VREG. */
  protected abstract double vevVolts();

  /** What the regulator gets of the multiplier's or the board's VOUT. */
  protected double regulatorInputVolts(double voutVolts) {
    return voutVolts;
  }

  /** VREG at a temperature, given its relative change for each degree. */
  protected static double vregVolts(double gradient, double celsius) {
    return VREG_VOLTS * (1 + gradient * (celsius - VREG_CELSIUS));
  }

  public final Circuit circuit() {
    return circuit;
  }

  /** As {@link Circuit#input}. */
  public final Supply input() {
    return input;
  }

  /** V1 as the registers set it, whether or not VOUT can deliver it; or as the board has it. */
  public final double v1Volts() {
    if (circuit.hasExternalV1()) {
      return circuit.externalV1Volts();
    }
    return (circuit.externalGain() > 0 ? circuit.externalGain() : internalGain()) * vevVolts();
  }

  /** The regulator's input, with no load. */
  public final double voutVolts() {
    return regulatorInputVolts(circuit.voutVolts());
  }

  /** V1 as it really is: no higher than what feeds it. */
  public final double deliveredVolts(long timePs) {
    if (!hasLevels()) {
      return 0;
    } else if (circuit.hasExternalV1()) {
      return input.voltsAt(timePs);
    } else if (circuit.slave()) {
      // A slave whose master is not on the board is taken to get the V1 that its registers set.
      return v1Volts();
    }
    return Math.max(0, Math.min(v1Volts(), mostVolts(timePs)));
  }

  /** The highest V1 that the regulator can deliver. */
  final double mostVolts(long timePs) {
    return regulatorInputVolts(input.voltsAt(timePs)) - DROPOUT_VOLTS;
  }

  /** Whether any of the chip's own circuits is on. */
  public final boolean isRunning() {
    return !circuit.slave() && circuitsOn() != 0;
  }

  /** Whether something generates all of V1 to V5. */
  public final boolean hasLevels() {
    return circuit.externalLevels()
        || (runs(FOLLOWERS) && (isRegulating() || circuit.hasExternalV1()));
  }

  final boolean isMultiplying() {
    return circuit.hasMultiplier() && runs(MULTIPLIER);
  }

  /** Whether the chip is generating V1. */
  final boolean isRegulating() {
    return runs(REGULATOR) && (isMultiplying() || circuit.hasExternalVout());
  }

  private boolean runs(int part) {
    return (circuitsOn() & part) != 0;
  }
}
