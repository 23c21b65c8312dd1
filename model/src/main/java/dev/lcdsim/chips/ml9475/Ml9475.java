package dev.lcdsim.chips.ml9475;

import dev.lcdsim.bus.Access;
import dev.lcdsim.bus.ShiftRegister;
import dev.lcdsim.bus.ThreeWireBus;
import dev.lcdsim.bus.ThreeWireDevice;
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
import dev.lcdsim.rules.CommonRules;
import dev.lcdsim.rules.Hex;
import java.util.List;

/** One chip: its command decoder, in front of the drivers. */
final class Ml9475 implements Chip, ThreeWireDevice {
  static final int SEGMENTS = 40;
  static final ThreeWireBus.Format FORMAT = new ThreeWireBus.Format("DATA_IN", SEGMENTS, 6);
  static final String RESET = "RESET";
  static final String DUTY = "duty";
  static final String FIRST_BIT = "first_bit";

  // Commands are C5..C0.
  private static final int OPERATION = 0b111100;
  private static final int COMMON = 0b000011;
  private static final int F1_DATA = 0b001000;
  private static final int F4_DISPLAY_OFF = 0b101000;
  private static final int F5_DISPLAY_ON = 0b101100;

  private static final int BIAS = 3;
  private static final Multiplexing THIRD = new Multiplexing(List.of(0, 1, 2, Panel.UNUSED), BIAS);
  private static final Multiplexing QUARTER = new Multiplexing(List.of(0, 1, 2, 3), BIAS);
  private static final int NO_LATCH = -1;

  private final SegmentDrivers drivers;
  private final ResetCircuit reset;
  private final Check disabled;
  private final ChipLog log;
  private final boolean firstOnSeg1;
  private int openLatch = NO_LATCH;

  Ml9475(ChipContext context) {
    Section chip = context.settings();
    boolean third = chip.choice(DUTY, List.of("1/3", "1/4"), "1/4").equals("1/3");
    firstOnSeg1 = chip.choice(FIRST_BIT, List.of("SEG40", "SEG1"), "SEG40").equals("SEG1");
    drivers =
        new SegmentDrivers(
            context, SEGMENTS, third ? THIRD : QUARTER, Panel.Mode.BLANK, Limits.LOW_LVDD.least());
    Oscillator.start(context, drivers.display());
    reset = new ResetCircuit(context, RESET, Limits.RESET_HOLD, drivers.power(), false);
    reset.clears(timePs -> drivers.setDisplayOn(false, timePs));
    log = context.checks().log();
    disabled = context.checks().of(Limits.DISABLED_COMMAND);
    judgeConditions(context.conditions(), context.checks().of(CommonRules.SUPPLY_RANGE));
  }

  ResetCircuit reset() {
    return reset;
  }

  @Override
  public boolean carriesData(int command) {
    return (command & OPERATION) == F1_DATA;
  }

  @Override
  public void write(Access access) {
    openLatch = NO_LATCH;
    if (!reset.admits(access)) {
      return;
    }
    int operation = access.data() & OPERATION;
    boolean switches = operation == F4_DISPLAY_OFF || operation == F5_DISPLAY_ON;
    if (operation == F1_DATA) {
      openLatch = access.data() & COMMON;
    } else if (switches) {
      drivers.setDisplayOn(operation == F5_DISPLAY_ON, access.endPs());
    } else {
      log.drop(Limits.DISABLED_COMMAND.name());
    }
    // A command with bits missing or unknown has had its finding.
    if (disabled.breaksIf(operation != F1_DATA && !switches && access.unknown() == 0)
        && disabled.isListing()) {
      disabled.report(
          access.endPs(),
          "the command is one of the disabled ones, so nothing is latched",
          "check the order on the wire: dummy bits, D1 to D40, then C0 to C5");
    }
  }

  @Override
  public void latch(ShiftRegister register, long timePs) {
    for (int i = 0; openLatch != NO_LATCH && i < SEGMENTS; i++) {
      drivers.write(openLatch, firstOnSeg1 ? i : SEGMENTS - 1 - i, register.data(i), timePs);
    }
  }

  @Override
  public String describe(Access access) {
    String meaning =
        switch (access.data() & OPERATION) {
          case F1_DATA -> "F1, data for COM" + ((access.data() & COMMON) + 1);
          case F4_DISPLAY_OFF -> "F4, display off";
          case F5_DISPLAY_ON -> "F5, display on";
          default -> "disabled";
        };
    return "writing command " + Hex.of(access.data()) + " (" + meaning + ")";
  }

  @Override
  public Frame frame(long timePs) {
    return drivers.frame(timePs);
  }

  @Override
  public void finish(long timePs) {
    drivers.display().finish(timePs);
  }

  private void judgeConditions(Conditions conditions, Check range) {
    double volts = conditions.vddVolts();
    boolean vddOut = !Limits.LOW_LVDD.contains(volts) && !Limits.HIGH_LVDD.contains(volts);
    if (range.breaksIf(vddOut)) {
      range.reportState(
          0,
          "LVDD is "
              + Limits.LOW_LVDD.show(volts)
              + "; it must be from 2.7 to 3.6 V or 4.5 to 5.5 V",
          "");
    }
    drivers.judgeLcdSupply(Limits.DVDD, range, vddOut);
    Limits.TEMPERATURE.judge(range, 0, conditions.celsius());
  }
}
