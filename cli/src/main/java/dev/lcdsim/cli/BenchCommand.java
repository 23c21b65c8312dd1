package dev.lcdsim.cli;

import dev.lcdsim.board.Board;
import dev.lcdsim.report.Report;
import dev.lcdsim.server.KernelServer;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code lcdsim bench}. */
@Command(name = "bench", description = "Run a bench of your own, with a kernel for its chips.")
final class BenchCommand implements Callable<Integer> {
  private record Ended(Board board, Report report) {}

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "Write each run's report.json and PNGs into DIR/NAME, after its first chip.")
  private @Nullable Path directory;

  @Parameters(
      arity = "1..*",
      paramLabel = "COMMAND",
      description = "The bench and its arguments, after --. Its exit status is passed on.")
  private List<String> command = List.of();

  @Override
  public Integer call() throws InterruptedException {
    Path out = directory;
    if (out == null) {
      return runBench((board, report) -> {});
    }
    Outputs.makeDirectory(out);
    Queue<Ended> runs = new ConcurrentLinkedQueue<>();
    int status = runBench((board, report) -> runs.add(new Ended(board, report)));
    Set<String> taken = new HashSet<>();
    for (Ended run : runs) {
      OutputOptions options = new OutputOptions();
      options.directory = out.resolve(freeName(run.board().chips().get(0).name(), taken));
      try (Outputs outputs = new Outputs(options)) {
        outputs.write(run.board(), run.report());
      }
    }
    return status;
  }

  /** Runs may share a name, and one of dots alone would lead out of the directory. */
  static String freeName(String chip, Set<String> taken) {
    String stem = chip.matches("\\.+") ? "_" + chip : chip;
    String name = stem;
    for (int copy = 2; !taken.add(name); copy++) {
      name = stem + "-" + copy;
    }
    return name;
  }

  private int runBench(BiConsumer<Board, Report> onReport) throws InterruptedException {
    try (KernelServer server = KernelServer.startOnLoopback(onReport)) {
      ProcessBuilder bench = new ProcessBuilder(command).inheritIO();
      Map<String, String> environment = bench.environment();
      environment.put("LCDSIM_KERNEL", server.address());
      // These would be meant for another kernel.
      environment.remove("LCDSIM_TLS_TRUST");
      environment.remove("LCDSIM_TOKEN_FILE");
      return bench.start().waitFor();
    } catch (UncheckedIOException e) {
      throw new Failure(ExitStatus.SIMULATOR_FAILED, e);
    } catch (IOException e) {
      throw new Failure(ExitStatus.BAD_INPUT, e);
    }
  }
}
