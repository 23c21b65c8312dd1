package dev.lcdsim.system;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What only whole processes show: two of them talking, signals, and exit statuses. */
class CommandLineTest {
  private static final Path EXAMPLES = Lcdsim.ROOT.resolve("examples");
  private static final int TERMINATED = 143;

  /** One access long before the chip is ready, then idleness, or a fatal error on request. */
  private static final String HASTY_DESIGN =
      """
      module hasty(input logic clk, input logic fail, output logic e);
        longint cycles = 0;
        assign e = cycles == 10;
        always @(posedge clk) begin
          cycles <= cycles + 1;
          if (fail && cycles == 20) $fatal(1, "watchdog bit");
          if (cycles == 5_000_000) $display("well under way");
        end
      endmodule
      """;

  private static final String HASTY_BOARD =
      """
      chips: {lcd: {model: ml9044, bus: parallel, pins: {RS0: 0, RW: 0, E: e}}}
      mcu:
        simulator: verilator
        sources: [hasty.sv]
        top: hasty
        clock: {port: clk, frequency: 1 MHz}
        inputs: {fail: %d}
        duration: 1000000 s
      """;

  /** Shared, so that the design is compiled once. */
  @TempDir static Path designDirectory;

  @TempDir Path directory;
  private final List<Process> started = new ArrayList<>();

  private record Server(Process process, String address) {}

  @AfterEach
  void stopProcesses() {
    started.forEach(Process::destroyForcibly);
  }

  private Process start(ProcessBuilder command) throws IOException {
    Process process = command.start();
    started.add(process);
    return process;
  }

  private Server serve() throws IOException {
    Process process =
        start(
            Lcdsim.command(directory, "serve", "--listen", "127.0.0.1:0")
                .redirectError(ProcessBuilder.Redirect.DISCARD));
    String greeting = process.inputReader().readLine();
    assertThat(greeting).startsWith("listening on 127.0.0.1:");
    return new Server(process, greeting.substring(greeting.lastIndexOf(' ') + 1));
  }

  private static Path hastyBoard(boolean fail) throws IOException {
    Files.writeString(designDirectory.resolve("hasty.sv"), HASTY_DESIGN);
    return Files.writeString(
        designDirectory.resolve("board.yaml"), HASTY_BOARD.formatted(fail ? 1 : 0));
  }

  private Process runUntilUnderWay(Object... arguments) throws IOException {
    Process run =
        start(Lcdsim.command(directory, arguments).redirectOutput(ProcessBuilder.Redirect.DISCARD));
    BufferedReader err = run.errorReader();
    StringBuilder before = new StringBuilder();
    for (String line = err.readLine(); !"well under way".equals(line); line = err.readLine()) {
      assertThat(line).as("the run ended early:%n%s", before).isNotNull();
      before.append(line).append('\n');
    }
    return run;
  }

  private JsonNode incompleteReport() throws IOException {
    JsonNode report = Lcdsim.report(directory.resolve("out"));
    assertThat(report.get("verdict").asText()).isEqualTo("fail");
    assertThat(report.get("incomplete").isTextual()).isTrue();
    return report;
  }

  @Test
  void theEmbeddedAndASeparateServerGiveTheSameOutputs() throws Exception {
    Server server = serve();
    for (String example : List.of("verilator-ml9044", "verilator-too-fast")) {
      Path board = EXAMPLES.resolve(example).resolve("board.yaml");
      Lcdsim.Result embedded = Lcdsim.run(directory, "run", board, "--vcd", "--out", "a");
      Lcdsim.Result separate =
          Lcdsim.run(directory, "run", board, "--vcd", "--out", "b", "--kernel", server.address());

      int status = example.endsWith("too-fast") ? 1 : 0;
      assertThat(embedded.status()).as(embedded.transcript()).isEqualTo(status);
      assertThat(separate.status()).as(separate.transcript()).isEqualTo(status);
      assertThat(separate.out()).isEqualTo(embedded.out());
      if (status == 1) {
        assertThat(embedded.out()).containsPattern("more cycles? at 50 MHz");
      }
      for (String file : List.of("report.json", "lcd.png", "waves.vcd")) {
        assertThat(directory.resolve("b/" + file))
            .isNotEmptyFile()
            .hasSameBinaryContentAs(directory.resolve("a/" + file));
      }
    }
    server.process().destroy();
    assertThat(server.process().waitFor()).isZero();
  }

  @Test
  void aDesignThatFailsGivesStatusThreeAndTheFindingsSoFar() throws Exception {
    Lcdsim.Result result = Lcdsim.run(directory, "run", hastyBoard(true), "--out", "out");
    assertThat(result.status()).as(result.transcript()).isEqualTo(3);
    assertThat(result.err()).contains("hasty.sv:6", "watchdog bit");
    assertThat(Lcdsim.errors(incompleteReport())).contains("power-on");
  }

  @Test
  void aTerminatedRunStillWritesItsReport() throws Exception {
    Process run = runUntilUnderWay("run", hastyBoard(false), "--out", "out");
    run.toHandle().destroy();
    assertThat(run.waitFor()).isEqualTo(TERMINATED);
    assertThat(Lcdsim.errors(incompleteReport())).contains("power-on");
  }

  @Test
  void aLostServerGivesStatusThreeAndNamesItself() throws Exception {
    Server server = serve();
    Process run =
        runUntilUnderWay("run", hastyBoard(false), "--out", "out", "--kernel", server.address());
    server.process().destroyForcibly();
    assertThat(run.waitFor()).isEqualTo(3);
    assertThat(incompleteReport().get("incomplete").asText()).contains(server.address());
  }

  @Test
  void aDesignThatDoesNotCompileIsBadInput() throws Exception {
    Files.writeString(directory.resolve("hasty.sv"), "module hasty;\n  oops;\nendmodule\n");
    Files.writeString(directory.resolve("board.yaml"), HASTY_BOARD.formatted(0));
    Lcdsim.Result result = Lcdsim.run(directory, "run", "board.yaml");
    assertThat(result.status()).as(result.transcript()).isEqualTo(2);
    assertThat(result.err()).contains("hasty.sv:2").doesNotContain("Exception");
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
