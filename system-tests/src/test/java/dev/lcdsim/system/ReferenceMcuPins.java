package dev.lcdsim.system;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** The pin changes that bench.sv recorded, timed in clock cycles. */
record ReferenceMcuPins(Path directory, List<ReferenceMcuPins.Change> changes) {
  /** In the order of {@code pins} in bench.sv. */
  enum Pin {
    RST_N,
    SCK,
    MOSI,
    MISO,
    SPI_SAMPLED,
    SCL,
    SDA,
    I2C_SAMPLED,
    GPIO0,
    GPIO1,
    GPIO2,
    GPIO3,
    GPIO_SAMPLED,
    DATA0,
    DATA7,
    ADDR0,
    ADDR1,
    CS_N,
    RD_N,
    WR_N,
    E,
    RW,
    BUS_SAMPLED
  }

  record Change(int cycle, int levels, int pc) {
    boolean isHigh(Pin pin) {
      return (levels >> pin.ordinal() & 1) != 0;
    }
  }

  static ReferenceMcuPins read(Path file) throws IOException {
    return new ReferenceMcuPins(
        file.getParent(),
        Files.readAllLines(file).stream()
            .map(line -> Arrays.stream(line.split(" ")).mapToInt(Integer::parseInt).toArray())
            .map(fields -> new Change(fields[0], fields[1], fields[2]))
            .toList());
  }

  /** The state of the pins during {@code cycle}. */
  Change at(int cycle) {
    return changes.stream().filter(c -> c.cycle() <= cycle).reduce((a, b) -> b).orElseThrow();
  }

  List<Integer> edges(Pin pin) {
    return IntStream.range(1, changes.size())
        .filter(i -> changes.get(i).isHigh(pin) != changes.get(i - 1).isHigh(pin))
        .mapToObj(i -> changes.get(i).cycle())
        .toList();
  }

  List<Integer> rises(Pin pin) {
    return edges(pin).stream().filter(cycle -> at(cycle).isHigh(pin)).toList();
  }

  List<Integer> falls(Pin pin) {
    return edges(pin).stream().filter(cycle -> !at(cycle).isHigh(pin)).toList();
  }

  /** The length of each complete stretch that {@code pin} spent at a level. */
  List<Integer> widths(Pin pin, boolean high) {
    List<Integer> edges = edges(pin);
    return IntStream.range(1, edges.size())
        .filter(i -> at(edges.get(i - 1)).isHigh(pin) == high)
        .mapToObj(i -> edges.get(i) - edges.get(i - 1))
        .toList();
  }

  /** The annotations that one of sigrok's decoders makes, with channels named as the pins are. */
  List<String> decode(String decoder, String annotations) throws IOException, InterruptedException {
    List<String> vcd = new ArrayList<>(List.of("$timescale 10 ns $end"));
    for (Pin pin : Pin.values()) {
      vcd.add("$var wire 1 %s %s $end".formatted(identifier(pin), pin));
    }
    vcd.add("$enddefinitions $end");
    int start = changes.get(0).cycle();
    for (Change change : changes) {
      vcd.add("#" + (change.cycle() - start));
      for (Pin pin : Pin.values()) {
        vcd.add((change.isHigh(pin) ? "1" : "0") + identifier(pin));
      }
    }
    vcd.add("#" + (changes.get(changes.size() - 1).cycle() + 1));
    Files.write(directory.resolve("pins.vcd"), vcd);
    return ExampleTools.check(
            directory,
            "sigrok-cli",
            "-I",
            "vcd",
            "-i",
            "pins.vcd",
            "-P",
            decoder,
            "-A",
            annotations)
        .text()
        .lines()
        .map(line -> line.substring(line.indexOf(": ") + 2))
        .toList();
  }

  private static String identifier(Pin pin) {
    return Character.toString('A' + pin.ordinal());
  }
}
