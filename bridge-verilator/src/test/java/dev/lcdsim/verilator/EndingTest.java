package dev.lcdsim.verilator;

import static dev.lcdsim.verilator.Bench.MS;
import static dev.lcdsim.verilator.Bench.NS;
import static dev.lcdsim.verilator.Bench.firstLine;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lcdsim.verilator.Outcome.Ending;
import dev.lcdsim.verilator.Script.Operation;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** How time passes, and the ways in which a run ends. */
class EndingTest {
  private Bench bench;

  @BeforeEach
  void setUp(@TempDir Path directory) {
    bench = new Bench(directory);
  }

  @Test
  void aClockWhosePeriodIsNoWholeNumberOfPicosecondsDoesNotDrift() throws Exception {
    bench.clock = new Design.Clock("clk", 3_000_000);
    bench.durationPs = 1000 * MS;
    // The reset hides three rising edges, so this prints at the 2,999,999th.
    Outcome outcome =
        bench.run(
            new Script().pause(2_999_995).then(Operation.PRINT_TIME).then(Operation.PRINT_FALLS));
    assertThat(bench.output).containsExactly("sequencer at 999999500.000 ns", "2999999");
    assertThat(outcome.cycles()).isEqualTo(3_000_000);
    assertThat(outcome.ending()).isEqualTo(Ending.DURATION);
    assertThat(outcome.report().getEndPs()).isEqualTo(1000 * MS);
  }

  @Test
  void aFrequencyMayHaveAFraction() throws Exception {
    bench.clock = new Design.Clock("clk", new BigDecimal("2.5"));
    bench.durationPs = 10_000 * MS;
    assertThat(bench.run(new Script()).cycles()).isEqualTo(25);
  }

  @Test
  void finishEndsTheRunNormally() throws Exception {
    Outcome outcome =
        bench.run(new Script().write(0, 0x38).then(Operation.FINISH).then(Operation.PRINT_TIME));
    assertThat(outcome.ending()).isEqualTo(Ending.FINISHED);
    assertThat(outcome.message()).matches(".*/sequencer.sv:\\d+: \\$finish");
    assertThat(outcome.report().getEndPs()).isEqualTo(2650 * NS);
    assertThat(outcome.report().getPassed()).isTrue();
    assertThat(bench.output).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "STOP      | sequencer.sv:\\d+: .stop",
        "FATAL     | sequencer.sv:\\d+: gave up with 7 .in sequencer.",
        "ERROR     | sequencer.sv:\\d+: went wrong .in sequencer.",
        "ASSERT    | sequencer.sv:\\d+: 'assert' failed. .in sequencer.",
        "OSCILLATE | the design's logic does not settle.*"
      })
  void aFailureKeepsTheReportSoFar(Operation failure, String message) throws Exception {
    Outcome outcome = bench.run(new Script().initialise().text("ok").then(failure, 7));
    assertThat(outcome.ending()).isEqualTo(Ending.FAILED);
    assertThat(outcome.message()).matches("(.*/)?" + message);
    assertThat(outcome.report().getIncomplete()).isEqualTo(outcome.message());
    assertThat(outcome.report().getPassed()).isFalse();
    assertThat(firstLine(outcome)).isEqualTo("ok");
    assertThat(bench.output).isEmpty();
  }

  @Test
  void aRunThatSendsNothingCanBeCancelled() throws Exception {
    bench.durationPs = 3_600_000 * MS;
    bench.cancelWhen = () -> bench.timePs >= MS;
    Outcome outcome = bench.run(new Script());
    assertThat(outcome.ending()).isEqualTo(Ending.CANCELLED);
    assertThat(outcome.report().getIncomplete()).isEqualTo("interrupted");
    assertThat(outcome.report().getEndPs()).isStrictlyBetween(MS - 1, bench.durationPs);
  }

  @Test
  void aMissingMemoryFileIsAWarning() throws Exception {
    bench.run();
    assertThat(bench.warnings).containsExactly("script.hex: $readmem file not found");
  }

  @Test
  void runsAtOnceShareNothing() throws Exception {
    List<Callable<List<String>>> runs = new ArrayList<>();
    for (String text : List.of("one", "two", "three")) {
      Bench own = new Bench(Files.createDirectory(bench.directory.resolve(text)));
      Script script = new Script().then(Operation.PRINT_RANDOM).initialise().text(text);
      runs.add(
          () -> {
            assertThat(firstLine(own.run(script.then(Operation.PRINT_RANDOM)))).isEqualTo(text);
            return own.output;
          });
    }
    bench.run(new Script().then(Operation.PRINT_RANDOM).then(Operation.PRINT_RANDOM));
    assertThat(bench.output).hasSize(2).doesNotHaveDuplicates();
    ExecutorService threads = Executors.newCachedThreadPool();
    try {
      for (Future<List<String>> output : threads.invokeAll(runs)) {
        assertThat(output.get()).isEqualTo(bench.output);
      }
    } finally {
      threads.shutdownNow();
    }
  }
}
