package dev.lcdsim.system;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** The lcdsim processes that a test starts and does not wait for. */
final class Processes implements AutoCloseable {
  private final List<Process> started = new ArrayList<>();

  record Server(Process process, String address) {}

  Process start(ProcessBuilder command) throws IOException {
    Process process = command.start();
    started.add(process);
    return process;
  }

  Server serve(Path directory) throws IOException {
    Process process =
        start(
            Lcdsim.command(directory, "serve", "--listen", "127.0.0.1:0")
                .redirectError(ProcessBuilder.Redirect.DISCARD));
    String greeting = process.inputReader().readLine();
    assertThat(greeting).startsWith("listening on 127.0.0.1:");
    return new Server(process, greeting.substring(greeting.lastIndexOf(' ') + 1));
  }

  /** Returns once a line of standard error ends with a text. */
  Process startUntil(String text, ProcessBuilder command) throws IOException {
    Process run = start(command.redirectOutput(ProcessBuilder.Redirect.DISCARD));
    BufferedReader err = run.errorReader();
    StringBuilder before = new StringBuilder();
    String line;
    do {
      line = err.readLine();
      assertThat(line).as("the run ended early:%n%s", before).isNotNull();
      before.append(line).append('\n');
    } while (!line.endsWith(text));
    return run;
  }

  @Override
  public void close() {
    started.forEach(Process::destroyForcibly);
  }
}
