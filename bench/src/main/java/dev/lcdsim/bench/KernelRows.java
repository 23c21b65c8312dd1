package dev.lcdsim.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lcdsim.kernel.Time;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;

/** The kernel beside Accellera SystemC. */
final class KernelRows {
  private static final String PEER = "SystemC";
  private static final int WARM_UPS = 3;
  private static final int ROUNDS = 9;
  private static final double MEAN_TARGET = 2;

  /** A round simulates {@code roundNs}, chosen to take SystemC a fraction of a second. */
  private record Row(String title, String model, int size, long roundNs, double target) {}

  private static final List<Row> METHODS =
      List.of(
          new Row("Timed events, 1 method", "timed", 1, 80_000_000, 1),
          new Row("Timed events, 64 methods", "timed", 64, 2_000_000, 1),
          new Row("Timed events, 4,096 methods", "timed", 4096, 20_000, 1),
          new Row("64 clocked methods with signals", "clocked", 64, 2_000_000, 1),
          new Row("A chain of 64 delta cycles", "chain", 64, 2_000_000, 1));
  private static final List<Row> OTHERS =
      List.of(
          new Row("Loosely timed TLM through a router", "tlm", 4, 200_000_000, 1),
          new Row("1 thread process", "threads", 1, 50_000_000, 1),
          new Row("64 thread processes", "threads", 64, 20_000, 0));

  private KernelRows() {}

  static void measure(Programs programs, Scoreboard board) throws Exception {
    Path peer = programs.file("systemc-peer");
    programs.run("g++", "-std=c++17", "-O2", "bench/peers/systemc.cpp", "-lsystemc", "-o", peer);
    // Every model runs once first, so that the JIT cannot specialise the kernel for any one.
    for (Row row : METHODS) {
      try (KernelModel model = new KernelModel(row.model(), row.size())) {
        model.runFor(row.roundNs() * Time.NS);
      }
    }
    double product = 1;
    for (Row row : METHODS) {
      product *= compare(row, peer, board);
    }
    double mean = Math.pow(product, 1.0 / METHODS.size());
    board.fact(
        "Geometric mean of those five",
        "speed " + Scoreboard.number(mean) + "×",
        "≥ " + Scoreboard.number(MEAN_TARGET) + "×",
        mean >= MEAN_TARGET);
    for (Row row : OTHERS) {
      compare(row, peer, board);
    }
  }

  private static double compare(Row row, Path peer, Scoreboard board) throws Exception {
    ProcessBuilder builder = new ProcessBuilder(Programs.command(peer, row.model(), row.size()));
    builder.environment().put("SC_COPYRIGHT_MESSAGE", "DISABLE");
    Process process = builder.redirectError(ProcessBuilder.Redirect.INHERIT).start();
    try (KernelModel model = new KernelModel(row.model(), row.size());
        Writer requests = process.outputWriter(UTF_8);
        BufferedReader answers = process.inputReader(UTF_8)) {
      Comparison comparison =
          Comparison.of(
              WARM_UPS,
              ROUNDS,
              () -> model.runFor(row.roundNs() * Time.NS),
              () -> ask(requests, answers, row.roundNs()));
      board.speed(row.title(), PEER, comparison, row.target());
      return comparison.speed().median();
    } finally {
      process.destroy();
    }
  }

  private static Sample ask(Writer requests, BufferedReader answers, long roundNs)
      throws IOException {
    requests.write(roundNs + "\n");
    requests.flush();
    String answer = answers.readLine();
    if (answer == null) {
      throw new IOException("the SystemC peer ended early");
    }
    String[] fields = answer.split(" ", 2);
    return new Sample(Double.parseDouble(fields[0]), fields[1]);
  }
}
