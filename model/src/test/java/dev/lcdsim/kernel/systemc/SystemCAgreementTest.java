package dev.lcdsim.kernel.systemc;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lcdsim.kernel.Kernel;
import dev.lcdsim.kernel.SimModule;
import dev.lcdsim.tlm.Router;
import dev.lcdsim.tlm.TargetSocket;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;

/** Runs the same seeded models on Accellera SystemC and on our kernel, and compares the logs. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class SystemCAgreementTest {
  private static final int SEEDS = Integer.getInteger("lcdsim.systemc.seeds", 200);
  private static final int LEAST_LINES_PER_SEED = 100;

  private SystemCPeer peer;

  @BeforeAll
  void buildPeer() throws Exception {
    peer = SystemCPeer.build();
  }

  /** Each line is an activation: time, delta count, process, and the state of every signal. */
  @Test
  void processNetworksRunAlike() throws Exception {
    Coverage coverage = new Coverage(" timeout", " in-time", "*");
    for (int seed = 0; seed < SEEDS; seed++) {
      Network network = NetworkGenerator.generate(seed);
      List<String> expected = peer.run("network", network);
      assertSameLines(seed, NetworkInterpreter.run(network), expected);
      coverage.add(expected);
    }
    coverage.assertReached();
  }

  /** Each line is a step of a transaction, with the time at which it takes effect. */
  @Test
  void tlmExchangesRunAlike() throws Exception {
    Coverage coverage =
        new Coverage("END_REQ", "BEGIN_RESP", "END_RESP", "ADDRESS_ERROR", "debugged", "ahead 0");
    for (int seed = 0; seed < SEEDS; seed++) {
      Exchange exchange = ExchangeGenerator.generate(seed);
      List<String> expected = peer.run("tlm", exchange);
      assertSameLines(seed, run(exchange), expected);
      coverage.add(expected);
    }
    coverage.assertReached();
  }

  private static List<String> run(Exchange exchange) {
    List<String> log = new ArrayList<>();
    try (Kernel kernel = new Kernel()) {
      SimModule top = new SimModule(kernel, "top");
      for (Exchange.Lane lane : exchange.lanes()) {
        List<TargetSocket> memories =
            lane.targets().stream()
                .map(kind -> new ScriptedMemory(top, kind, lane.logsEndResponse(), log).socket)
                .toList();
        TargetSocket target = lane.routed() ? routerTo(top, memories) : memories.get(0);
        for (Exchange.InitiatorSpec initiator : lane.initiators()) {
          new ScriptedInitiator(top, initiator, exchange.quantumPs(), log).socket.bind(target);
        }
      }
      kernel.run();
    }
    return log;
  }

  private static TargetSocket routerTo(SimModule top, List<TargetSocket> memories) {
    Router router = new Router(top, "router");
    for (int i = 0; i < memories.size(); i++) {
      router.map((long) i * Exchange.BASE_STRIDE, Exchange.MEMORY_BYTES, memories.get(i));
    }
    return router.input();
  }

  /**
   * Sorting removes the order of processes within a delta cycle, which the standard leaves open.
   */
  private static void assertSameLines(int seed, List<String> actual, List<String> expected) {
    List<String> ours = sorted(actual);
    List<String> theirs = sorted(expected);
    int agreed = 0;
    while (agreed < Math.min(ours.size(), theirs.size())
        && ours.get(agreed).equals(theirs.get(agreed))) {
      agreed++;
    }
    assertThat(ours.stream().skip(agreed).limit(3).toList())
        .as("seed %d, after %d equal lines (expected: SystemC)", seed, agreed)
        .isEqualTo(theirs.stream().skip(agreed).limit(3).toList());
  }

  /** Orders by the leading number, so that the earliest difference is the one reported. */
  private static List<String> sorted(List<String> lines) {
    Comparator<String> byDigits = Comparator.comparingInt(line -> line.indexOf(' '));
    return lines.stream().sorted(byDigits.thenComparing(Comparator.naturalOrder())).toList();
  }

  /** Guards against a generator that has stopped producing anything worth comparing. */
  private static final class Coverage {
    private final List<String> unseen;
    private int lines;

    Coverage(String... words) {
      unseen = new ArrayList<>(List.of(words));
    }

    void add(List<String> log) {
      lines += log.size();
      unseen.removeIf(word -> log.stream().anyMatch(line -> line.contains(word)));
    }

    void assertReached() {
      assertThat(unseen).as("never logged").isEmpty();
      assertThat(lines).isGreaterThan(SEEDS * LEAST_LINES_PER_SEED);
    }
  }
}
