package dev.lcdsim.system;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs that end badly, as whole processes. */
class StoppedRunTest {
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
  @AutoClose private final Processes processes = new Processes();

  private static Path hastyBoard(boolean fail) throws IOException {
    Files.writeString(designDirectory.resolve("hasty.sv"), HASTY_DESIGN);
    return Files.writeString(
        designDirectory.resolve("board.yaml"), HASTY_BOARD.formatted(fail ? 1 : 0));
  }

  private Process runUntilUnderWay(Object... arguments) throws IOException {
    return processes.startUntil("well under way", Lcdsim.command(directory, arguments));
  }

  private JsonNode incompleteReport() throws IOException {
    JsonNode report = Lcdsim.report(directory.resolve("out"));
    assertThat(report.get("verdict").asText()).isEqualTo("fail");
    assertThat(report.get("incomplete").isTextual()).isTrue();
    return report;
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
  void aRunThatWaitsForAStalledServerCanBeTerminated() throws Exception {
    Processes.Server server = processes.serve(directory);
    Process run =
        runUntilUnderWay(
            "run",
            hastyBoard(false),
            "--out",
            "out",
            "--record",
            "run",
            "--kernel",
            server.address());
    ProcessBuilder stall = new ProcessBuilder("sh", "-c", "kill -STOP " + server.process().pid());
    assertThat(stall.start().waitFor()).isZero();

    run.toHandle().destroy();

    assertThat(run.waitFor()).isEqualTo(TERMINATED);
    assertThat(incompleteReport().get("incomplete").asText()).contains("interrupted");
    assertThat(directory.toFile().list()).containsExactlyInAnyOrder("out", "run");
  }

  @Test
  void aSweepThatLosesItsServerTriesItOnceMoreAndGivesUp() throws Exception {
    Path earlier =
        Files.createDirectories(directory.resolve("out/corner-5")).resolve("report.json");
    Files.writeString(earlier, "{\"verdict\": \"pass\"}");
    Processes.Server server = processes.serve(directory);
    Process sweep =
        runUntilUnderWay(
            "sweep", hastyBoard(false), "--out", "out", "--jobs", 1, "--kernel", server.address());

    server.process().destroyForcibly();

    assertThat(sweep.waitFor()).isEqualTo(3);
    List<String> reasons =
        new ObjectMapper()
            .readTree(directory.resolve("out/sweep.json").toFile())
            .findValuesAsText("incomplete");
    assertThat(reasons.get(0)).startsWith("lost the connection");
    assertThat(reasons.get(1)).startsWith("cannot reach");
    assertThat(reasons.subList(2, reasons.size()))
        .hasSizeGreaterThan(5)
        .allMatch(reason -> reason.startsWith("not run"));
    assertThat(earlier).content().contains("not run").doesNotContain("pass");
  }

  @Test
  void aTerminatedSweepStillWritesItsResult() throws Exception {
    Process sweep = runUntilUnderWay("sweep", hastyBoard(false), "--out", "out", "--jobs", 1);

    sweep.toHandle().destroy();

    assertThat(sweep.waitFor()).isEqualTo(TERMINATED);
    assertThat(directory.resolve("out/sweep.json")).content().contains("interrupted", "power-on");
  }

  @Test
  void aKilledLcdsimLeavesNoCompiler() throws Exception {
    Path compiler = Files.writeString(directory.resolve("cc"), "#!/bin/sh\nexec sleep 900\n");
    assertThat(compiler.toFile().setExecutable(true)).isTrue();
    Files.writeString(directory.resolve("hasty.sv"), HASTY_DESIGN);
    String firmware =
        "  firmware: {compiler: '%s', sources: [cc], memory: ram}\n".formatted(compiler);
    Files.writeString(directory.resolve("board.yaml"), HASTY_BOARD.formatted(0) + firmware);
    Process run = processes.start(Lcdsim.command(directory, "run", "board.yaml"));
    ProcessHandle sleeper = awaitDescendant(run, "sleep");
    List<ProcessHandle> family = run.descendants().toList();
    assertThat(family).contains(sleeper);

    run.destroyForcibly();

    family.forEach(member -> assertThat(member.onExit()).succeedsWithin(Duration.ofMinutes(2)));
  }

  @Test
  void aKilledLcdsimLeavesItsFindingsInPlaceOfAnEarlierPass() throws Exception {
    Path out = Files.createDirectory(directory.resolve("out"));
    Files.writeString(out.resolve("report.json"), "{\"verdict\": \"pass\"}");
    Process run = runUntilUnderWay("run", hastyBoard(false), "--out", "out");
    ProcessHandle design = awaitDescendant(run, "lcdsim-design");
    Lcdsim.awaitSavedFinding(run, out, "power-on");
    List<ProcessHandle> family = run.descendants().toList();

    run.toHandle().destroyForcibly();

    assertThat(family).contains(design);
    family.forEach(member -> assertThat(member.onExit()).succeedsWithin(Duration.ofMinutes(2)));
    assertThat(incompleteReport().get("incomplete").asText()).contains("lcdsim was killed");
    assertThat(Lcdsim.errors(incompleteReport())).contains("power-on");
  }

  @Test
  void soDoesAKilledSweep() throws Exception {
    Path result = Files.createDirectory(directory.resolve("out")).resolve("sweep.json");
    Files.writeString(result, "{\"verdict\": \"pass\"}");
    Process sweep = runUntilUnderWay("sweep", hastyBoard(false), "--out", "out", "--jobs", 1);
    List<ProcessHandle> family = sweep.descendants().toList();

    sweep.toHandle().destroyForcibly();

    family.forEach(member -> assertThat(member.onExit()).succeedsWithin(Duration.ofMinutes(2)));
    assertThat(new ObjectMapper().readTree(result.toFile()).findValuesAsText("verdict"))
        .hasSizeGreaterThan(5)
        .containsOnly("incomplete");
  }

  @Test
  void aKilledDesignGivesStatusThreeAndTheFindingsSoFar() throws Exception {
    Process run = runUntilUnderWay("run", hastyBoard(false), "--out", "out");

    awaitDescendant(run, "lcdsim-design").destroyForcibly();

    assertThat(run.waitFor()).isEqualTo(3);
    assertThat(incompleteReport().get("incomplete").asText()).contains("the design was killed");
    assertThat(Lcdsim.errors(incompleteReport())).contains("power-on");
    assertThat(directory.resolve("out").toFile().list()).containsOnly("report.json", "lcd.png");
  }

  private static ProcessHandle awaitDescendant(Process run, String program) throws Exception {
    while (true) {
      Optional<ProcessHandle> found =
          run.descendants()
              .filter(process -> process.info().command().orElse("").contains("/" + program))
              .findAny();
      if (found.isPresent()) {
        return found.get();
      }
      assertThat(run.waitFor(10, TimeUnit.MILLISECONDS)).as("it ended early").isFalse();
    }
  }

  @Test
  void aLostServerGivesStatusThreeAndNamesItself() throws Exception {
    Processes.Server server = processes.serve(directory);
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
}
