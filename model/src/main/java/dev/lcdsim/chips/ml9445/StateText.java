package dev.lcdsim.chips.ml9445;

import static dev.lcdsim.chips.ml9445.Meanings.direction;
import static dev.lcdsim.chips.ml9445.Meanings.onOrOff;

import dev.lcdsim.chips.graphic.RamPort;
import dev.lcdsim.drive.Display;
import dev.lcdsim.supply.Power;
import java.util.Map;

/** The chip's state in words, for a frame. */
record StateText(
    Registers registers,
    RamPort port,
    Drive drive,
    Display display,
    Timing timing,
    Sensor sensor,
    Power vdd) {
  Map<String, String> at(long timePs) {
    return Map.ofEntries(
        Map.entry("panel", panel(timePs)),
        Map.entry("display", onOrOff(registers.displayOn)),
        Map.entry("all_on", onOrOff(registers.allOn)),
        Map.entry("reverse_display", onOrOff(registers.reverseDisplay)),
        Map.entry("adc", direction(registers.adcReverse)),
        Map.entry("common_scan", direction(registers.commonReverse)),
        Map.entry("common_order", Meanings.order(registers.comb)),
        Map.entry("duty", "1/" + registers.lines),
        Map.entry("first_common", Integer.toString(registers.firstCommon)),
        Map.entry("start_line", Integer.toString(registers.startLine)),
        Map.entry("indicator_line", Meanings.indicatorLine(registers.indicator)),
        Map.entry("page", Integer.toString(port.page())),
        Map.entry("column", Integer.toString(port.column())),
        Map.entry("increment", port.increment() == RamPort.Increment.BY_PAGE ? "page" : "column"),
        Map.entry("read_modify_write", onOrOff(port.isModifying())),
        Map.entry(
            "reversal", registers.lineInversion ? registers.inversionLines + "-line" : "frame"),
        Map.entry("oscillator", onOrOff(registers.oscillatorOn)),
        Map.entry("bias", "1/" + registers.bias),
        Map.entry("power_control", Supply.names(registers.powerControl)),
        Map.entry(
            "multiplier_clock", "fOSC/" + Fields.multiplierDivider(registers.multiplierClock)),
        Map.entry("gradient", Meanings.gradient(registers.gradient)),
        Map.entry("power_save", onOrOff(registers.powerSave)),
        Map.entry("discharge", onOrOff(registers.discharge)),
        Map.entry("svd2", sensor.output(timePs)));
  }

  private String panel(long timePs) {
    if (!vdd.isOn(timePs)) {
      return "no power";
    } else if (registers.powerSave) {
      return "power save";
    } else if (!registers.displayOn) {
      return "display off";
    } else if (registers.discharge) {
      return "discharge";
    } else if (!drive.hasLevels(timePs)) {
      return "no drive voltage";
    } else if (timePs < drive.settledPs()) {
      return "settling";
    } else if (display.isBlankedByMaster()) {
      return "DOF low";
    } else if (timing.isOscillatorOff()) {
      return "oscillator off";
    }
    return display.isClockStopped(timePs) ? "no clock" : "showing";
  }
}
