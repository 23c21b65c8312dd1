package dev.lcdsim.chips.ml9475;

import static dev.lcdsim.kernel.Time.NS;
import static dev.lcdsim.kernel.Time.US;

import dev.lcdsim.bus.SerialClock;
import dev.lcdsim.bus.ThreeWireRules;
import dev.lcdsim.chip.OperatingRange;
import dev.lcdsim.chips.segment.SegmentDrivers;
import dev.lcdsim.rules.Rule;
import java.util.List;
import java.util.stream.Stream;

/** The datasheet's tables. Every figure holds over both ranges of LVDD. */
final class Limits {
  static final OperatingRange LOW_LVDD = new OperatingRange("LVDD", 2.7, 3.6, "V");
  static final OperatingRange HIGH_LVDD = new OperatingRange("LVDD", 4.5, 5.5, "V");
  static final OperatingRange DVDD = new OperatingRange("DVDD", 3.5, 5.5, "V");
  static final OperatingRange TEMPERATURE = new OperatingRange("the temperature", -40, 105, "°C");
  static final OperatingRange RO_KOHM = new OperatingRange("RO", 20, 82, "kΩ");
  static final OperatingRange CO_NF = new OperatingRange("CO", 10, 47, "nF");
  static final OperatingRange OSC_HZ = new OperatingRange("the clock on OSC", 500, 10_000, "Hz");

  private static final Rule CLOCK_WIDTH =
      Rule.minimum("tWCP", "CLOCK high, and CLOCK low", always(70 * NS));

  static final ThreeWireRules SERIAL =
      new ThreeWireRules(
          new SerialClock.Rules(
              Rule.minimum("fCP", "CLOCK rises to CLOCK rises (2 MHz)", always(500 * NS)),
              CLOCK_WIDTH,
              CLOCK_WIDTH,
              Rule.minimum("tDSU", "DATA_IN changes to CLOCK rises", always(50 * NS)),
              Rule.minimum("tDHD", "CLOCK rises to DATA_IN changes", always(50 * NS))),
          Rule.maximum(
                  "fCP_min", "CLOCK rises to CLOCK rises in a frame (10 kHz)", always(100 * US))
              .asWarning(),
          Rule.minimum("tWLD", "LOAD high", always(100 * NS)),
          Rule.minimum("tCL", "last rise of CLOCK to LOAD rises", always(100 * NS)),
          Rule.minimum("tLC", "LOAD falls to next rise of CLOCK", always(100 * NS)));

  static final Rule OSC_FREQUENCY = Rule.error("fOSC", "an external clock outside 0.5 to 10 kHz");
  static final Rule OSC_HIGH = Rule.minimum("tWHOSC", "OSC high", always(4 * US));
  static final Rule OSC_LOW = Rule.minimum("tWLOSC", "OSC low", always(4 * US));
  static final Rule RESET_HOLD = Rule.minimum("t1", "LVDD reaches 2.7 V to RESET rises", always(0));
  static final Rule DISABLED_COMMAND =
      Rule.warning("disabled-command", "a command that is listed as disabled, and does nothing");

  static final List<Rule> TABLE =
      Stream.of(
              SERIAL.rows(),
              List.of(OSC_FREQUENCY, OSC_HIGH, OSC_LOW, RESET_HOLD, DISABLED_COMMAND),
              SegmentDrivers.RULES,
              List.of(
                  Rule.notChecked("tr", "rise time of CLOCK, at most", always(3 * US)),
                  Rule.notChecked("tf", "fall time of CLOCK, at most", always(3 * US)),
                  Rule.notChecked("trOSC", "rise time of OSC, at most", always(US)),
                  Rule.notChecked("tfOSC", "fall time of OSC, at most", always(US))))
          .flatMap(List::stream)
          .toList();

  private Limits() {}

  private static List<Rule.Limit> always(long ps) {
    return List.of(
        new Rule.Limit(HIGH_LVDD.least(), HIGH_LVDD.most(), ps),
        new Rule.Limit(LOW_LVDD.least(), LOW_LVDD.most(), ps));
  }
}
