package dev.lcdsim.system;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The examples, from C source through Verilator and gRPC to the report. */
class ExamplesTest {
  @TempDir Path out;

  private Lcdsim.Result run(String example) throws Exception {
    Path board = ExampleTools.EXAMPLES.resolve(example).resolve("board.yaml");
    return Lcdsim.run(out, "run", board, "--out", out, "--vcd", "--log");
  }

  private JsonNode runClean(String example) throws Exception {
    Lcdsim.Result result = run(example);
    assertThat(result.status()).as(result.transcript()).isZero();
    JsonNode report = Lcdsim.report(out);
    assertThat(report.get("findings")).as(result.transcript()).isEmpty();
    assertThat(out.resolve("lcd.png")).isNotEmptyFile();
    return report.at("/chips/lcd");
  }

  @Test
  void theMl9059ShowsThePictureThatTheHostDrew() throws Exception {
    JsonNode lcd = runClean("verilator-ml9059");

    Path expected = ExampleTools.EXAMPLES.resolve("verilator-ml9059/expected.txt");
    assertThat(Lcdsim.strings(lcd.get("pixels")))
        .startsWith(Files.readAllLines(expected).toArray(String[]::new));
    assertThat(lcd.at("/rules/read-window/checked").asLong()).isPositive();
  }

  @Test
  void theMl9445ShowsItsPictureAndHearsOnI2cWhatSigrokDoes() throws Exception {
    JsonNode lcd = runClean("verilator-ml9445");

    Path expected = ExampleTools.EXAMPLES.resolve("verilator-ml9445/expected.txt");
    assertThat(Lcdsim.strings(lcd.get("pixels"))).isEqualTo(Files.readAllLines(expected));
    Traffic traffic = new Traffic(out);
    List<String> bytes = traffic.loggedBytes("lcd");
    assertThat(bytes).hasSizeGreaterThan(9 * 180).isEqualTo(traffic.i2cBytes());
    assertThat(traffic.i2cAnswers()).hasSameSizeAs(bytes).containsOnly("ACK");
    assertThat(lcd.at("/rules/read-window/checked").asLong()).isEqualTo(bytes.size());
  }

  @Test
  void theMl9044IsPolledAndShowsACustomCharacter() throws Exception {
    JsonNode lcd = runClean("verilator-ml9044");

    assertThat(String.join("", Lcdsim.strings(lcd.get("text")))).containsPattern("[\uE000-\uE007]");
    assertThat(lcd.at("/rules/expectation/checked").asLong()).isOne();
    assertThat(lcd.at("/rules/read-window/checked").asLong())
        .isGreaterThan(lcd.at("/rules/busy/checked").asLong());
  }

  @Test
  void roundingTheWaitStatesDownBreaksTheStrobeWidthAlone() throws Exception {
    Lcdsim.Result result = run("verilator-too-fast");

    assertThat(result.status()).as(result.transcript()).isOne();
    JsonNode report = Lcdsim.report(out);
    assertThat(Lcdsim.errors(report)).containsExactly("tW");
    // 22 cycles of 20 ns against the datasheet's 450 ns.
    assertThat(report.at("/chips/lcd/rules/tW/worst_slack_ps").asLong()).isEqualTo(-10_000);
    assertThat(result.out())
        .contains("E was high for 440 ns; it needs 450 ns")
        .containsPattern("from main.c:\\d+ \\(bus_write\\)")
        .containsPattern("from main.c:\\d+ \\(bus_read\\)");
  }
}
