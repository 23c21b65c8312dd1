package dev.lcdsim.cli;

import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Supplier;

/** Turns Ctrl-C or SIGTERM into a request to stop, and allows time to write the report. */
final class Interruption {
  static final String REASON = "the run was interrupted";

  private static final long GRACE_SECONDS = 10;
  private static final long POLL_MS = 100;

  private final CountDownLatch finished = new CountDownLatch(1);
  private volatile boolean requested;

  /** A thread that may be left behind in work that never ends. */
  static ExecutorService worker(String name) {
    return Executors.newSingleThreadExecutor(
        work -> {
          Thread thread = new Thread(work, name);
          thread.setDaemon(true);
          return thread;
        });
  }

  /** Listens for the signals from now until the process ends. */
  void install() {
    Runtime.getRuntime().addShutdownHook(new Thread(this::stopAndWait, "lcdsim-interruption"));
  }

  void request() {
    requested = true;
  }

  boolean isRequested() {
    return requested;
  }

  /** The command has written all that it will. */
  void finish() {
    finished.countDown();
  }

  /** Has a worker do what may hang. Once a stop is requested, it gives up after some patience. */
  <T> Optional<T> await(ExecutorService worker, Supplier<T> work, Duration patience) {
    Future<T> result = worker.submit(work::get);
    long leftMs = patience.toMillis();
    while (leftMs >= 0) {
      try {
        return Optional.of(result.get(POLL_MS, TimeUnit.MILLISECONDS));
      } catch (TimeoutException e) {
        leftMs -= requested ? POLL_MS : 0;
      } catch (ExecutionException e) {
        if (e.getCause() instanceof Error error) {
          throw error;
        }
        throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e);
      } catch (InterruptedException e) {
        result.cancel(/* mayInterruptIfRunning= */ true);
        Thread.currentThread().interrupt();
        break;
      }
    }
    return Optional.empty();
  }

  private void stopAndWait() {
    request();
    if (finished.getCount() == 0) {
      return;
    }
    // A signal sent to this process alone would leave a compiler running.
    ProcessHandle.current().descendants().forEach(ProcessHandle::destroy);
    try {
      // After a command that does not finish, the reaper must live to clear up.
      if (finished.await(GRACE_SECONDS, TimeUnit.SECONDS)) {
        ProcessHandle.current().descendants().forEach(ProcessHandle::destroyForcibly);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
