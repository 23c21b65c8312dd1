package dev.lcdsim.chips.ml9059;

import static dev.lcdsim.kernel.Time.MS;
import static dev.lcdsim.kernel.Time.NS;

import dev.lcdsim.bus.FourWireBus;
import dev.lcdsim.bus.ParallelRules;
import dev.lcdsim.bus.SerialClock;
import dev.lcdsim.chip.OperatingRange;
import dev.lcdsim.chips.graphic.DriveSupply;
import dev.lcdsim.chips.graphic.MpuInterface;
import dev.lcdsim.chips.graphic.PowerSequence;
import dev.lcdsim.chips.graphic.ResetPin;
import dev.lcdsim.chips.graphic.SupplyChecks;
import dev.lcdsim.chips.graphic.SupplyLimits;
import dev.lcdsim.chips.graphic.SupplyOrder;
import dev.lcdsim.drive.DriveRules;
import dev.lcdsim.rules.CommonRules;
import dev.lcdsim.rules.Rule;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The datasheet's tables. Each pair of figures is in ns: from 4.5 V up, then from 4.5 V down. */
final class Limits {
  private static final double LEAST_VOLTS = 3.7;
  private static final double SPLIT_VOLTS = 4.5;
  private static final double MOST_VOLTS = 5.5;

  private static final ParallelRules INTEL =
      new ParallelRules(
          Rule.minimum("tAW8", "A0 changes to strobe begins", ns(5, 5)),
          Rule.minimum("tAH8", "strobe ends to A0 changes", ns(5, 5)),
          Rule.minimum("tCYC8", "strobe begins to next strobe begins", ns(166, 300)),
          Rule.minimum("tCCLW", "WR low while selected", ns(30, 60)),
          Rule.minimum("tCCLR", "RD low while selected", ns(70, 120)),
          Rule.minimum("tCCHW", "write strobe ends to next strobe begins", ns(55, 60)),
          Rule.minimum("tCCHR", "read strobe ends to next strobe begins", ns(55, 60)),
          Rule.minimum("tDS8", "DB changes to write strobe ends", ns(30, 40)),
          Rule.minimum("tDH8", "write strobe ends to DB changes", ns(10, 15)),
          Rule.chipTime("tACC8", "read strobe begins to DB valid", ns(70, 140)),
          Rule.chipTime("tOH8", "read strobe ends to DB no longer valid", ns(5, 10)),
          Rule.chipTime("tOH8_max", "read strobe ends to DB released", ns(50, 100)));

  private static final ParallelRules MOTOROLA =
      new ParallelRules(
          Rule.minimum("tAW6", "A0 or RW changes to strobe begins", ns(5, 5)),
          Rule.minimum("tAH6", "strobe ends to A0 or RW changes", ns(5, 5)),
          Rule.minimum("tCYC6", "strobe begins to next strobe begins", ns(166, 300)),
          Rule.minimum("tEWHW", "E high while selected, in a write", ns(30, 60)),
          Rule.minimum("tEWHR", "E high while selected, in a read", ns(70, 120)),
          Rule.minimum("tEWLW", "write strobe ends to next strobe begins", ns(60, 60)),
          Rule.minimum("tEWLR", "read strobe ends to next strobe begins", ns(60, 60)),
          Rule.minimum("tDS6", "DB changes to write strobe ends", ns(30, 40)),
          Rule.minimum("tDH6", "write strobe ends to DB changes", ns(10, 15)),
          Rule.chipTime("tACC6", "read strobe begins to DB valid", ns(70, 140)),
          Rule.chipTime("tOH6", "read strobe ends to DB no longer valid", ns(10, 10)),
          Rule.chipTime("tOH6_max", "read strobe ends to DB released", ns(50, 100)));

  private static final FourWireBus.Rules SERIAL =
      new FourWireBus.Rules(
          new SerialClock.Rules(
              Rule.minimum("tSCYC", "SCL rises to SCL rises", ns(200, 250)),
              Rule.minimum("tSHW", "SCL high", ns(75, 100)),
              Rule.minimum("tSLW", "SCL low", ns(75, 100)),
              Rule.minimum("tSDS", "SI changes to SCL rises", ns(50, 100)),
              Rule.minimum("tSDH", "SCL rises to SI changes", ns(50, 100))),
          Rule.minimum("tSAS", "A0 changes to eighth rise of SCL", ns(50, 150)),
          Rule.minimum("tSAH", "eighth rise of SCL to A0 changes", ns(100, 150)),
          Rule.minimum("tCSS", "selected to first rise of SCL", ns(100, 150)),
          Rule.minimum("tCSH", "last rise of SCL to deselected", ns(100, 150)));

  private static final ResetPin.Rules RESET =
      new ResetPin.Rules(
          Rule.minimum("tRW", "RES low", ns(500, 1000)),
          Rule.chipTime(
              "tR", "RES rises to reset over; an access before that is busy", ns(500, 1000)),
          /* noise= */ null);

  private static final OperatingRange VIN = new OperatingRange("VIN", LEAST_VOLTS, MOST_VOLTS, "V");

  static final SupplyLimits SUPPLY =
      new SupplyLimits(
          new OperatingRange("VDD", LEAST_VOLTS, MOST_VOLTS, "V"),
          Map.of(
              2,
              VIN,
              3,
              VIN,
              4,
              new OperatingRange("VIN of the four-times multiplier", LEAST_VOLTS, 4.5, "V")),
          List.of("vout"),
          new OperatingRange("VOUT", 6, 18, "V"),
          new OperatingRange("V1", 6, 18, "V"),
          new OperatingRange("the temperature", -40, 85, "°C"));
  static final OperatingRange CLOCK_KHZ = new OperatingRange("the clock on CL", 14, 20, "kHz");

  static final Rule EXTERNAL_CLOCK = Rule.error("fEXT", "an external clock outside 14 to 20 kHz");
  static final PowerSequence.Rules POWER_CONTROL =
      new PowerSequence.Rules(
          Rule.maximum(
                  "power-control-delay",
                  "RES rises, or power save ends, to the first power control set",
                  always(5 * MS))
              .asWarning(),
          Rule.warning("power-combination", "power control other than 28H, 29H, 2BH or 2FH"),
          Set.of(0b000, 0b001, 0b011, 0b111),
          "go straight to 2FH, or to 2BH, 29H or 28H with an external supply");

  static final Rule LINE_REVERSAL =
      Rule.error("line-reversal", "line reversal drive on a chip of a cascade");
  static final Rule POWER_OFF =
      Rule.warning("power-off", "VDD is cut while the drive supply runs, with no power save first");
  static final Rule EXTERNAL_SUPPLY =
      Rule.error("external-supply", "the board's V1 first comes on while RES is not low");
  static final Rule FR_DELAY = Rule.chipTime("tDFR", "CL rises to FR changes", ns(40, 80));

  static final MpuInterface MPU =
      new MpuInterface(
          INTEL,
          MOTOROLA,
          SERIAL,
          /* i2c= */ null,
          RESET,
          List.of(
              CommonRules.SUPPLY_RANGE,
              SupplyOrder.RULE,
              EXTERNAL_CLOCK,
              POWER_CONTROL.delay(),
              POWER_CONTROL.combination(),
              SupplyChecks.HEADROOM,
              POWER_OFF,
              EXTERNAL_SUPPLY,
              LINE_REVERSAL,
              DriveRules.DC_DRIVE,
              DriveRules.NO_CLOCK,
              DriveRules.OUT_OF_STEP,
              FR_DELAY,
              Rule.chipTime(
                  "settling",
                  "command 2FH, or power save ends, to the panel showing",
                  always(DriveSupply.SETTLING_PS)),
              Rule.notChecked("tr", "rise time of an input, at most", always(15 * NS)),
              Rule.notChecked("tf", "fall time of an input, at most", always(15 * NS))));

  private Limits() {}

  private static List<Rule.Limit> ns(long highSupply, long lowSupply) {
    return List.of(
        new Rule.Limit(SPLIT_VOLTS, MOST_VOLTS, highSupply * NS),
        new Rule.Limit(LEAST_VOLTS, SPLIT_VOLTS, lowSupply * NS));
  }

  private static List<Rule.Limit> always(long ps) {
    return List.of(new Rule.Limit(LEAST_VOLTS, MOST_VOLTS, ps));
  }
}
