package bar16;

import static dev.lcdsim.kernel.Time.NS;

import dev.lcdsim.bus.I2cRules;
import dev.lcdsim.rules.Rule;
import java.util.List;

/** The BAR16's table, in nanoseconds, from 2.7 to 5.5 V. */
final class Limits {
  static final I2cRules I2C =
      new I2cRules(
          Rule.minimum("fSCL", "SCL rises → SCL rises", ns(2500)),
          Rule.minimum("tHD_STA", "START → SCL falls", ns(600)),
          Rule.minimum("tLOW", "SCL falls → SCL rises", ns(1300)),
          Rule.minimum("tHIGH", "SCL rises → SCL falls", ns(600)),
          Rule.minimum("tSU_STA", "SCL rises → repeated START", ns(600)),
          Rule.minimum("tHD_DAT", "SCL falls → SDA changes", ns(0)),
          /* dataHoldMax= */ null,
          Rule.minimum("tSU_DAT", "SDA changes → SCL rises", ns(100)),
          Rule.minimum("tSU_STO", "SCL rises → STOP", ns(600)),
          Rule.minimum("tBUF", "STOP → START", ns(1300)),
          Rule.minimum("tVD_ACK", "SCL falls → SCL rises for an ACK", ns(900)).asWarning(),
          Rule.chipTime("twf", "the widest spike that is ignored", ns(50)),
          Rule.maximum("tr", "a line rises from 20% to 80% of VDD", ns(300)),
          Rule.error("Cb", "a bus capacitance above 400 pF"),
          /* maxPicofarads= */ 400);

  static final Rule UPDATE = Rule.minimum("tUPD", "one update of the bar → the next", ns(100_000));

  private Limits() {}

  private static List<Rule.Limit> ns(long limit) {
    return List.of(new Rule.Limit(2.7, 5.5, limit * NS));
  }
}
