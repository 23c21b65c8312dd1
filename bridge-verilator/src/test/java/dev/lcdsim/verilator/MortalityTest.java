package dev.lcdsim.verilator;

import static dev.lcdsim.verilator.Bench.MS;
import static dev.lcdsim.verilator.Bench.NS;
import static dev.lcdsim.verilator.Bench.brokenRules;
import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lcdsim.verilator.Outcome.Ending;
import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A design that dies or never returns; see mortal.sv. */
class MortalityTest {
  /** The 21st rising edge at 10 MHz. */
  private static final long DEATH_PS = 2050 * NS;

  private static final long HOUR_PS = 3_600_000 * MS;

  private Bench bench;

  @BeforeEach
  void setUp(@TempDir Path directory) {
    bench = new Bench(directory);
    bench.sources = List.of(Bench.RTL.resolve("mortal.sv"), Bench.RTL.resolve("mortal.cpp"));
    bench.top = "mortal";
    bench.reset = null;
    bench.wiring = "bus: parallel, pins: {RS0: 0, RW: 0, E: e}";
    bench.durationPs = 2 * DEATH_PS;
  }

  @AfterEach
  void noProcessIsLeft() {
    assertThat(ProcessHandle.current().descendants()).isEmpty();
  }

  private Outcome run(String way) throws DesignException, SimulatorException, IOException {
    bench.inputs.put("way", new BigInteger(way.getBytes(US_ASCII)));
    return bench.run();
  }

  private void assertCutShort(Outcome outcome, Ending ending, String message, long atPs) {
    assertThat(outcome.report().getIncomplete()).contains(message);
    assertThat(outcome.ending()).isEqualTo(ending);
    assertThat(outcome.report().getPassed()).isFalse();
    assertThat(outcome.report().getEndPs()).isEqualTo(atPs);
    if (atPs >= DEATH_PS) {
      assertThat(brokenRules(outcome)).as("E was high for 100 ns of 450").contains("tW");
    }
  }

  @ParameterizedTest
  @CsvSource({
    "segfault, a segmentation fault",
    "thread, a segmentation fault",
    "recursion, its stack overflowed",
    "division, division by zero",
    "trap, a trap",
    "double free, a damaged heap",
    "abort, called abort()",
    "assert, assertion failed: zero == 1",
    "exit, called exit(0)",
    "_exit, 'ended unexpectedly, with status 0'",
    "throw, nothing caught: no luck",
    "throw int, nothing caught",
    "kill, killed (SIGKILL)",
    "alarm, ended by signal 14"
  })
  void aDeathKeepsAllThatCameBeforeIt(String way, String message) throws Exception {
    assertCutShort(run(way), Ending.FAILED, message, DEATH_PS);
    assertThat(bench.output).containsExactly("last words");
    assertThat(bench.directory).isEmptyDirectory();
  }

  @ParameterizedTest
  @CsvSource({
    "coroutine, nothing caught: no luck, 2050000",
    "final, a segmentation fault, 4100000"
  })
  void anyProcessMayDie(String way, String message, long atPs) throws Exception {
    assertCutShort(run(way), Ending.FAILED, message, atPs);
  }

  @ParameterizedTest
  @CsvSource({"crash-at-start, 0", "crash-in-initial, 0", "crash-at-exit, 4100000"})
  void soMayWhatRunsBeforeAndAfterTheClock(String file, long atPs) throws Exception {
    Files.createFile(bench.directory.resolve(file));
    assertCutShort(run("none"), Ending.FAILED, "a segmentation fault", atPs);
  }

  @Test
  void aDesignThatIsTerminatedHasFailed() throws Exception {
    bench.durationPs = HOUR_PS;
    Outcome outcome = run("terminate");
    assertThat(outcome.ending()).isEqualTo(Ending.FAILED);
    assertThat(outcome.report().getIncomplete()).contains("SIGTERM");
  }

  @ParameterizedTest
  @ValueSource(strings = {"loop", "chatter", "block", "zero delay"})
  void aStuckDesignTimesOut(String way) throws Exception {
    bench.stallTimeout = Duration.ofSeconds(2);
    assertCutShort(run(way), Ending.FAILED, "its time stood still for 2 s", DEATH_PS);
  }

  @Test
  void aStuckDesignCanBeCancelled() throws Exception {
    bench.stallTimeout = Duration.ofDays(1);
    bench.cancelWhen = () -> Files.exists(bench.directory.resolve("blocked"));
    assertCutShort(run("block"), Ending.CANCELLED, "while the design was stuck", DEATH_PS);
  }

  @Test
  void aHealthyDesignThatIsCancelledFlushesItsFiles() throws Exception {
    bench.durationPs = HOUR_PS;
    bench.cancelWhen = () -> bench.timePs > DEATH_PS;
    assertThat(run("log").ending()).isEqualTo(Ending.CANCELLED);
    assertThat(bench.directory.resolve("log.txt")).hasContent("kept");
  }
}
