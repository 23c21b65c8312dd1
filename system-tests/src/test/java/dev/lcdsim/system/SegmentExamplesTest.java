package dev.lcdsim.system;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The segment drivers' examples meet their boards' expectations, with the bytes sigrok sees. */
class SegmentExamplesTest {
  @TempDir Path out;

  @ParameterizedTest
  @CsvSource({"verilator-ml9475, lcd, 5", "verilator-ml9489, right, 10"})
  void framesOnSpi(String example, String chip, int frames) throws Exception {
    Traffic traffic = run(example + "/board.yaml");
    List<String> logged = traffic.loggedFrames(chip);

    assertThat(logged).hasSize(frames);
    assertThat(String.join("", traffic.spiBytes())).isEqualTo(String.join("", logged));
  }

  @Test
  void aCascadeOnI2c() throws Exception {
    Traffic traffic = run("verilator-ml9489/i2c.yaml");

    assertThat(traffic.loggedBytes("right"))
        .hasSizeGreaterThan(2 * 4 * 20)
        .isEqualTo(traffic.i2cBytes());
  }

  private Traffic run(String board) throws Exception {
    Lcdsim.Result result =
        Lcdsim.run(
            out, "run", ExampleTools.EXAMPLES.resolve(board), "--out", out, "--vcd", "--log");
    assertThat(result.status()).as(result.transcript()).isZero();
    assertThat(Lcdsim.report(out).get("findings")).as(result.transcript()).isEmpty();
    assertThat(Lcdsim.report(out).findValues("expectation"))
        .as("what the board expects")
        .hasSize(1);
    return new Traffic(out);
  }
}
