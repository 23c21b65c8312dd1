package dev.lcdsim.system;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.lcdsim.server.KernelServer;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** However {@code lcdsim run} ends, it says why and leaves no Renode behind. */
class RenodeFailureTest {
  private static final int BAD_INPUT = 2;
  private static final int SIMULATOR_FAILED = 3;

  @TempDir Path scratch;

  private record Running(Process lcdsim, List<ProcessHandle> renode, WatchingProxy kernel) {}

  /** Does something to a long run once it is under way, and returns its status. */
  private int disturb(RenodeExample example, Consumer<Running> deed) throws Exception {
    example.edit("board.yaml", "80 ms", "100000 s");
    try (KernelServer server = KernelServer.startOnLoopback();
        WatchingProxy kernel = new WatchingProxy(server.address())) {
      Process lcdsim =
          example
              .command("run", "--kernel", kernel.address())
              .redirectErrorStream(true)
              .redirectOutput(scratch.resolve("output").toFile())
              .start();
      try {
        CompletableFuture.anyOf(kernel.underWay, lcdsim.onExit()).get();
        List<ProcessHandle> renode = lcdsim.descendants().toList();
        assertThat(renode).isNotEmpty();
        deed.accept(new Running(lcdsim, renode, kernel));
        int status = lcdsim.waitFor();
        for (ProcessHandle process : renode) {
          process.onExit().get();
        }
        return status;
      } finally {
        lcdsim.descendants().forEach(ProcessHandle::destroyForcibly);
        lcdsim.destroyForcibly();
      }
    }
  }

  private JsonNode incompleteAfter(Consumer<Running> deed, String why) throws Exception {
    RenodeExample example = new RenodeExample(scratch, "renode-ml9044");
    int status = disturb(example, deed);
    JsonNode report = Lcdsim.report(example.out());
    assertThat(report.get("verdict").asText()).isEqualTo("fail");
    assertThat(report.get("incomplete").asText()).contains(why);
    if (!why.equals("interrupted")) {
      assertThat(status).isEqualTo(SIMULATOR_FAILED);
    }
    return report;
  }

  @Test
  @NeedsRenode
  void aKilledRenodeGivesAnIncompleteReportOfWhatItDid() throws Exception {
    JsonNode report =
        incompleteAfter(
            run -> run.renode().forEach(ProcessHandle::destroyForcibly), "Renode ended with");

    assertThat(report.at("/chips/lcd/rules/tW/checked").asLong()).isPositive();
  }

  @Test
  @NeedsRenode
  void aLostKernelStopsRenode() throws Exception {
    incompleteAfter(run -> run.kernel().close(), "kernel");
  }

  @Test
  @NeedsRenode
  void aSignalStopsRenode() throws Exception {
    incompleteAfter(run -> run.lcdsim().destroy(), "interrupted");
  }

  @Test
  @NeedsRenode
  void renodeQuitsWhenLcdsimIsKilled() throws Exception {
    RenodeExample example = new RenodeExample(scratch, "renode-ml9044");

    assertThat(disturb(example, run -> run.lcdsim().destroyForcibly())).isNotZero();
  }

  @Test
  @NeedsRenode
  void theLastAccessBeforeARestIsJudgedWhileTheRunGoesOn() throws Exception {
    RenodeExample example = new RenodeExample(scratch, "renode-ml9044");
    example.edit("board.yaml", "80 ms", "100000 s");
    String glitch = "gpio_write(GPIOD, PIN_E, PIN_E); gpio_write(GPIOD, PIN_E, 0); for (;;) {}";
    example.edit("main.c", "  return ml9044_init", glitch + " return ml9044_init");
    try (Processes processes = new Processes()) {
      Process run = processes.start(example.command("run"));
      Lcdsim.awaitSavedFinding(run, example.out(), "tW");
      List<ProcessHandle> family = run.descendants().toList();

      run.destroyForcibly();

      family.forEach(member -> member.onExit().join());
    }
    assertThat(Lcdsim.errors(Lcdsim.report(example.out()))).contains("tW");
  }

  @Test
  @NeedsRenode
  void aControllerOrPortThatTheMcuLacksIsBadInput() throws Exception {
    for (List<String> typo : List.of(List.of("spi1", "spi9"), List.of("PortB[0]", "PortZ[0]"))) {
      RenodeExample example = new RenodeExample(scratch, "renode-too-fast");
      example.edit("board.yaml", typo.get(0), typo.get(1));

      Lcdsim.Result result = Lcdsim.run(example.command("run"));

      assertThat(result.status()).as(result.transcript()).isEqualTo(BAD_INPUT);
      assertThat(result.err()).contains("board.yaml:", typo.get(1));
    }
  }

  @Test
  void withoutRenodeItSaysHowToGetOne() throws Exception {
    Path board = ExampleTools.EXAMPLES.resolve("renode-ml9044/board.yaml");
    ProcessBuilder command = Lcdsim.command(scratch, "run", board);
    command.environment().put("RENODE", scratch.resolve("absent").toString());

    Lcdsim.Result result = Lcdsim.run(command);

    assertThat(result.status()).isEqualTo(SIMULATOR_FAILED);
    assertThat(result.transcript()).contains("absent is no program", "https://renode.io");
  }
}
