package dev.lcdsim.chips.ml9489;

import static dev.lcdsim.kernel.Time.MS;
import static dev.lcdsim.kernel.Time.NS;
import static dev.lcdsim.kernel.Time.US;

import dev.lcdsim.bus.I2cRules;
import dev.lcdsim.bus.SerialClock;
import dev.lcdsim.bus.ThreeWireRules;
import dev.lcdsim.chip.OperatingRange;
import dev.lcdsim.chips.segment.SegmentDrivers;
import dev.lcdsim.drive.DriveRules;
import dev.lcdsim.rules.CommonRules;
import dev.lcdsim.rules.Rule;
import java.util.List;
import java.util.stream.Stream;

/** The datasheet's tables. Every figure holds over the whole range of VDD. */
final class Limits {
  static final OperatingRange VDD = new OperatingRange("VDD", 2.7, 5.5, "V");
  static final OperatingRange VLCD = new OperatingRange("VLCD", 4.5, 5.5, "V");
  static final OperatingRange TEMPERATURE = new OperatingRange("the temperature", -40, 105, "°C");
  static final OperatingRange RF_KOHM = new OperatingRange("Rf", 423, 517, "kΩ");
  static final OperatingRange OSC_HZ = new OperatingRange("the clock on OSC1", 0, 10_000, "Hz");
  static final int MOST_CHIPS = 8;

  private static final Rule CLOCK_WIDTH =
      Rule.minimum("tWCP2", "CLOCK high, and CLOCK low", always(100 * NS));

  static final ThreeWireRules SERIAL =
      new ThreeWireRules(
          new SerialClock.Rules(
              Rule.minimum("fCP2", "CLOCK rises to CLOCK rises (1 MHz)", always(US)),
              CLOCK_WIDTH,
              CLOCK_WIDTH,
              Rule.minimum("tSU", "DATA changes to CLOCK rises", always(50 * NS)),
              Rule.minimum("tHD", "CLOCK rises to DATA changes", always(50 * NS))),
          /* longestPeriod= */ null,
          Rule.minimum("tWLD", "LOAD high", always(100 * NS)),
          Rule.minimum("tCL", "last rise of CLOCK to LOAD rises", always(100 * NS)),
          Rule.minimum("tLC", "LOAD falls to next rise of CLOCK", always(100 * NS)));

  static final I2cRules I2C =
      new I2cRules(
          Rule.minimum("fSCL", "SCL rises to SCL rises (400 kHz)", always(2500 * NS)),
          Rule.minimum("tHD_STA", "START to SCL falls", always(600 * NS)),
          Rule.minimum("tLOW", "SCL low", always(1300 * NS)),
          Rule.minimum("tHIGH", "SCL high", always(600 * NS)),
          Rule.minimum("tSU_STA", "SCL rises to repeated START", always(600 * NS)),
          Rule.minimum("tHD_DAT", "SCL falls to SDA changes", always(0)),
          /* dataHoldMax= */ null,
          Rule.minimum("tSU_DAT", "SDA changes to SCL rises", always(200 * NS)),
          Rule.minimum("tSU_STO", "SCL rises to STOP", always(600 * NS)),
          Rule.minimum("tBUF", "STOP to START", always(1300 * NS)),
          Rule.minimum("tVD_ACK", "SCL falls to SCL rises for an ACK", always(1200 * NS))
              .asWarning(),
          Rule.chipTime("twf", "the widest spike that is ignored", always(50 * NS)),
          Rule.maximum("tir", "a line rises from 20% to 80% of VDD", always(100 * NS)).asWarning(),
          Rule.error("Cb", "a bus capacitance above 400 pF"),
          /* maxPicofarads= */ 400);

  static final Rule OSC_PERIOD =
      Rule.minimum("fCP1", "OSC1 rises to OSC1 rises (10 kHz)", always(100 * US));
  static final Rule OSC_WIDTH = Rule.minimum("tWCP1", "OSC1 high, and OSC1 low", always(40 * US));
  static final Rule SHORTEST_RISE =
      Rule.minimum("t2", "VDD leaves 0 V to VDD reaches 2.7 V, for the POC", always(100 * US));
  static final Rule LONGEST_RISE =
      Rule.maximum("t2_max", "VDD leaves 0 V to VDD reaches 2.7 V, for the POC", always(500 * MS));
  static final Rule OFF_TIME =
      Rule.minimum("t3", "VDD at 0 V before it comes back, for the POC", always(100 * MS));
  static final Rule RESET_HOLD =
      Rule.minimum("t4", "RESETB low with VDD at 2.7 V or more", always(200 * NS));
  static final Rule DISABLED_COMMAND =
      Rule.warning("disabled-command", "command F0, which does nothing");
  static final Rule CASCADE =
      Rule.error("cascade", "a slave with another bias than its master, or a ninth chip");

  private static final List<Rule> ON_EVERY_BUS =
      List.of(
          OSC_PERIOD,
          OSC_WIDTH,
          SHORTEST_RISE,
          LONGEST_RISE,
          OFF_TIME,
          RESET_HOLD,
          CommonRules.ADDRESS_RANGE,
          DISABLED_COMMAND,
          CASCADE,
          DriveRules.NO_CLOCK,
          DriveRules.OUT_OF_STEP,
          Rule.notChecked("tOSC", "rise and fall time of OSC1, at most", always(2 * US)));

  static final List<Rule> SERIAL_TABLE =
      table(
          SERIAL.rows(),
          List.of(
              CommonRules.FORBIDDEN_VALUE,
              Rule.notChecked("tsr", "rise time of an input, at most", always(10 * NS)),
              Rule.notChecked("tsf", "fall time of an input, at most", always(10 * NS))));

  static final List<Rule> I2C_TABLE =
      table(
          Stream.concat(I2C.rows().stream(), I2cRules.COMMON.stream()).toList(),
          List.of(Rule.notChecked("tif", "fall time of SCL and SDA, at most", always(100 * NS))));

  private Limits() {}

  static OperatingRange vddUnder(double vlcdVolts) {
    return new OperatingRange("VDD, which may not exceed VLCD,", VDD.least(), vlcdVolts, "V");
  }

  private static List<Rule> table(List<Rule> bus, List<Rule> rest) {
    return Stream.of(bus, ON_EVERY_BUS, SegmentDrivers.RULES, rest).flatMap(List::stream).toList();
  }

  private static List<Rule.Limit> always(long ps) {
    return List.of(new Rule.Limit(VDD.least(), VDD.most(), ps));
  }
}
