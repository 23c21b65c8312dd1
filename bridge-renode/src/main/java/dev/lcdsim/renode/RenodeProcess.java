package dev.lcdsim.renode;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;

/** A Renode with no window and no open port, which runs some Monitor commands and quits. */
final class RenodeProcess implements AutoCloseable {
  private static final int LINES_KEPT = 20;
  private static final int WARNINGS_SHOWN = 20;
  private static final Duration GRACE = Duration.ofSeconds(2);
  private static final Pattern COMPLAINT = Pattern.compile("\\[(WARNING|ERROR)] ");
  private static final Pattern CHATTER =
      Pattern.compile("\\[(INFO|DEBUG)] |^\\(.*\\) |^Renode|^Current 'PATH'");

  private final Process process;
  private final Thread reader = new Thread(this::read, "lcdsim-renode-output");
  private final Set<ProcessHandle> family = new HashSet<>();
  private final Deque<String> lastLines = new ArrayDeque<>();
  private final List<String> warnings = new ArrayList<>();
  private int warningCount;

  RenodeProcess(
      RenodeProgram program, Path directory, List<String> commands, Map<String, String> variables) {
    // Without --console, --disable-gui opens a Monitor on every network interface.
    ProcessBuilder builder =
        new ProcessBuilder(
                program.path().toString(),
                "--console",
                "--disable-gui",
                "--plain",
                "-e",
                String.join("; ", commands))
            .directory(directory.toFile())
            .redirectErrorStream(true);
    builder.environment().putAll(variables);
    // Renode's temporary files then go with the directory, even if it has to be killed.
    builder.environment().put("TMPDIR", directory.toString());
    try {
      process = builder.start();
    } catch (IOException e) {
      throw new RenodeException("cannot start Renode: " + e.getMessage(), false);
    }
    // The Monitor reads this once the commands are over, whether or not one of them failed.
    try (OutputStream monitor = process.getOutputStream()) {
      monitor.write("quit\n".getBytes(UTF_8));
    } catch (IOException expected) {
      // It has ended already, which the caller will see.
    }
    reader.setDaemon(true);
    reader.start();
  }

  boolean isAlive() {
    return process.isAlive();
  }

  /** Notes Renode's own processes: the command is often a script, which may die before them. */
  void noteFamily() {
    process.descendants().forEach(family::add);
  }

  /** Returns the warnings that Renode has logged since the last call. */
  synchronized List<String> takeWarnings() {
    List<String> taken = List.copyOf(warnings);
    warnings.clear();
    return taken;
  }

  /** Says how a Renode that is on its way out has ended, with its last words on further lines. */
  String obituary() throws InterruptedException {
    boolean ended = process.waitFor(GRACE.toMillis(), TimeUnit.MILLISECONDS);
    if (ended) {
      reader.join(GRACE.toMillis());
    }
    return (ended ? "Renode ended with status " + process.exitValue() : "Renode hung up")
        + lastWords();
  }

  synchronized String lastWords() {
    return lastLines.stream().map(line -> "\n  " + line).reduce("", String::concat);
  }

  /** Kills Renode, which has nothing to save, and waits until it has gone. */
  @Override
  public void close() {
    noteFamily();
    family.forEach(ProcessHandle::destroyForcibly);
    // A script reaps what it started and then ends, unless it is stuck itself.
    awaitExit(family.isEmpty() ? Duration.ZERO : GRACE);
    process.destroyForcibly();
    awaitExit(GRACE);
  }

  private void awaitExit(Duration limit) {
    CompletableFuture<Process> exit = process.onExit();
    exit.completeOnTimeout(process, limit.toMillis(), TimeUnit.MILLISECONDS).join();
  }

  private void read() {
    try (BufferedReader lines = process.inputReader(UTF_8)) {
      for (String line = lines.readLine(); line != null; line = lines.readLine()) {
        keep(line.strip());
      }
    } catch (IOException expected) {
      // The process was killed.
    }
  }

  private synchronized void keep(String line) {
    if (COMPLAINT.matcher(line).find()) {
      if (++warningCount <= WARNINGS_SHOWN) {
        warnings.add(warningCount < WARNINGS_SHOWN ? line : "further warnings are not shown");
      }
    } else if (!line.isEmpty() && !CHATTER.matcher(line).find()) {
      lastLines.add(line);
      if (lastLines.size() > LINES_KEPT) {
        lastLines.remove();
      }
    }
  }
}
