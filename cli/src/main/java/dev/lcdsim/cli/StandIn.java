package dev.lcdsim.cli;

import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;

/**
 * A hidden file with the result so far. It takes the result's name if lcdsim is killed, so that an
 * earlier run's is not left to pass for this one's.
 */
final class StandIn implements AutoCloseable {
  static final String REASON = "lcdsim was killed, or crashed";

  private static final long SAVE_DELAY_MS = 500;

  private final Outputs.Content content;
  private final AtomicBoolean saveIsDue = new AtomicBoolean();
  private volatile @Nullable Path copy;

  /** Any thread may ask for the content. */
  StandIn(Outputs.Content content) {
    this.content = content;
  }

  synchronized void startFor(Path result) {
    if (Reaper.isWatching()) {
      Path hidden = AtomicFile.hiddenSibling(result);
      Reaper.bequeath(hidden, result);
      copy = hidden;
      save();
    }
  }

  /** The content has changed. */
  void renewSoon() {
    if (copy != null && saveIsDue.compareAndSet(false, true)) {
      CompletableFuture.delayedExecutor(SAVE_DELAY_MS, TimeUnit.MILLISECONDS).execute(this::save);
    }
  }

  @Override
  public synchronized void close() {
    Path hidden = copy;
    if (hidden != null) {
      copy = null;
      hidden.toFile().delete();
    }
  }

  private synchronized void save() {
    saveIsDue.set(false);
    Path hidden = copy;
    try {
      if (hidden != null) {
        Outputs.writeFile(hidden, content);
      }
    } catch (Failure expected) {
      // A full disk is reported with the run's own files.
    }
  }
}
