package dev.lcdsim.chips.ml9044;

import dev.lcdsim.chip.OperatingRange;
import dev.lcdsim.input.Section;
import dev.lcdsim.rules.Check;
import dev.lcdsim.rules.Hex;
import dev.lcdsim.supply.SupplySpec;
import java.util.Locale;
import java.util.Optional;

/**
 * Where the drive voltage comes from. Voltages are measured down from VDD.
 *
 * @param volts at V5IN, or at V5 where the contrast circuit is bypassed
 */
record LcdSupply(double vddVolts, double volts, boolean multiplied, boolean contrastCircuit) {
  static final String SUPPLY = "vlcd";
  static final String VIN = "vin";
  static final String CONTRAST_CIRCUIT = "contrast_circuit";

  private static final int MULTIPLIER = 2;

  static LcdSupply read(Section settings, double vddVolts) {
    boolean contrastCircuit = settings.flag(CONTRAST_CIRCUIT, true);
    if (!settings.has(VIN)) {
      double volts =
          settings.isSection(SUPPLY)
              ? SupplySpec.read(settings, SUPPLY).volts()
              : settings.volts(SUPPLY, vddVolts);
      if (volts <= 0) {
        throw settings.error(SUPPLY, "it is measured down from VDD, and must be above 0 V");
      }
      return new LcdSupply(vddVolts, volts, false, contrastCircuit);
    } else if (settings.has(SUPPLY)) {
      throw settings.error(SUPPLY, "with 'vin' the multiplier makes the supply; give only one");
    } else if (!contrastCircuit) {
      throw settings.error(CONTRAST_CIRCUIT, "the multiplier always feeds the contrast circuit");
    } else if (settings.volts(VIN) >= vddVolts) {
      throw settings.error(VIN, "the multiplier doubles VDD - VIN, so VIN must be below VDD");
    }
    return new LcdSupply(vddVolts, MULTIPLIER * (vddVolts - settings.volts(VIN)), true, true);
  }

  /** The VDD that keeps the multiplier's input in range, or a drive voltage that is VDD itself. */
  static Optional<OperatingRange> wiredVdd(Section settings) {
    if (!settings.has(VIN)) {
      return settings.has(SUPPLY) ? Optional.empty() : Optional.of(Limits.DRIVE);
    }
    double vin = settings.volts(VIN);
    double least = Math.max(vin + Limits.MULTIPLIER_INPUT.least(), MULTIPLIER * vin);
    return Optional.of(new OperatingRange("VDD", least, vin + Limits.MULTIPLIER_INPUT.most(), "V"));
  }

  /** The datasheet gives no range, so it is a line from the least drive voltage to the supply. */
  double driveVolts(int contrast) {
    double spanVolts = contrastCircuit ? Math.max(0, volts - Limits.DRIVE.least()) : 0;
    return volts - spanVolts * (Registers.MOST_CONTRAST - contrast) / Registers.MOST_CONTRAST;
  }

  /** How to get a drive voltage. */
  String advise(double wantedVolts) {
    String goal = String.format(Locale.ROOT, "to about %.1f V: ", wantedVolts);
    if (wantedVolts < driveVolts(0) || wantedVolts >= volts) {
      return goal + "the contrast data cannot reach that, so change the board's LCD supply";
    }
    double share = (wantedVolts - driveVolts(0)) / (volts - driveVolts(0));
    return goal
        + "write contrast data "
        + Hex.of((int) Math.round(share * Registers.MOST_CONTRAST));
  }

  /**
   * The share of the drive voltage that is there at one moment.
   *
   * @param inputVolts the LCD supply at that moment, or with the multiplier VDD
   */
  double share(double inputVolts) {
    return multiplied
        ? Math.max(0, 1 - MULTIPLIER * (vddVolts - inputVolts) / volts)
        : inputVolts / volts;
  }

  /** Judges what is wrong from power-on: the multiplier's input, or too high a supply. */
  void judgeInput(Check check, long timePs) {
    double inputVolts = volts / MULTIPLIER;
    if (!multiplied) {
      if (volts > Limits.DRIVE.most()) {
        judgeVolts(check, timePs);
      }
    } else if (!Limits.MULTIPLIER_INPUT.judge(check, timePs, inputVolts)) {
      new OperatingRange("VIN", 0, vddVolts / MULTIPLIER, "V")
          .judge(check, timePs, vddVolts - inputVolts);
    }
  }

  /**
   * Too low a supply matters once the display is on. The multiplier's output is in range whenever
   * its input is.
   */
  void judgeDrive(Check check, long timePs) {
    if (!multiplied && volts <= Limits.DRIVE.most()) {
      judgeVolts(check, timePs);
    }
  }

  /** The finding for a VDD out of range stands for an LCD supply that is VDD too. */
  private void judgeVolts(Check check, long timePs) {
    if (volts != vddVolts) {
      Limits.DRIVE.judge(check, timePs, volts);
    } else if (Limits.VDD.contains(vddVolts)) {
      String advice = "it is vdd unless the board gives the key " + SUPPLY + " or " + VIN;
      Limits.DRIVE.judge(check, timePs, volts, advice);
    }
  }
}
