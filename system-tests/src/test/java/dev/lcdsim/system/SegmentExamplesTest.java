package dev.lcdsim.system;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The segment drivers' examples meet their boards' expectations, with the bytes sigrok sees. */
class SegmentExamplesTest {
  private static final int CHIP = 2;
  private static final int KIND = 3;
  private static final int ADDRESS = 4;
  private static final int BITS = 5;
  private static final int DATA = 6;

  @TempDir Path out;

  @ParameterizedTest
  @CsvSource({"verilator-ml9475, lcd, 5", "verilator-ml9489, right, 10"})
  void framesOnSpi(String example, String chip, int frames) throws Exception {
    List<String[]> log = run(example + "/board.yaml", chip);
    StringBuilder bytes = new StringBuilder();
    for (String[] frame : log) {
      // The driver fills a frame up to whole bytes with zeros.
      int digits = (Integer.parseInt(frame[BITS]) + Byte.SIZE - 1) / Byte.SIZE * 2;
      bytes.append("0".repeat(digits - frame[DATA].length())).append(frame[DATA]);
    }

    assertThat(log).hasSize(frames);
    assertThat(String.join("", sigrok("spi:clk=spi_sck:mosi=spi_mosi", "spi=mosi-data")))
        .isEqualTo(bytes.toString());
  }

  @Test
  void aCascadeOnI2c() throws Exception {
    List<String> bytes =
        run("verilator-ml9489/i2c.yaml", "right").stream()
            .map(entry -> entry[entry[KIND].equals("address") ? ADDRESS : DATA])
            .toList();

    assertThat(bytes).hasSizeGreaterThan(2 * 4 * 20);
    assertThat(sigrok("i2c:scl=scl:sda=sda", "i2c=address-write:data-write")).isEqualTo(bytes);
  }

  /** Returns a chip's lines of the log. */
  private List<String[]> run(String board, String chip) throws Exception {
    Lcdsim.Result result =
        Lcdsim.run(
            out, "run", ExampleTools.EXAMPLES.resolve(board), "--out", out, "--vcd", "--log");
    assertThat(result.status()).as(result.transcript()).isZero();
    assertThat(Lcdsim.report(out).get("findings")).as(result.transcript()).isEmpty();
    assertThat(Lcdsim.report(out).findValues("expectation"))
        .as("what the board expects")
        .hasSize(1);
    return Files.readAllLines(out.resolve("log.tsv")).stream()
        .map(line -> line.split("\t", -1))
        .filter(entry -> entry[CHIP].equals(chip))
        .toList();
  }

  private List<String> sigrok(String decoder, String annotations) throws Exception {
    List<String> input = List.of("-I", "vcd:downsample=10000", "-i", "waves.vcd");
    return ExampleTools.check(out, "sigrok-cli", input, "-P", decoder, "-A", annotations)
        .text()
        .lines()
        .map(line -> line.substring(line.lastIndexOf(' ') + 1))
        .filter(word -> word.matches("\\p{XDigit}{2}"))
        .toList();
  }
}
