package dev.lcdsim.bench;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Objects;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.Result;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.Options;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Allocation, the heap that large runs need, and how time grows with the input. */
final class MemoryRows {
  private static final String SMALL_HEAP = "-Xmx128m";
  private static final long HUGE_BYTES = 2_000_000_000L;
  private static final long FAULTY_BYTES = 120_000_000;
  private static final long MANY_FINDINGS = 10_000_000;
  private static final int ROUNDS = 3;

  /** JMH counts its own garbage too. One object for each byte on a bus would be 0.5 or more. */
  private static final double NO_BYTES = 0.01;

  private MemoryRows() {}

  static void measure(Programs programs, Scoreboard board) throws Exception {
    allocation(board);
    Checker checker = Checker.of(programs);
    manyFindings(programs, checker, board);

    Path huge = programs.file("huge.vcd");
    Path tenth = programs.file("tenth.vcd");
    long sent = SerialTrace.write(huge, HUGE_BYTES, SerialTrace.LEGAL_HALF_NS, 0);
    SerialTrace.write(tenth, HUGE_BYTES / 10, SerialTrace.LEGAL_HALF_NS, 0);
    String work = "A 2 GB trace in a 128 MB heap";
    try {
      long taken = Checker.bytes(checker.chip(huge, SMALL_HEAP, 0));
      board.fact(work, count(taken) + " bytes of " + count(sent), "all", taken == sent);
    } catch (IOException e) {
      board.fact(work, "failed", "all", false);
      System.err.println(e.getMessage());
    }
    Comparison growth =
        Comparison.of(
            0,
            ROUNDS,
            () -> new Sample(checker.seconds(huge), ""),
            () -> new Sample(checker.seconds(tenth), ""));
    board.time("`check`, that trace", "a tenth of it", growth, 11);
    Files.delete(huge);
  }

  private static void manyFindings(Programs programs, Checker checker, Scoreboard board)
      throws InterruptedException, IOException {
    Path faulty = programs.file("faulty.vcd");
    SerialTrace.write(faulty, FAULTY_BYTES, SerialTrace.TOO_FAST_HALF_NS, 0);
    long findings = 0;
    try {
      for (JsonNode rule : checker.chip(faulty, SMALL_HEAP, 1).get("rules")) {
        findings += rule.get("violated").asLong();
      }
    } catch (IOException e) {
      System.err.println(e.getMessage());
    }
    board.fact(
        "Findings counted in a 128 MB heap",
        count(findings),
        "≥ " + count(MANY_FINDINGS),
        findings >= MANY_FINDINGS);
  }

  private static void allocation(Scoreboard board) throws RunnerException {
    Options options =
        new OptionsBuilder()
            .include(PinPath.class.getName())
            .addProfiler(GCProfiler.class)
            .forks(1)
            .warmupIterations(1)
            .warmupTime(TimeValue.seconds(1))
            .measurementIterations(ROUNDS)
            .measurementTime(TimeValue.milliseconds(500))
            .shouldFailOnError(true)
            .verbosity(VerboseMode.SILENT)
            .build();
    for (RunResult run : new Runner(options).run()) {
      Result<?> perChange = run.getSecondaryResults().get("gc.alloc.rate.norm");
      // The median, since the last iteration also pays for the report.
      double bytes = Objects.requireNonNull(perChange).getStatistics().getPercentile(50);
      board.fact(
          "Allocation on the pin path, " + run.getParams().getParam("chip"),
          String.format(Locale.ROOT, "%.4f bytes a change", bytes),
          "none: under " + NO_BYTES,
          bytes < NO_BYTES);
    }
  }

  private static String count(long number) {
    return String.format(Locale.ROOT, "%,d", number);
  }
}
