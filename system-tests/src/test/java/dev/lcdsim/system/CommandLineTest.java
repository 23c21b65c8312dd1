package dev.lcdsim.system;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What only whole processes show: two of them talking, a replay, and exit statuses. */
class CommandLineTest {
  private static final Path EXAMPLES = Lcdsim.ROOT.resolve("examples");

  @TempDir Path directory;
  @AutoClose private final Processes processes = new Processes();

  @Test
  void theEmbeddedServerASeparateOneAndAReplayGiveTheSameOutputs() throws Exception {
    Processes.Server server = processes.serve(directory);
    for (String example : List.of("verilator-ml9044", "verilator-too-fast")) {
      Path board = EXAMPLES.resolve(example).resolve("board.yaml");
      Lcdsim.Result embedded =
          Lcdsim.run(directory, "run", board, "--vcd", "--out", "a", "--record", "run");
      Lcdsim.Result replay = Lcdsim.run(directory, "check", board, "run", "--vcd", "--out", "c");
      Lcdsim.Result separate =
          Lcdsim.run(directory, "run", board, "--vcd", "--out", "b", "--kernel", server.address());

      int status = example.endsWith("too-fast") ? 1 : 0;
      assertThat(embedded.status()).as(embedded.transcript()).isEqualTo(status);
      assertThat(separate.status()).as(separate.transcript()).isEqualTo(status);
      assertThat(replay.status()).as(replay.transcript()).isEqualTo(status);
      assertThat(embedded.out()).isEqualTo(separate.out()).isEqualTo(replay.out());
      if (status == 1) {
        assertThat(embedded.out())
            .containsPattern("more cycles? at 50 MHz")
            .contains("from main.c:");
      }
      for (String file : List.of("report.json", "lcd.png", "waves.vcd")) {
        assertThat(directory.resolve("b/" + file))
            .isNotEmptyFile()
            .hasSameBinaryContentAs(directory.resolve("a/" + file))
            .hasSameBinaryContentAs(directory.resolve("c/" + file));
      }
    }
    server.process().destroy();
    assertThat(server.process().waitFor()).isZero();
  }

  /** A limit on the size of files fails a write as a full disk does. */
  @Test
  void aFullDiskIsAnErrorAndLeavesTheOldFile() throws Exception {
    Path warmUp = Lcdsim.ROOT.resolve("cli/src/main/warm-up");
    Path out = Files.createDirectory(directory.resolve("out"));
    Path waves = Files.writeString(out.resolve("waves.vcd"), "old");
    ProcessBuilder command =
        Lcdsim.command(warmUp, "check", "board.yaml", "trace.vcd", "--vcd-drive", "--out", out);
    command.command().addAll(0, List.of("bash", "-c", "ulimit -f 8; exec \"$@\"", "-"));

    Lcdsim.Result result = Lcdsim.run(command);

    assertThat(result.status()).as(result.transcript()).isEqualTo(2);
    assertThat(result.err()).contains("cannot write " + waves);
    assertThat(out.toFile().list()).containsExactly("waves.vcd");
    assertThat(waves).hasContent("old");
  }

  @Test
  void checkLoadsNothingOfGrpcAndReadsAnyFileNameInAnyLocale() throws Exception {
    Path warmUp = Lcdsim.ROOT.resolve("cli/src/main/warm-up");
    // The shell makes the name, since this process may itself be in the C locale.
    String script = "cp \"$2/trace.vcd\" $'\\xc2\\xb5.vcd'; \"$1\" check \"$2/board.yaml\" *.vcd";
    ProcessBuilder command = Lcdsim.command(directory);
    command.command("bash", "-c", script, "-", command.command().get(0), warmUp.toString());
    command.environment().put("LC_ALL", "C");
    command.environment().put("LCDSIM_JAVA_OPTS", "-Xlog:class+load:file=classes.log");
    Lcdsim.Result result = Lcdsim.run(command);
    assertThat(result.status()).as(result.transcript()).isZero();
    assertThat(result.out()).contains("█");
    assertThat(Files.readAllLines(directory.resolve("classes.log")))
        .anyMatch(line -> line.contains(" dev.lcdsim.sim.Simulation "))
        .noneMatch(
            line -> line.matches(".* (io\\.grpc|com\\.google\\.protobuf|com\\.sun\\.jna)\\..*"));
  }
}
