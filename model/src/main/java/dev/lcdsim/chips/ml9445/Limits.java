package dev.lcdsim.chips.ml9445;

import static dev.lcdsim.kernel.Time.MS;
import static dev.lcdsim.kernel.Time.NS;

import dev.lcdsim.bus.FourWireBus;
import dev.lcdsim.bus.I2cRules;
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

/** The datasheet's tables. Each figure holds over the whole range of VDD. */
final class Limits {
  static final String VOUT1 = "vout1";
  static final String VOUT2 = "vout2";

  private static final double LEAST_VOLTS = 2.7;
  private static final double MOST_VOLTS = 5.5;
  private static final int I2C_ADDRESS = 0b0110000;

  /** The period of 3.4 MHz, to the nearest picosecond above. */
  private static final long I2C_PERIOD_PS = 294_118;

  private static final ParallelRules INTEL =
      new ParallelRules(
          Rule.minimum("tAW8", "A0 changes to strobe begins", ns(5)),
          Rule.minimum("tAH8", "strobe ends to A0 changes", ns(5)),
          Rule.minimum("tCYC8", "strobe begins to next strobe begins", ns(300)),
          Rule.minimum("tCCLW", "WR low while selected", ns(60)),
          Rule.minimum("tCCLR", "RD low while selected", ns(240)),
          Rule.minimum("tCCHW", "write strobe ends to next strobe begins", ns(60)),
          Rule.minimum("tCCHR", "read strobe ends to next strobe begins", ns(60)),
          Rule.minimum("tDS8", "DB changes to write strobe ends", ns(40)),
          Rule.minimum("tDH8", "write strobe ends to DB changes", ns(15)),
          Rule.chipTime("tACC8", "read strobe begins to DB valid", ns(240)),
          Rule.chipTime("tOH8", "read strobe ends to DB no longer valid", ns(10)),
          Rule.chipTime("tOH8_max", "read strobe ends to DB released", ns(100)));

  private static final ParallelRules MOTOROLA =
      new ParallelRules(
          Rule.minimum("tAW6", "A0 or RW changes to strobe begins", ns(5)),
          Rule.minimum("tAH6", "strobe ends to A0 or RW changes", ns(5)),
          Rule.minimum("tCYC6", "strobe begins to next strobe begins", ns(300)),
          Rule.minimum("tEWHW", "E high while selected, in a write", ns(60)),
          Rule.minimum("tEWHR", "E high while selected, in a read", ns(240)),
          Rule.minimum("tEWLW", "write strobe ends to next strobe begins", ns(60)),
          Rule.minimum("tEWLR", "read strobe ends to next strobe begins", ns(60)),
          Rule.minimum("tDS6", "DB changes to write strobe ends", ns(40)),
          Rule.minimum("tDH6", "write strobe ends to DB changes", ns(15)),
          Rule.chipTime("tACC6", "read strobe begins to DB valid", ns(240)),
          Rule.chipTime("tOH6", "read strobe ends to DB no longer valid", ns(10)),
          Rule.chipTime("tOH6_max", "read strobe ends to DB released", ns(100)));

  private static final FourWireBus.Rules SERIAL =
      new FourWireBus.Rules(
          new SerialClock.Rules(
              Rule.minimum("tSCYC", "SCL rises to SCL rises", ns(250)),
              Rule.minimum("tSHW", "SCL high", ns(100)),
              Rule.minimum("tSLW", "SCL low", ns(100)),
              Rule.minimum("tSDS", "SI changes to SCL rises", ns(100)),
              Rule.minimum("tSDH", "SCL rises to SI changes", ns(100))),
          Rule.minimum("tSAS", "A0 changes to eighth rise of SCL", ns(150)),
          Rule.minimum("tSAH", "eighth rise of SCL to A0 changes", ns(150)),
          Rule.minimum("tCSS", "selected to first rise of SCL", ns(150)),
          Rule.minimum("tCSH", "last rise of SCL to deselected", ns(150)));

  private static final I2cRules I2C =
      new I2cRules(
          Rule.minimum("fSCL", "SCL rises to SCL rises: 3.4 MHz at most", ps(I2C_PERIOD_PS)),
          Rule.minimum("tHD_STA", "START to SCL falls", ns(160)),
          Rule.minimum("tLOW", "SCL low", ns(160)),
          Rule.minimum("tHIGH", "SCL high", ns(60)),
          Rule.minimum("tSU_STA", "SCL rises to repeated START", ns(160)),
          Rule.minimum("tHD_DAT", "SCL falls to SDA changes", ns(0)),
          Rule.maximum("tHD_DAT_max", "SCL falls to SDA changes", ns(70)).asWarning(),
          Rule.minimum("tSU_DAT", "SDA changes to SCL rises", ns(10)),
          Rule.minimum("tSU_STO", "SCL rises to STOP", ns(160)),
          Rule.minimum("tBUF", "STOP to START", ns(160)),
          Rule.minimum("tVD_ACK", "SCL low before the chip's ACK", ns(240)).asWarning(),
          Rule.chipTime("twf", "the widest pulse on SCL or SDA that is ignored", ns(10)),
          Rule.maximum("tr", "SCL or SDA rises, given a pull-up and a capacitance", ns(100)),
          Rule.error("Cb", "a bus capacitance above 100 pF"),
          /* maxPicofarads= */ 100);

  private static final ResetPin.Rules RESET =
      new ResetPin.Rules(
          Rule.minimum("tRW1", "RES low", ns(1000)),
          Rule.chipTime("tR", "RES rises to reset over; an access before that is busy", ns(1000)),
          Rule.chipTime("tRW2", "the widest low pulse on RES that is ignored", ns(50)));

  static final SupplyLimits SUPPLY =
      new SupplyLimits(
          new OperatingRange("VDD", LEAST_VOLTS, MOST_VOLTS, "V"),
          Map.of(
              2, new OperatingRange("VIN of the two-times multiplier", 3, 5.5, "V"),
              3, new OperatingRange("VIN of the three-times multiplier", 2.7, 5.5, "V"),
              4, new OperatingRange("VIN of the four-times multiplier", 2.7, 4.625, "V"),
              5, new OperatingRange("VIN of the five-times multiplier", 2.7, 3.7, "V")),
          List.of(VOUT1, VOUT2),
          new OperatingRange("VOUT", 6, 18.5, "V"),
          new OperatingRange("V1", 6, 18.5, "V"),
          new OperatingRange("the temperature", -40, 105, "°C"));

  static final PowerSequence.Rules POWER_CONTROL =
      new PowerSequence.Rules(
          Rule.maximum(
                  "power-control-delay",
                  "RES rises, or power save ends, to the first power control set",
                  ps(5 * MS))
              .asWarning(),
          Rule.warning(
              "power-combination", "power control other than 00H, 01H, 03H, 07H, 0BH or 0FH"),
          Set.of(0b0000, 0b0001, 0b0011, 0b0111, 0b1011, 0b1111),
          "go straight to 0FH or 07H, or to 0BH, 03H, 01H or 00H with an external supply");

  static final Rule SETTLING =
      Rule.minimum(
              "settling",
              "power control starts the drive supply to display on",
              ps(DriveSupply.SETTLING_PS))
          .asWarning();
  static final Rule POWER_OFF =
      Rule.warning(
          "power-off",
          "VDD is cut after the drive supply ran, with no power save and discharge first");
  static final Rule DISCHARGE =
      Rule.error("discharge", "discharge is on while something else supplies V1");

  static final Rule EXTERNAL_CLOCK =
      Rule.minimum("fEXT", "CL rises to CL rises: 250 kHz at most", ns(4000));
  static final Rule FR_DELAY = Rule.chipTime("tDFR", "CL rises to FR changes", ns(80));
  static final Rule WAKING =
      Rule.chipTime(
          "waking",
          "power save ends to the panel showing, on the chip's own supply",
          ps(DriveSupply.SETTLING_PS));
  static final Rule SENSOR_SETUP =
      Rule.chipTime("tSEN", "temperature sensor on to SVD2 valid", ps(100 * MS));

  static final MpuInterface MPU =
      new MpuInterface(
          INTEL,
          MOTOROLA,
          SERIAL,
          new MpuInterface.I2c(I2C_ADDRESS, I2C),
          RESET,
          List.of(
              CommonRules.SUPPLY_RANGE,
              SupplyOrder.RULE,
              POWER_CONTROL.delay(),
              POWER_CONTROL.combination(),
              SETTLING,
              SupplyChecks.HEADROOM,
              DISCHARGE,
              POWER_OFF,
              EXTERNAL_CLOCK,
              DriveRules.DC_DRIVE,
              DriveRules.NO_CLOCK,
              DriveRules.OUT_OF_STEP,
              FR_DELAY,
              WAKING,
              SENSOR_SETUP,
              Rule.notChecked("tr", "rise time of an input, at most", ns(15)),
              Rule.notChecked(
                  "tf", "fall time of an input, at most; 100 ns on SCL and SDA of I²C", ns(15))));

  private Limits() {}

  private static List<Rule.Limit> ns(long limit) {
    return ps(limit * NS);
  }

  private static List<Rule.Limit> ps(long limit) {
    return List.of(new Rule.Limit(LEAST_VOLTS, MOST_VOLTS, limit));
  }
}
