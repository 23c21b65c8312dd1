package dev.lcdsim.proto.client;

import java.time.Duration;

/**
 * Notices a stalled kernel while nothing waits for it: small batches could take hours to fill the
 * buffers. A kernel that is given requests sends a heartbeat each second.
 */
final class Silence {
  /** A longer pause between requests counts only this much, since the kernel had nothing to do. */
  private static final long LONGEST_STEP_NS = Duration.ofSeconds(1).toNanos();

  private static final long LEAST_LIMIT_MS = Duration.ofSeconds(3).toMillis();

  private final long limitMs;
  private long lastSentNs = System.nanoTime();
  private long silentNs;

  Silence(Duration patience) {
    limitMs = Math.max(patience.toMillis(), LEAST_LIMIT_MS);
  }

  void heard() {
    silentNs = 0;
  }

  /** Counts the time since the last request, and returns whether patience has run out. */
  boolean isTooLongAtRequest() {
    long nowNs = System.nanoTime();
    silentNs += Math.min(nowNs - lastSentNs, LONGEST_STEP_NS);
    lastSentNs = nowNs;
    return Duration.ofNanos(silentNs).toMillis() > limitMs;
  }
}
