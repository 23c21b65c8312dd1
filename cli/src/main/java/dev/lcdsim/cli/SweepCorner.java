package dev.lcdsim.cli;

import dev.lcdsim.chip.Corner;
import java.util.List;
import java.util.stream.Collectors;

/**
 * One point of a sweep.
 *
 * @param number its place in the whole sweep, from 1
 * @param railVolts VDD of each rail
 */
record SweepCorner(int number, List<Double> railVolts, double celsius, Corner oscillator) {

  String supply() {
    return railVolts.stream().map(Words::decimal).collect(Collectors.joining("/", "", " V"));
  }

  String temperature() {
    return Words.decimal(celsius) + " °C";
  }

  /** "corner 3 (3.7 V, -40 °C, fast)". */
  String title() {
    return "corner "
        + number
        + " ("
        + supply()
        + ", "
        + temperature()
        + ", "
        + oscillator.label()
        + ")";
  }
}
