package dev.lcdsim.chips.ml9445;

import static dev.lcdsim.rules.Check.NEVER;

import java.util.Locale;

/** The temperature sensor and its output, SVD2. Power save does not touch it. */
record Sensor(Registers registers, double celsius, long setupPs) {
  private static final double NOMINAL_VOLTS = 1.2;
  private static final double NOMINAL_CELSIUS = 25;
  private static final double VOLTS_PER_CELSIUS = -0.0047;

  String output(long timePs) {
    if (registers.sensorOnPs == NEVER) {
      return "off";
    } else if (timePs - registers.sensorOnPs < setupPs) {
      return "settling";
    }
    double volts = NOMINAL_VOLTS + VOLTS_PER_CELSIUS * (celsius - NOMINAL_CELSIUS);
    return String.format(Locale.ROOT, "%.4f V", volts);
  }
}
