package dev.lcdsim.cli;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.util.Timer;
import java.util.TimerTask;
import org.jspecify.annotations.Nullable;

/**
 * Ends the compilers, simulators and converters of an lcdsim that is killed or crashes, when no
 * code of its own can run. A shell is kept told of them, and acts when its input closes.
 */
final class Reaper implements AutoCloseable {
  private static final long PERIOD_MS = 500;
  private static final String SCRIPT =
      "trap '' HUP INT TERM; pids=$1; while read -r line; do pids=$line; done; kill -KILL $pids";

  private final Timer timer = new Timer("lcdsim-reaper", /* isDaemon= */ true);
  private @Nullable Process shell;
  private String told = "";
  private boolean closed;

  void start() {
    TimerTask task =
        new TimerTask() {
          @Override
          public void run() {
            tell();
          }
        };
    timer.schedule(task, PERIOD_MS, PERIOD_MS);
  }

  @Override
  public synchronized void close() {
    closed = true;
    timer.cancel();
    if (shell != null) {
      shell.toHandle().destroyForcibly();
    }
  }

  private synchronized void tell() {
    long own = shell == null ? 0 : shell.pid();
    String pids =
        ProcessHandle.current()
            .descendants()
            .filter(process -> process.pid() != own)
            .map(process -> Long.toString(process.pid()))
            .collect(joining(" "));
    if (closed || pids.equals(told)) {
      return;
    }
    try {
      if (shell == null) {
        shell =
            new ProcessBuilder("sh", "-c", SCRIPT, "lcdsim-reaper", pids)
                .redirectErrorStream(true)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .start();
      }
      shell.getOutputStream().write((pids + "\n").getBytes(US_ASCII));
      shell.getOutputStream().flush();
      told = pids;
    } catch (IOException noShell) {
      // The run is no worse for it.
      close();
    }
  }
}
