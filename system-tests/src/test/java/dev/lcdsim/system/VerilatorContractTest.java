package dev.lcdsim.system;

import dev.lcdsim.proto.client.KernelClient;
import dev.lcdsim.proto.client.KernelException;
import dev.lcdsim.proto.client.KernelStream;
import dev.lcdsim.proto.v1.Open;
import dev.lcdsim.verilator.Design;
import dev.lcdsim.verilator.Outcome;
import dev.lcdsim.verilator.RunListener;
import dev.lcdsim.verilator.VerilatorBridge;
import java.util.List;
import java.util.Map;

/** The bridge behind {@code lcdsim run}. */
class VerilatorContractTest extends BridgeContract {
  private static final long SECOND_PS = 1_000_000_000_000L;

  @Override
  Played play(BusScript script, String kernel) throws Exception {
    script.writeTo(directory);
    Design design =
        new Design(
            List.of(Benches.SOURCES.resolve("player.sv")),
            List.of(),
            Map.of(),
            "player",
            Map.of(),
            List.of(),
            null,
            null,
            Map.of(),
            List.of(),
            null,
            SECOND_PS,
            directory,
            List.of(),
            Design.STALL_TIMEOUT);
    String board = script.board(JavaClientContractTest.PINS + ", read_strobe: sampled");
    StringBuilder log = new StringBuilder();
    RunListener listener =
        new RunListener() {
          @Override
          public void output(String line) {
            log.append(line).append('\n');
          }
        };
    try (KernelClient client = KernelClient.connect(kernel)) {
      Open open = Open.newBuilder().setBoard(board).build();
      Outcome outcome =
          VerilatorBridge.run(design, client, open, new KernelStream.Listener() {}, listener);
      return Played.of(outcome.report(), Played.reads(log.toString()));
    } catch (KernelException e) {
      return Played.failure(e.getMessage());
    }
  }
}
