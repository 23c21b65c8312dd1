package dev.lcdsim.chips.segment;

import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The two chips' frames, as their datasheets give them: each string is in the order of the wire.
 */
enum Part {
  ML9475(40, "DATA_IN: dat, RESET: res"),
  ML9489(160, "DATA: dat, RESETB: res, SA0: 0, A1: 0, A0: 0");

  final int segments;
  final String pins;

  // The two chips happen to share these: 1011 and 1010, lowest bit first.
  final String on = "1101";
  final String off = "0101";

  Part(int segments, String pins) {
    this.segments = segments;
    this.pins = "CLOCK: clk, LOAD: load, " + pins;
  }

  /** A command as a datasheet's table prints it, highest bit first. */
  static String command(String bits) {
    return reversed(bits.replace(" ", ""));
  }

  static String reversed(String text) {
    return new StringBuilder(text).reverse().toString();
  }

  static String binary(int value, int bits) {
    return Integer.toBinaryString(value | 1 << bits).substring(1);
  }

  String model() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** The frame that shows a row of pixels on a common, counted from 0. */
  String data(int common, String row) {
    return data(0, common, row);
  }

  String data(int address, int common, String row) {
    String code = this == ML9475 ? "0010" : "111" + binary(address, 3);
    return reversed(row).replace('#', '1').replace('.', '0').replace('?', 'x')
        + command(code + binary(common, 2));
  }

  /** A row that begins so and is off from there. */
  String row(String start) {
    return start + ".".repeat(segments - start.length());
  }

  List<String> randomRows(long seed) {
    Random random = new Random(seed);
    return Stream.generate(
            () ->
                random
                    .ints(segments, 0, 2)
                    .mapToObj(bit -> bit == 1 ? "#" : ".")
                    .collect(Collectors.joining()))
        .limit(4)
        .toList();
  }
}
