package dev.lcdsim.cli;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;

/** Turns Ctrl-C or SIGTERM into a request to stop, and allows time to write the report. */
final class Interruption {
  static final String REASON = "the run was interrupted";

  private static final long GRACE_SECONDS = 5;

  private final CountDownLatch finished = new CountDownLatch(1);
  private volatile boolean requested;

  /** Listens for the signals from now until the process ends. */
  void install() {
    Runtime.getRuntime().addShutdownHook(new Thread(this::stopAndWait, "lcdsim-interruption"));
  }

  boolean isRequested() {
    return requested;
  }

  /** The command has written all that it will. */
  void finish() {
    finished.countDown();
  }

  private void stopAndWait() {
    requested = true;
    if (finished.getCount() == 0) {
      return;
    }
    // A signal sent to this process alone would leave a compiler running.
    ProcessHandle.current().descendants().forEach(ProcessHandle::destroy);
    try {
      finished.await(GRACE_SECONDS, TimeUnit.SECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
