package dev.lcdsim.chips.graphic;

import dev.lcdsim.chip.Conditions;
import dev.lcdsim.input.Section;
import dev.lcdsim.supply.Supplies;
import dev.lcdsim.supply.Supply;
import dev.lcdsim.supply.SupplySpec;
import java.util.List;
import java.util.stream.Stream;

/**
 * The analogue wiring around the chip. A zero stands for a part that the board does not have.
 *
 * @param externalGain 1 + Rb/Ra of resistors on VR, with IRS low
 * @param voutKey the VOUT pin that the board supplies, if it does
 * @param externalLevels the board, or a master, supplies V2 to V5 as well as V1
 * @param externalClockHz a steady clock on CL, with CLS low
 * @param clockOnPin the clock is whatever the pin CL gets
 * @param slave M/S is low
 */
public record Circuit(
    double vinVolts,
    int multiplier,
    double externalGain,
    String voutKey,
    double externalVoutVolts,
    double externalV1Volts,
    boolean externalLevels,
    double externalClockHz,
    boolean clockOnPin,
    boolean slave) {
  /** The keys of a board that describe it, given those of the chip's VOUT pins. */
  public static List<String> keys(List<String> vouts) {
    return Stream.of(
            List.of("vin", "multiplier", "ra", "rb"),
            vouts,
            List.of("v1", "external_levels", "external_clock", "clock", "role"))
        .flatMap(List::stream)
        .toList();
  }

  /** Reads a chip's section, and refuses settings that contradict each other. */
  public static Circuit read(Section chip, Conditions conditions, SupplyLimits limits) {
    String vout =
        limits.vouts().stream().filter(chip::has).findFirst().orElse(limits.vouts().get(0));
    boolean externalLevels = chip.flag("external_levels", false);
    if (externalLevels && !chip.has("v1")) {
      throw chip.error("external_levels", "give their highest, v1, too");
    }
    refuseBeside(chip, "v1", vout, "vin", "multiplier", "ra", "rb");
    refuseBeside(chip, vout, "vin", "multiplier");
    refuseBeside(
        chip,
        vout,
        limits.vouts().stream().filter(key -> !key.equals(vout)).toArray(String[]::new));
    boolean slave = chip.choice("role", List.of("master", "slave"), "master").equals("slave");
    boolean steady = chip.has("external_clock");
    boolean external =
        chip.choice(
                "clock", List.of("internal", "external"), slave || steady ? "external" : "internal")
            .equals("external");
    if (!external && (slave || steady)) {
      throw chip.error(
          "clock",
          (slave ? "a slave" : "a chip with external_clock") + " does not use its oscillator");
    } else if (steady && (slave || chip.section("pins").has("CL"))) {
      throw chip.error("external_clock", "it stands in for a wired CL, and only on a master");
    }
    if (slave) {
      refuseOnSlave(chip, vout);
    }
    return new Circuit(
        volts(chip, "vin", conditions.vddVolts()),
        Integer.parseInt(chip.choice("multiplier", limits.multipliers(), "3")),
        gain(chip),
        vout,
        highestVolts(chip, vout),
        highestVolts(chip, "v1"),
        externalLevels || slave,
        chip.hertz("external_clock", 0),
        external && !steady,
        slave);
  }

  public boolean hasExternalV1() {
    return externalV1Volts > 0;
  }

  public boolean hasExternalVout() {
    return externalVoutVolts > 0;
  }

  public boolean hasMultiplier() {
    return !slave && !hasExternalV1() && !hasExternalVout();
  }

  /** VOUT with no load. */
  public double voutVolts() {
    return hasExternalVout() ? externalVoutVolts : multiplier * vinVolts;
  }

  /** What feeds the drive over time: V1 or VOUT from the board, or else the multiplier's VOUT. */
  public Supply input(Supplies supplies) {
    return supplies.of(hasExternalV1() ? "v1" : voutKey, supplies.plain(voutVolts()));
  }

  private static void refuseBeside(Section chip, String supply, String... unused) {
    for (String key : unused) {
      if (chip.has(supply) && chip.has(key)) {
        throw chip.error(
            key, "it has no effect when the board supplies " + supply + "; remove one of the two");
      }
    }
  }

  private static void refuseOnSlave(Section chip, String vout) {
    for (String key : List.of("vin", "multiplier", "ra", "rb", vout)) {
      if (chip.has(key)) {
        throw chip.error(key, "a slave's own supply is off: it takes its master's levels, or v1");
      }
    }
  }

  private static double highestVolts(Section chip, String key) {
    return chip.has(key) ? SupplySpec.read(chip, key).volts() : 0;
  }

  private static double volts(Section chip, String key, double fallback) {
    double volts = chip.volts(key, fallback);
    if (chip.has(key) && volts <= 0) {
      throw chip.error(key, "the supply must be above 0 V");
    }
    return volts;
  }

  private static double gain(Section chip) {
    if (chip.has("ra") != chip.has("rb")) {
      throw chip.error(chip.has("ra") ? "ra" : "rb", "the divider on VR needs both ra and rb");
    } else if (!chip.has("ra")) {
      return 0;
    } else if (chip.ohms("ra") <= 0) {
      throw chip.error("ra", "the resistance must be above 0");
    }
    return 1 + chip.ohms("rb") / chip.ohms("ra");
  }
}
