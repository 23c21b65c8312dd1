package dev.lcdsim.chips.ml9489;

import dev.lcdsim.bus.Access;
import dev.lcdsim.bus.Instant;
import dev.lcdsim.bus.Pins;
import dev.lcdsim.bus.UnknownInputs;
import dev.lcdsim.chip.Chip;
import dev.lcdsim.chip.ChipContext;
import dev.lcdsim.chip.Conditions;
import dev.lcdsim.chips.segment.Multiplexing;
import dev.lcdsim.chips.segment.ResetCircuit;
import dev.lcdsim.chips.segment.SegmentDrivers;
import dev.lcdsim.drive.Panel;
import dev.lcdsim.glass.Frame;
import dev.lcdsim.input.Section;
import dev.lcdsim.log.ChipLog;
import dev.lcdsim.rules.Check;
import dev.lcdsim.rules.Checks;
import dev.lcdsim.rules.CommonRules;
import java.util.List;

/** One chip: its command decoder, in front of the drivers. A port for each bus feeds it. */
final class Ml9489 implements Chip {
  static final int SEGMENTS = 160;
  static final String RESET = "RESETB";
  static final String DUTY = "duty";
  static final String BIAS = "bias";

  private static final int RESET_FRAME_HZ = 130;

  private final Pins pins;
  private final Multiplexing multiplexing;
  private final SegmentDrivers drivers;
  private final Timing timing;
  private final ResetCircuit reset;
  private final UnknownInputs unknownInputs;
  private final Check forbidden;
  private final Check disabled;
  private final ChipLog log;
  private final int sa0Pin;
  private final int a1Pin;
  private final int a0Pin;

  Ml9489(ChipContext context) {
    pins = context.pins();
    Checks checks = context.checks();
    Section chip = context.settings();
    multiplexing = straps(chip);
    drivers =
        new SegmentDrivers(
            context, SEGMENTS, multiplexing, Panel.Mode.GROUNDED, Limits.VDD.least());
    timing = new Timing(context, drivers.display());
    boolean powerOnClear = chip.flag(PowerOnClear.KEY, true);
    reset = new ResetCircuit(context, RESET, Limits.RESET_HOLD, drivers.power(), powerOnClear);
    reset.clears(this::initialise);
    if (powerOnClear && !chip.flag(ResetCircuit.RESET_BY_BOARD, false)) {
      drivers.power().listen(new PowerOnClear(checks, reset));
    }
    unknownInputs = new UnknownInputs(pins, checks);
    forbidden = checks.of(CommonRules.FORBIDDEN_VALUE);
    log = checks.log();
    disabled = checks.of(Limits.DISABLED_COMMAND);
    sa0Pin = pins.mask("SA0");
    a1Pin = pins.mask("A1");
    a0Pin = pins.mask("A0");
    initialise(0);
    judgeConditions(context.conditions(), checks.of(CommonRules.SUPPLY_RANGE));
  }

  ResetCircuit reset() {
    return reset;
  }

  SegmentDrivers drivers() {
    return drivers;
  }

  /** Carries out a command, except that the port keeps the write address, and returns which. */
  Command execute(Access access) {
    long timePs = access.endPs();
    Command command = Command.of(access.data());
    if (command == Command.FRAME_RATE) {
      timing.setFrameRate(Command.frameHz(access.data()), timePs);
    } else if (command == Command.DISPLAY_OFF || command == Command.DISPLAY_ON) {
      drivers.setDisplayOn(command == Command.DISPLAY_ON, timePs);
    } else if (command == Command.UNDEFINED) {
      log.drop(CommonRules.FORBIDDEN_VALUE.name());
    } else if (command == Command.DISABLED) {
      log.drop(Limits.DISABLED_COMMAND.name());
    }
    // A command with bits missing or unknown has had its finding.
    boolean meant = access.unknown() == 0;
    String advice = "check the order of the bits: C7 is last on three wires, and first on I²C";
    if (forbidden.breaksIf(meant && command == Command.UNDEFINED) && forbidden.isListing()) {
      forbidden.report(timePs, "the command does not exist, and is ignored", advice);
    }
    if (disabled.breaksIf(meant && command == Command.DISABLED) && disabled.isListing()) {
      disabled.report(timePs, "the command is F0, which does nothing", advice);
    }
    return command;
  }

  /** Whether a write address matches the pins A1 and A0, and if asked SA0. */
  boolean isAddressedBy(Access access, boolean withSa0) {
    Instant latest = pins.latest();
    boolean past = latest.timePs() < access.endPs();
    int high = past ? latest.high() : latest.wasHigh();
    int compared = (withSa0 ? sa0Pin : 0) | a1Pin | a0Pin;
    unknownInputs.judge(access.endPs(), (past ? latest.unknown() : latest.wasUnknown()) & compared);
    int wanted =
        ((access.data() & Command.SA0) != 0 ? sa0Pin : 0)
            | ((access.data() & Command.A1) != 0 ? a1Pin : 0)
            | ((access.data() & Command.A0) != 0 ? a0Pin : 0);
    return ((high ^ wanted) & compared) == 0;
  }

  @Override
  public Frame frame(long timePs) {
    return drivers.frame(timePs);
  }

  @Override
  public void finish(long timePs) {
    drivers.display().finish(timePs);
    timing.judgeCascade(multiplexing);
  }

  private void initialise(long timePs) {
    drivers.setDisplayOn(false, timePs);
    timing.setFrameRate(RESET_FRAME_HZ, timePs);
  }

  /** A COM pin that a duty does not need repeats one that it does. */
  private static Multiplexing straps(Section chip) {
    List<Integer> lineOfCommon =
        switch (chip.choice(DUTY, List.of("static", "1/1", "1/2", "1/3", "1/4"), "1/4")) {
          case "1/4" -> List.of(0, 1, 2, 3);
          case "1/3" -> List.of(0, 1, 2, 1);
          case "1/2" -> List.of(0, 1, 0, 1);
          default -> List.of(0, 0, 0, 0);
        };
    String bias = chip.choice(BIAS, List.of("1/2", "1/3"), "1/3");
    return new Multiplexing(lineOfCommon, bias.equals("1/2") ? 2 : 3);
  }

  private void judgeConditions(Conditions conditions, Check range) {
    double vdd = conditions.vddVolts();
    double vlcd = drivers.lcdVolts();
    boolean vddOut = Limits.VDD.judge(range, 0, vdd);
    boolean vlcdOut = drivers.judgeLcdSupply(Limits.VLCD, range, vddOut);
    if (!vddOut && !vlcdOut) {
      Limits.vddUnder(vlcd).judge(range, 0, vdd);
    }
    Limits.TEMPERATURE.judge(range, 0, conditions.celsius());
  }
}
