package dev.lcdsim.verilator;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;

/** Runs other programs, without a shell, and ends them if the run is cancelled. */
final class Tools {
  private static final long POLL_MS = 20;

  /** How a program ended, and all that it printed. */
  record Result(int status, String output) {
    boolean succeeded() {
      return status == 0;
    }
  }

  private final Path logs;
  private final BooleanSupplier cancelled;

  Tools(Path logs, BooleanSupplier cancelled) {
    this.logs = logs;
    this.cancelled = cancelled;
  }

  Result run(List<String> command, Path directory) throws IOException, SimulatorException {
    return runAll(List.of(command), directory).get(0);
  }

  /** Runs as many commands at once as there are processors. */
  List<Result> runAll(List<List<String>> commands, Path directory)
      throws IOException, SimulatorException {
    int processors = Runtime.getRuntime().availableProcessors();
    List<Process> processes = new ArrayList<>();
    List<Path> outputs = new ArrayList<>();
    try {
      for (List<String> command : commands) {
        while (processes.stream().filter(Process::isAlive).count() >= processors) {
          pause();
        }
        Path output = Files.createTempFile(logs, "tool", ".log");
        outputs.add(output);
        processes.add(start(command, directory, output));
      }
      List<Result> results = new ArrayList<>();
      for (Process process : processes) {
        while (!process.waitFor(POLL_MS, TimeUnit.MILLISECONDS)) {
          checkCancelled();
        }
        byte[] output = Files.readAllBytes(outputs.get(results.size()));
        results.add(new Result(process.exitValue(), new String(output, UTF_8)));
      }
      return results;
    } catch (InterruptedException e) {
      throw interrupted();
    } finally {
      for (Process process : processes.stream().filter(Process::isAlive).toList()) {
        process.descendants().forEach(ProcessHandle::destroy);
        process.destroy();
      }
    }
  }

  /** Waits a moment for something that another process is doing. */
  void pause() throws SimulatorException {
    checkCancelled();
    try {
      Thread.sleep(POLL_MS);
    } catch (InterruptedException e) {
      throw interrupted();
    }
  }

  private static Process start(List<String> command, Path directory, Path output)
      throws SimulatorException {
    ProcessBuilder builder = new ProcessBuilder(command).directory(directory.toFile());
    builder.environment().put("LC_ALL", "C"); // Their messages are matched.
    try {
      Process process = builder.redirectErrorStream(true).redirectOutput(output.toFile()).start();
      process.getOutputStream().close();
      return process;
    } catch (IOException e) {
      throw new SimulatorException(
          "cannot run "
              + command.get(0)
              + ": is it installed and on the PATH? bin/setup installs it",
          e);
    }
  }

  private void checkCancelled() throws SimulatorException {
    if (cancelled.getAsBoolean()) {
      throw new SimulatorException("interrupted while building the design");
    }
  }

  private static SimulatorException interrupted() {
    Thread.currentThread().interrupt();
    return new SimulatorException("interrupted while building the design");
  }
}
