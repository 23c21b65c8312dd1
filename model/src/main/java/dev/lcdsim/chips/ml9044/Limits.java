package dev.lcdsim.chips.ml9044;

import static dev.lcdsim.kernel.Time.MS;
import static dev.lcdsim.kernel.Time.NS;
import static dev.lcdsim.kernel.Time.US;

import dev.lcdsim.chip.OperatingRange;
import dev.lcdsim.drive.DriveRules;
import dev.lcdsim.rules.CommonRules;
import dev.lcdsim.rules.Rule;
import java.util.List;
import java.util.stream.Stream;

/** The datasheet's limits. Each holds over the whole supply range. */
final class Limits {
  static final OperatingRange VDD = new OperatingRange("VDD", 2.5, 5.5, "V");
  static final OperatingRange TEMPERATURE = new OperatingRange("the temperature", -40, 85, "°C");
  static final OperatingRange DRIVE =
      new OperatingRange("the drive voltage, VDD - V5,", 2.8, 7, "V");
  static final OperatingRange MULTIPLIER_INPUT =
      new OperatingRange("the multiplier's input, VDD - VIN,", 1.4, 3.5, "V");
  static final OperatingRange CLOCK = new OperatingRange("the external clock", 125, 480, "kHz");

  static final Rule T_B = minimum("tB", "RS0, RS1 or RW changes → E rises", 40);
  static final Rule T_W = minimum("tW", "E rises → E falls", 450);
  static final Rule T_A = minimum("tA", "E falls → RS0, RS1 or RW changes", 10);
  static final Rule T_L = minimum("tL", "E falls → E rises", 430);
  static final Rule T_C = minimum("tC", "E rises → E rises again", 1000);
  // The datasheet swaps the labels of these two.
  static final Rule T_I = minimum("tI", "DB changes → E falls, in a write", 195);
  static final Rule T_H = minimum("tH", "E falls → DB changes, in a write", 10);
  static final Rule T_D = Rule.chipTime("tD", "E rises → DB is valid, in a read", always(350 * NS));
  static final Rule T_O = Rule.chipTime("tO", "E falls → the chip releases DB", always(20 * NS));

  static final Rule T_SCY = minimum("tSCY", "SHT rises → SHT rises again", 500);
  static final Rule T_CSU = minimum("tCSU", "CS falls → SHT first rises", 100);
  static final Rule T_CH = minimum("tCH", "SHT last rises → CS rises", 100);
  static final Rule T_SSU = minimum("tSSU", "the last edge of SHT → CS falls", 60);
  static final Rule T_SH = minimum("tSH", "CS rises → the next edge of SHT", 200);
  static final Rule T_SWH = minimum("tSWH", "SHT rises → SHT falls", 200);
  static final Rule T_SWL = minimum("tSWL", "SHT falls → SHT rises", 200);
  static final Rule T_DISU = minimum("tDISU", "SI changes → SHT rises", 100);
  static final Rule T_DIH = minimum("tDIH", "SHT rises → SI changes", 100);
  static final Rule T_DOD = Rule.chipTime("tDOD", "SHT falls → SO is valid", always(160 * NS));
  static final Rule T_CDH =
      Rule.chipTime("tCDH", "SHT falls or CS rises → SO is no longer valid", always(0));

  static final Rule RESET_TIME =
      Rule.chipTime("reset-time", "power-on → the chip takes instructions", always(15 * MS));
  static final Rule CLEAR_TIME =
      Rule.chipTime("clear-time", "Display Clear or Cursor Home, at 270 kHz", always(1520 * US));
  static final Rule EXECUTION_TIME =
      Rule.chipTime("execution-time", "any other instruction, at 270 kHz", always(37 * US));
  static final long FIRST_START_UP_WAIT_PS = 4100 * US;
  static final long LATER_START_UP_WAIT_PS = 100 * US;

  static final Rule F_IN = Rule.error("fin", "an external clock outside 125 to 480 kHz");
  static final Rule F_DUTY =
      Rule.error("fduty", "the clock on OSC1 is high for less than 45 % or over 55 % of a period");
  static final Rule CLOCK_STOPPED =
      Rule.error("clock-stopped", "an instruction while OSC1 has no clock");
  // The datasheet has these three only in a missing figure, so they are the HD44780's.
  static final Rule T_ON =
      Rule.minimum("tON", "VDD rises from 0.2 V → 2.5 V", always(100 * US)).asWarning();
  static final Rule T_ON_MAX =
      Rule.maximum("tON_max", "VDD rises from 0.2 V → 2.5 V", always(10 * MS)).asWarning();
  static final Rule T_OFF =
      Rule.minimum("tOFF", "VDD falls to 0.2 V → it rises again", always(MS)).asWarning();
  static final double OFF_VOLTS = 0.2;
  static final Rule START_UP =
      Rule.warning("start-up", "a 4.1 ms or 100 µs wait of the start-up sequence is cut short");
  static final Rule FUNCTION_CHANGE =
      Rule.warning(
          "function-change", "N or F changes after other instructions, with no new start-up");
  static final Rule STALE_READ =
      Rule.warning("stale-read", "a data read with no address setting, shift or read before it");
  static final Rule STRAY_CURSOR =
      Rule.warning(
          "stray-cursor", "the cursor or blink shows while a CGRAM or ABRAM address is set");

  private static final List<Rule> EITHER_BUS =
      List.of(
          RESET_TIME,
          CLEAR_TIME,
          EXECUTION_TIME,
          F_IN,
          F_DUTY,
          CLOCK_STOPPED,
          DriveRules.DC_DRIVE,
          T_ON,
          T_ON_MAX,
          T_OFF,
          Rule.notChecked("frf", "rise time of the external clock", always(200 * NS)),
          Rule.notChecked("fff", "fall time of the external clock", always(200 * NS)),
          CommonRules.BUSY,
          CommonRules.POWER_ON,
          CommonRules.ADDRESS_RANGE,
          CommonRules.FORBIDDEN_VALUE,
          CommonRules.SUPPLY_RANGE,
          CommonRules.CONTENTION,
          CommonRules.UNKNOWN_INPUT,
          CommonRules.READ_WINDOW,
          CommonRules.RECORDED_OUTPUT,
          CommonRules.PARTIAL_TRANSFER,
          CommonRules.UNWRITTEN_RAM,
          FUNCTION_CHANGE,
          STALE_READ,
          STRAY_CURSOR);

  static final List<Rule> PARALLEL =
      table(
          T_B,
          T_W,
          T_A,
          Rule.notChecked("tr", "rise time of E", always(25 * NS)),
          Rule.notChecked("tf", "fall time of E", always(25 * NS)),
          T_L,
          T_C,
          T_I,
          T_H,
          T_D,
          T_O,
          START_UP);

  static final List<Rule> SERIAL =
      table(
          T_SCY,
          T_CSU,
          T_CH,
          T_SSU,
          T_SH,
          T_SWH,
          T_SWL,
          Rule.notChecked("tSR", "rise time of SHT", always(50 * NS)),
          Rule.notChecked("tSF", "fall time of SHT", always(50 * NS)),
          T_DISU,
          T_DIH,
          T_DOD,
          T_CDH);

  private Limits() {}

  private static Rule minimum(String symbol, String edges, long ns) {
    return Rule.minimum(symbol, edges, always(ns * NS));
  }

  private static List<Rule.Limit> always(long ps) {
    return List.of(new Rule.Limit(VDD.least(), VDD.most(), ps));
  }

  private static List<Rule> table(Rule... ofBus) {
    return Stream.concat(Stream.of(ofBus), EITHER_BUS.stream()).toList();
  }
}
