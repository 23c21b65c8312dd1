package dev.lcdsim.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Recordings of two public Arduino drivers, through {@code bin/lcdsim check}. */
class DriverTracesTest {
  private static final Path TRACES = Lcdsim.ROOT.resolve("../shared/traces");
  private static final String LIQUID_CRYSTAL =
      "model: ml9044, bus: parallel, "
          + "pins: {RS0: rs, RW: 0, E: e, DB4: d4, DB5: d5, DB6: d6, DB7: d7}, ";
  private static final long US = 1_000_000;

  @TempDir Path directory;

  @BeforeEach
  void requireTraces() {
    assumeTrue(Files.isDirectory(TRACES), "the recordings are not at " + TRACES);
  }

  private JsonNode check(String chip, String trace, int status) throws Exception {
    Files.writeString(directory.resolve("board.yaml"), "version: 1\nchips: {lcd: {" + chip + "}}");
    Lcdsim.Result result =
        Lcdsim.run(directory, "check", "board.yaml", TRACES.resolve(trace), "--out", "out");
    assertThat(result.status()).as(result.transcript()).isEqualTo(status);
    return Lcdsim.report(directory.resolve("out"));
  }

  private static JsonNode first(JsonNode report, String rule) {
    return report
        .get("findings")
        .valueStream()
        .filter(finding -> finding.get("rule").asText().equals(rule))
        .findFirst()
        .orElseThrow(() -> new AssertionError("no " + rule + " in " + report.get("findings")));
  }

  @Test
  void liquidCrystalPassesOnAChipPoweredInGoodTime() throws Exception {
    JsonNode report = check(LIQUID_CRYSTAL + "powered_at: -65 ms", "liquidcrystal-4bit.vcd", 0);
    assertThat(report.get("verdict").asText()).isEqualTo("pass");
    assertThat(Lcdsim.errors(report)).isEmpty();
    assertThat(Lcdsim.strings(report.at("/chips/lcd/text")))
        .containsExactly("Flow 12.5 l/min         ", "   Valve B open         ");
  }

  @Test
  void liquidCrystalStrobesTooSoonAfterPowerOn() throws Exception {
    JsonNode report = check(LIQUID_CRYSTAL + "powered_at: 0 s", "liquidcrystal-4bit.vcd", 1);
    assertThat(first(report, "power-on").get("time_ps").asLong())
        .isCloseTo(990 * US, within(10 * US));
  }

  @Test
  void liquidCrystalOutrunsTheClearOfASlowChip() throws Exception {
    JsonNode report =
        check(LIQUID_CRYSTAL + "powered_at: -65 ms, corner: slow", "liquidcrystal-4bit.vcd", 1);
    assertThat(Lcdsim.errors(report)).containsExactly("busy");
    JsonNode busy = first(report, "busy");
    assertThat(busy.get("measured_ps").asLong()).isCloseTo(2200 * US, within(100 * US));
    assertThat(busy.get("limit_ps").asLong()).isCloseTo(2900 * US, within(50 * US));
  }

  @Test
  void u8g2DrawsItsFrameBufferMirroredAndSendsTheTestCommand() throws Exception {
    JsonNode report =
        check(
            "model: ml9059, bus: serial, "
                + "pins: {CS1: cs, CS2: 1, A0: dc, RES: rst, SCL: sck, SI: mosi}",
            "u8g2-dogm132-serial.vcd",
            1);
    List<String> mirrored =
        Files.readAllLines(TRACES.resolve("u8g2-dogm132-serial.txt")).stream()
            .map(row -> new StringBuilder(row).reverse().toString())
            .toList();
    assertThat(Lcdsim.strings(report.at("/chips/lcd/pixels")).subList(0, 32)).isEqualTo(mirrored);
    assertThat(Lcdsim.errors(report)).containsExactly("forbidden-value");
    assertThat(first(report, "forbidden-value").get("message").asText()).contains("F8H");
  }
}
