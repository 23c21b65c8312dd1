package dev.lcdsim.server;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lcdsim.bus.PinExcerpt;
import dev.lcdsim.proto.client.KernelClient;
import dev.lcdsim.report.Report;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.Phaser;
import java.util.stream.Stream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Results depend on neither the batch size, nor the transport, nor who else uses the server. */
@ParameterizedClass
@EnumSource(Hosting.class)
class SameResultsTest {
  private static final int LARGE_BATCH = 4096;

  @AutoClose private final KernelServer server;
  @AutoClose private final KernelClient client;

  SameResultsTest(Hosting hosting) {
    server = hosting.start();
    client = KernelClient.connect(server.address());
  }

  static Stream<Arguments> benchesAndDoors() {
    return Stream.of(Bench.values())
        .flatMap(bench -> Stream.of(Arguments.of(bench, true), Arguments.of(bench, false)));
  }

  @ParameterizedTest(name = "{0}, by pins: {1}")
  @MethodSource("benchesAndDoors")
  void batchesOfOneAndOf4096GiveWhatADirectSimulationGives(Bench bench, boolean byPins) {
    int transfers = !byPins ? 5000 : bench == Bench.ML9059_SERIAL ? 200 : 1000;
    List<Step> steps = Traffic.of(bench, byPins, 1, transfers);
    assertThat(steps).hasSizeGreaterThan(LARGE_BATCH);

    Outcome direct = Outcome.direct(bench, steps);

    assertThat(String.join("", direct.report().chip("lcd").frame().pixels())).contains("#", ".");
    assertThat(direct.report().findings()).anyMatch(finding -> finding.interval() != null);
    assertThat(direct.log()).hasSizeGreaterThanOrEqualTo(transfers);
    assertThat(direct.streamed()).isNotEmpty();
    assertThat(direct.pins().stream().map(PinExcerpt::subject))
        .containsAll(direct.streamed().stream().map(PinExcerpt.Subject::of).toList());
    assertThat(direct.waveform()).contains("$enddefinitions");
    assertThat(direct.reads().isEmpty()).isEqualTo(byPins || bench == Bench.ML9059_SERIAL);
    assertThat(Outcome.remote(client, bench, steps, 1)).isEqualTo(direct);
    assertThat(Outcome.remote(client, bench, steps, LARGE_BATCH)).isEqualTo(direct);
  }

  @ParameterizedTest
  @EnumSource
  void pinsAndTransactionsGiveTheSamePictureAndFindings(Bench bench) {
    for (long seed = 2; seed < 6; seed++) {
      Outcome byPins = Outcome.remote(client, bench, Traffic.of(bench, true, seed, 300), 64);
      Outcome byTransactions =
          Outcome.remote(client, bench, Traffic.of(bench, false, seed, 300), 64);
      Report pins = byPins.report();
      Report whole = byTransactions.report();
      assertThat(byTransactions.log()).isEqualTo(byPins.log());

      assertThat(whole.chip("lcd").frame()).isEqualTo(pins.chip("lcd").frame());
      assertThat(whole.findings()).isNotEmpty().containsExactlyElementsOf(pins.findings());
    }
  }

  @Test
  void twoHundredStreamsAtOnceGiveWhatEachGivesAlone() throws Exception {
    int streams = 200;
    Phaser allOpen = new Phaser(streams);
    ExecutorService threads = Executors.newCachedThreadPool();
    try (KernelClient second = KernelClient.connect(server.address())) {
      List<Future<Outcome>> together = new ArrayList<>();
      for (int i = 0; i < streams; i++) {
        int seed = i;
        KernelClient connection = i < streams / 2 ? client : second;
        together.add(threads.submit(() -> run(connection, seed, allOpen)));
      }
      List<Outcome> outcomes = new ArrayList<>();
      for (Future<Outcome> outcome : together) {
        outcomes.add(outcome.get());
      }

      assertThat(outcomes).doesNotHaveDuplicates();
      for (int seed = 0; seed < streams; seed++) {
        assertThat(outcomes.get(seed)).isEqualTo(run(client, seed, new Phaser(1)));
      }
    } finally {
      threads.shutdownNow();
    }
  }

  private static Outcome run(KernelClient client, int seed, Phaser allOpen) {
    Bench bench = Bench.values()[seed % Bench.values().length];
    try {
      List<Step> steps = Traffic.of(bench, seed % 2 == 0, seed, 20);
      return Outcome.remote(client, bench, steps, 64, allOpen::arriveAndAwaitAdvance);
    } finally {
      // After a failure, the others must not wait for this one.
      allOpen.forceTermination();
    }
  }
}
