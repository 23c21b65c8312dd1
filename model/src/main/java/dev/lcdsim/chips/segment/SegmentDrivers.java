package dev.lcdsim.chips.segment;

import dev.lcdsim.chip.ChipContext;
import dev.lcdsim.chip.OperatingRange;
import dev.lcdsim.drive.Display;
import dev.lcdsim.drive.DriveRules;
import dev.lcdsim.drive.Electrodes;
import dev.lcdsim.drive.Panel;
import dev.lcdsim.glass.Frame;
import dev.lcdsim.kernel.Logic;
import dev.lcdsim.rules.Check;
import dev.lcdsim.rules.Checks;
import dev.lcdsim.rules.CommonRules;
import dev.lcdsim.rules.Rule;
import dev.lcdsim.supply.Power;
import dev.lcdsim.supply.Supplies;
import dev.lcdsim.supply.Supply;
import java.util.List;
import java.util.Map;

/** A segment driver behind its command decoder: the latches, the scan and the two supplies. */
public final class SegmentDrivers {
  public static final String VLCD = "vlcd";

  /** At every duty. */
  public static final int CLOCKS_PER_FRAME = 24;

  /** The rules that these drivers and a {@link ResetCircuit} judge, beside a bus's. */
  public static final List<Rule> RULES =
      List.of(
          CommonRules.POWER_ON,
          CommonRules.MISSING_RESET,
          CommonRules.BUSY,
          CommonRules.UNWRITTEN_RAM,
          CommonRules.SUPPLY_RANGE,
          Power.SUPPLY_ORDER,
          ClockSource.OSCILLATOR_RANGE,
          DriveRules.DC_DRIVE);

  private final Multiplexing multiplexing;
  private final Latches latches;
  private final Supply lcd;
  private final boolean lcdIsVdd;
  private final Power power;
  private final SegmentPanel panel;
  private final Display display;

  /**
   * Starts with the display off and no clock.
   *
   * @param whenOff what the outputs do while the display is off
   * @param leastVolts the logic supply at which the chip comes on
   */
  public SegmentDrivers(
      ChipContext context,
      int segments,
      Multiplexing multiplexing,
      Panel.Mode whenOff,
      double leastVolts) {
    this.multiplexing = multiplexing;
    Checks checks = context.checks();
    Supplies supplies = context.supplies();
    latches = new Latches(segments, checks);
    lcd = supplies.of(VLCD, supplies.vdd());
    lcdIsVdd = !context.settings().has(VLCD);
    power = supplies.power(leastVolts, 0);
    power.keepAbove(lcd, checks.of(Power.SUPPLY_ORDER));
    panel = new SegmentPanel(latches, multiplexing, lcd, whenOff);
    display = new Display(context.timing(), checks, power, panel, electrodes(segments));
    display.setLines(0, multiplexing.lines(), CLOCKS_PER_FRAME / multiplexing.lines());
    power.listen(
        new Power.Listener() {
          @Override
          public void powerOn(Power.Rise rise) {}

          @Override
          public void powerOff(long timePs) {
            latches.forget();
          }
        });
  }

  /** COM1 to COM4, and SEG pins from SEG1. */
  public static Electrodes electrodes(int segments) {
    return new Electrodes(
        Electrodes.names("COM", 1, Latches.COUNT), Electrodes.names("SEG", 1, segments));
  }

  public Display display() {
    return display;
  }

  public Power power() {
    return power;
  }

  /** The LCD supply when it is fully on. */
  public double lcdVolts() {
    return lcd.nominalVolts();
  }

  /**
   * Judges the LCD supply, and returns whether it is out of range.
   *
   * @param vddReported VDD has had a finding, which stands for an LCD supply joined to it too
   */
  public boolean judgeLcdSupply(OperatingRange range, Check check, boolean vddReported) {
    if (!lcdIsVdd) {
      return range.judge(check, 0, lcdVolts());
    }
    String advice = "it is joined to vdd unless the board gives the key " + VLCD;
    return vddReported || range.judge(check, 0, lcdVolts(), advice);
  }

  public void setDisplayOn(boolean on, long timePs) {
    display.beforeChange(timePs);
    if (on && !panel.isOn()) {
      latches.judgeShown(multiplexing.lines(), timePs);
    }
    panel.setOn(on);
  }

  /** Sets one bit of a latch. COM1 and SEG1 are 0. */
  public void write(int common, int segment, Logic bit, long timePs) {
    display.beforeChange(timePs);
    latches.set(common, segment, bit);
  }

  public Frame frame(long timePs) {
    Map<String, String> state =
        Map.of(
            "panel", panelText(timePs),
            "display", panel.isOn() ? "on" : "off",
            "duty", multiplexing.dutyText(),
            "bias", multiplexing.biasText());
    List<Frame.Band> bands = List.of(new Frame.Band(0, multiplexing.lines()));
    return new Frame(
            display.pixels(timePs), List.of(), display.frameHz(), lcdVolts(), state, bands, 0)
        .withDrive(display.onVolts(timePs), display.offVolts(timePs));
  }

  private String panelText(long timePs) {
    if (!power.isOn(timePs)) {
      return "no power";
    } else if (!panel.isOn()) {
      return "display off";
    } else if (panel.mode(timePs) == Panel.Mode.GROUNDED) {
      return "no drive voltage";
    }
    return display.isClockStopped(timePs) ? "no clock" : "showing";
  }
}
