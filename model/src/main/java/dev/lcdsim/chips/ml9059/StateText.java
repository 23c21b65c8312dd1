package dev.lcdsim.chips.ml9059;

import dev.lcdsim.chips.graphic.RamPort;
import dev.lcdsim.supply.Power;
import java.util.Locale;
import java.util.Map;

/** The chip's state in words, for a frame. */
record StateText(Registers registers, RamPort port, Drive drive, Timing timing, Power vdd) {
  Map<String, String> at(long timePs) {
    return Map.ofEntries(
        Map.entry("panel", panel(timePs)),
        Map.entry("power", power()),
        Map.entry("display", onOrOff(registers.displayOn)),
        Map.entry("all_on", onOrOff(registers.allOn)),
        Map.entry("reverse_display", onOrOff(registers.reverseDisplay)),
        Map.entry("adc", registers.adcReverse ? "reverse" : "forward"),
        Map.entry("common_scan", registers.commonReverse ? "reverse" : "forward"),
        Map.entry("start_line", Integer.toString(registers.startLine)),
        Map.entry("page", Integer.toString(port.page())),
        Map.entry("column", Integer.toString(port.column())),
        Map.entry("read_modify_write", onOrOff(port.isModifying())),
        Map.entry("bias", registers.sixthBias ? "1/6" : "1/8"),
        Map.entry("reversal", registers.lineReversal ? registers.reversalLines + "-line" : "frame"),
        Map.entry("static_indicator", indicator()),
        Map.entry("static_indicator_dot", onOrOff(drive.isIndicatorLit(timePs))));
  }

  private String panel(long timePs) {
    if (!vdd.isOn(timePs)) {
      return "no power";
    } else if (registers.powerSave) {
      return "power save";
    } else if (!registers.displayOn) {
      return "display off";
    } else if (!drive.hasLevels(timePs)) {
      return "no drive voltage";
    } else if (timePs < drive.settledPs()) {
      return "settling";
    }
    return timing.whyDark(timePs).orElse("showing");
  }

  private String power() {
    if (!registers.powerSave) {
      return "normal";
    }
    return registers.indicatorOn ? "standby" : "sleep";
  }

  private String indicator() {
    return registers.indicatorOn
        ? registers.indicator.name().toLowerCase(Locale.ROOT).replace('_', ' ')
        : "off";
  }

  private static String onOrOff(boolean on) {
    return on ? "on" : "off";
  }
}
