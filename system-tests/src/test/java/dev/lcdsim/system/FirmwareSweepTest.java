package dev.lcdsim.system;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Firmware that polls, swept under Verilator as the two tasks of a job array. */
class FirmwareSweepTest {
  private static final Path BOARD = ExampleTools.EXAMPLES.resolve("verilator-ml9044/board.yaml");

  @TempDir Path out;

  private Lcdsim.Result task(int id) throws Exception {
    ProcessBuilder command =
        Lcdsim.command(
            out,
            "sweep",
            BOARD,
            "--vdd=2.5,5",
            "--temperature=25",
            "--corner=slow,fast",
            "-j2",
            "--out=.");
    Map.of("ID", id, "MIN", 0, "MAX", 1, "STEP", 1, "COUNT", 2)
        .forEach(
            (name, value) -> command.environment().put("SLURM_ARRAY_TASK_" + name, "" + value));
    return Lcdsim.run(command);
  }

  private long polls(int corner) throws Exception {
    JsonNode report = Lcdsim.report(out.resolve("corner-" + corner));
    return report.at("/chips/lcd/rules/read-window/checked").asLong();
  }

  @Test
  void itIsBuiltOnceAndRunsAgainInEachCorner() throws Exception {
    assertThat(task(0).err()).containsOnlyOnce("building the firmware");
    assertThat(task(1).out()).contains("shard 2/2 of 4 corners");
    Lcdsim.Result merged = Lcdsim.run(out, "merge", ".", "--out=.");

    assertThat(merged.status()).as(merged.transcript()).isOne();
    JsonNode corners =
        new ObjectMapper().readTree(out.resolve("sweep.json").toFile()).get("corners");
    // The board takes its LCD supply from VDD, and the datasheet wants 2.8 V of it.
    assertThat(corners.valueStream().map(corner -> corner.at("/first_failure/rule").asText()))
        .containsExactly("supply-range", "supply-range", "", "");
    assertThat(polls(3)).as("polls at 140 kHz, against 480 kHz").isGreaterThan(2 * polls(4));
  }
}
