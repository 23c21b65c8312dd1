package dev.lcdsim.system;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;

/** A Renode as its own users start it, with the Monitor on standard input. */
final class RenodeMonitor implements AutoCloseable {
  private static final String DONE = "the command is over";
  private static final String GONE = "Renode has gone";

  private final Process process;
  private final Writer commands;
  private final BlockingQueue<String> lines = new LinkedBlockingQueue<>();
  private final StringBuilder transcript = new StringBuilder();

  RenodeMonitor(Path scratch) throws IOException {
    ProcessBuilder builder =
        new ProcessBuilder(System.getenv("RENODE"), "--console", "--disable-gui", "--plain")
            .directory(scratch.toFile())
            .redirectErrorStream(true);
    builder.environment().put("TMPDIR", scratch.toString());
    process = builder.start();
    commands = process.outputWriter(UTF_8);
    Thread reader =
        new Thread(
            () -> {
              try {
                process.inputReader(UTF_8).lines().forEach(line -> lines.add(line.strip()));
              } finally {
                lines.add(GONE);
              }
            });
    reader.setUncaughtExceptionHandler((thread, killed) -> {});
    reader.setDaemon(true);
    reader.start();
  }

  /** Includes the script that {@code lcdsim renode} wrote, and returns what that printed. */
  String include(Path exported, String kernel) throws IOException, InterruptedException {
    run("$kernel=\"" + kernel + "\"");
    return attempt("include \"" + exported.resolve("lcdsim.resc") + "\"");
  }

  /** Returns what a command that must succeed printed. */
  String run(String command) throws IOException, InterruptedException {
    String output = attempt(command);
    assertThat(output).doesNotContain("There was an error", "No such command");
    return output;
  }

  String attempt(String command) throws IOException, InterruptedException {
    int start = transcript.length();
    commands.write(command + "\necho \"" + DONE + "\"\n");
    commands.flush();
    while (!take().endsWith(DONE)) {
      // The echo of the command ends with a quote.
    }
    return transcript.substring(start).replace(command, "");
  }

  /** Waits until Renode, whose log lags behind its commands, has printed a text. */
  void await(String text) throws InterruptedException {
    while (transcript.indexOf(text) < 0) {
      take();
    }
  }

  private String take() throws InterruptedException {
    String line = lines.take();
    assertThat(line).as("%s", transcript).isNotEqualTo(GONE);
    transcript.append(line).append('\n');
    return line;
  }

  @Override
  public void close() {
    process.descendants().forEach(ProcessHandle::destroyForcibly);
    process.destroyForcibly().onExit().join();
  }
}
