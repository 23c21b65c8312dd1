package dev.lcdsim.system;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** From a finding back to the C source, while the SPI master shifts and the core runs on. */
class FirmwareLineTest {
  private static final String PROGRAM =
      """
      #include "hal.h"
      int main(void) {
        GPIO->out = 2;
        GPIO->direction = 3;
        delay_us(10);
        GPIO->out = 1;
        SPI->half_period = 4;
        delay_us(10);
        spi_send(0xE3);
        spi_wait();
        delay_us(10);
        SPI->half_period = 50;
        spi_send(0xE3);
        delay_us(7);
        GPIO->set = 2;
        spi_wait();
        return 0;
      }
      """;

  private static final String CHIP =
      """
      chips:
        lcd:
          model: ml9059
          bus: serial
          pins: {RES: "gpio[0]", CS1: "gpio[1]", CS2: 1, A0: 0, SCL: spi_sck, SI: spi_mosi}
      """;

  @TempDir Path out;

  @Test
  void clockEdgesBelongToTheStoreThatSentTheByteAndSelectToItsOwn() throws Exception {
    String example =
        Files.readString(ExampleTools.EXAMPLES.resolve("verilator-too-fast/board.yaml"));
    String examples = out.toRealPath().relativize(ExampleTools.EXAMPLES.toRealPath()) + "/";
    String mcu = example.substring(example.indexOf("\nmcu:")).replace("../", examples);
    Files.writeString(out.resolve("main.c"), PROGRAM);
    Files.writeString(out.resolve("board.yaml"), CHIP + mcu);

    Lcdsim.Result result = Lcdsim.run(out, "run", "board.yaml", "--out", out);

    assertThat(result.status()).as(result.transcript()).isOne();
    assertThat(result.out())
        .containsPattern(
            "error\\[tSCYC].*160 ns.*\\n.*from hal.h:\\d+ \\(spi_send\\), inlined at main.c:9 \\(main\\); 6 more like it\\n.*: 2 more cycles at 50 MHz")
        .containsPattern("partial-transfer].*\\n.*from main.c:15 \\(main\\)");
    JsonNode findings = Lcdsim.report(out).get("findings");
    assertThat(findings.get(0).at("/origin/from/lines/1/line").asInt()).isEqualTo(9);
    assertThat(findings.valueStream().map(each -> each.get("source").asText()))
        .contains("main.c:15");
  }
}
