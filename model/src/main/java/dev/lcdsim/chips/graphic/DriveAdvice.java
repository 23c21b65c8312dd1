package dev.lcdsim.chips.graphic;

import dev.lcdsim.rules.Hex;
import java.util.Comparator;
import java.util.Locale;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Tells firmware how to get a V1.
 *
 * @param gain 1 + Rb/Ra of the internal resistors, by resistor ratio
 * @param vevVolts by the potentiometer's setting, from its first to its last
 */
public record DriveAdvice(
    DriveSupply supply,
    IntToDoubleFunction gain,
    IntToDoubleFunction vevVolts,
    int firstSetting,
    int lastSetting) {
  private static final int MOST_RATIO = 7;
  private static final int RATIO_COMMAND = 0x20;
  private static final double NEAR_ENOUGH = 0.02;

  /** Picks the ratio that leaves the potentiometer most room either way. */
  public String toReach(double volts, int ratioNow, long timePs) {
    String goal = String.format(Locale.ROOT, "to about %.1f V: ", volts);
    Circuit circuit = supply.circuit();
    if (circuit.hasExternalV1()) {
      return goal + "change the V1 that the board supplies";
    } else if (!circuit.slave() && volts > supply.mostVolts(timePs)) {
      return goal
          + String.format(
              Locale.ROOT, "VOUT allows only %.1f V, so raise that", supply.mostVolts(timePs));
    }
    double middleVolts = vevVolts.applyAsDouble((firstSetting + lastSetting) / 2);
    int ratio = nearest(0, MOST_RATIO, gain, volts / middleVolts);
    boolean external = circuit.externalGain() > 0;
    double wantedVev = volts / (external ? circuit.externalGain() : gain.applyAsDouble(ratio));
    int setting = nearest(firstSetting, lastSetting, vevVolts, wantedVev);
    if (Math.abs(vevVolts.applyAsDouble(setting) / wantedVev - 1) > NEAR_ENOUGH) {
      return goal + "the potentiometer cannot reach that; try another bias, or other resistors";
    }
    String potentiometer = "the potentiometer to " + Hex.of(setting);
    return external
        ? goal + "set " + potentiometer
        : "%sset the resistor ratio to %d (%s; it is %d) and %s"
            .formatted(goal, ratio, Hex.of(RATIO_COMMAND + ratio), ratioNow, potentiometer);
  }

  private static int nearest(int first, int last, IntToDoubleFunction value, double wanted) {
    return IntStream.rangeClosed(first, last)
        .boxed()
        .min(Comparator.comparingDouble(i -> Math.abs(value.applyAsDouble(i) - wanted)))
        .orElseThrow();
  }
}
