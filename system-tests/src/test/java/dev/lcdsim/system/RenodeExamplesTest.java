package dev.lcdsim.system;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * The Renode examples on the real Renode. With {@code -Dlcdsim.record=true} it also renews the
 * streams that {@link RenodeReplayTest} plays.
 */
@NeedsRenode
class RenodeExamplesTest {
  private static final String TOO_FAST = "renode-too-fast";

  @TempDir Path scratch;

  @ParameterizedTest
  @MethodSource("dev.lcdsim.system.RenodeExample#names")
  void theSameDriverAndSceneShowTheSamePictureAsUnderVerilator(String name) throws Exception {
    RenodeExample example = new RenodeExample(scratch, name);
    Path recording =
        Boolean.getBoolean("lcdsim.record")
            ? RenodeReplayTest.recording(name)
            : scratch.resolve("run");
    JsonNode report = example.run(name.equals(TOO_FAST) ? 1 : 0, "--record", recording);
    Lcdsim.run(scratch, "check", example.file("board.yaml"), recording, "--out", "replay");

    assertThat(Lcdsim.report(scratch.resolve("replay"))).isEqualTo(report);
    assertThat(report.get("findings").findValuesAsText("rule").stream().distinct())
        .isEqualTo(name.equals(TOO_FAST) ? List.of("tSCYC") : List.of());
    String model = report.get("chips").findValue("model").asText();
    Path twin = ExampleTools.EXAMPLES.resolve("verilator-" + model + "/board.yaml");
    assertThat(Lcdsim.run(scratch, "run", twin, "--out", scratch).status()).isZero();
    assertThat(report.findValues("pixels"))
        .isNotEmpty()
        .isEqualTo(Lcdsim.report(scratch).findValues("pixels"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"renode-ml9044", "renode-ml9059-spi"})
  void anotherRunAndAnotherQuantumChangeNothing(String name) throws Exception {
    RenodeExample example = new RenodeExample(scratch, name);
    JsonNode chips = example.run(0).get("chips");

    assertThat(example.run(0).get("chips")).isEqualTo(chips);
    example.edit("board.yaml", "  duration:", "  quantum: 7 us\n  duration:");
    assertThat(example.run(0).get("chips")).isEqualTo(chips);
  }

  @Test
  void aFindingHasTheAddressOfTheStoreBehindIt() throws Exception {
    RenodeExample example = new RenodeExample(scratch, TOO_FAST);
    String address = example.run(1).at("/findings/0/origin/to/address").asText();

    Path elf = example.export().resolve("lcdsim.elf");
    String place =
        ExampleTools.check(scratch, "arm-none-eabi-addr2line", "-s", "-e", elf, address).text();
    List<String> header = Files.readAllLines(example.file("../cortex-m/stm32f4.h"));
    assertThat(place.strip()).isEqualTo("stm32f4.h:" + (header.indexOf("  spi->dr = value;") + 1));
  }
}
