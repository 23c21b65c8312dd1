package dev.lcdsim.system;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/**
 * The bus traffic of a run with {@code --log} and {@code --vcd}, as lcdsim and sigrok decode it.
 */
record Traffic(Path out) {
  private static final int CHIP = 2;
  private static final int KIND = 3;
  private static final int ADDRESS = 4;
  private static final int BITS = 5;
  private static final int DATA = 6;

  /** Each of a chip's I²C addresses and bytes in hex, from the log. */
  List<String> loggedBytes(String chip) throws IOException {
    return log(chip).stream()
        .map(entry -> entry[entry[KIND].equals("address") ? ADDRESS : DATA])
        .toList();
  }

  /** Each of a chip's frames in hex, from the log, filled up to whole bytes with zeros. */
  List<String> loggedFrames(String chip) throws IOException {
    return log(chip).stream()
        .map(
            frame -> {
              int digits = (Integer.parseInt(frame[BITS]) + Byte.SIZE - 1) / Byte.SIZE * 2;
              return "0".repeat(digits - frame[DATA].length()) + frame[DATA];
            })
        .toList();
  }

  /** What sigrok reads on the reference MCU's I²C, in the form of {@link #loggedBytes}. */
  List<String> i2cBytes() throws IOException, InterruptedException {
    return sigrok("i2c:scl=scl:sda=sda", "i2c=address-write:data-write", "\\p{XDigit}{2}");
  }

  /** An ACK or NACK for each of those. */
  List<String> i2cAnswers() throws IOException, InterruptedException {
    return sigrok("i2c:scl=scl:sda=sda", "i2c=ack:nack", "N?ACK");
  }

  /** What sigrok reads on the reference MCU's SPI. */
  List<String> spiBytes() throws IOException, InterruptedException {
    return sigrok("spi:clk=spi_sck:mosi=spi_mosi", "spi=mosi-data", "\\p{XDigit}{2}");
  }

  private List<String[]> log(String chip) throws IOException {
    return Files.readAllLines(out.resolve("log.tsv")).stream()
        .map(line -> line.split("\t", -1))
        .filter(entry -> entry[CHIP].equals(chip))
        .toList();
  }

  private List<String> sigrok(String decoder, String annotations, String lastWord)
      throws IOException, InterruptedException {
    // Samples of 10 ns, with pauses cut to 1 µs.
    List<String> input = List.of("-I", "vcd:downsample=10000:compress=100", "-i", "waves.vcd");
    return ExampleTools.check(out, "sigrok-cli", input, "-P", decoder, "-A", annotations)
        .text()
        .lines()
        .map(line -> line.substring(line.lastIndexOf(' ') + 1))
        .filter(word -> word.matches(lastWord))
        .toList();
  }
}
