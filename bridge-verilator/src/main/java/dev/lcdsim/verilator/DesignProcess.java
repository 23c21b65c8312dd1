package dev.lcdsim.verilator;

import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;

/**
 * A design that runs in a process of its own, where nothing that its C code does can harm the
 * verdict. Linux kills that process when the thread that started it ends.
 */
final class DesignProcess implements AutoCloseable {
  private static final Duration POLL = Duration.ofMillis(50);

  /** A longer gap between two looks is this process's own: it was suspended, or kept waiting. */
  private static final long MAX_GAP_NS = 4 * POLL.toNanos();

  /** How long the design has to flush its files when it is told to stop. */
  private static final Duration GRACE = Duration.ofSeconds(1);

  /** Java adds the number of the signal that ended a process to this. */
  private static final int SIGNALLED = 128;

  private static final int SIGKILL = 9;
  private static final int NANO_DIGITS = 9;

  private final Channel channel;
  private final Process process;
  private final Duration stallTimeout;
  private long seenPs;
  private long lookedNs = System.nanoTime();
  private long stillNs;
  private boolean stalled;
  private boolean killed;

  @SuppressWarnings(
      "FutureReturnValueIgnored") // Waking cannot fail, and a poll would make up for it.
  DesignProcess(Path program, Design design, Channel channel) throws SimulatorException {
    this.channel = channel;
    stallTimeout = design.stallTimeout();
    ProcessBuilder builder =
        new ProcessBuilder(program.toString())
            .directory(design.workingDirectory().toAbsolutePath().toFile())
            .inheritIO()
            .redirectOutput(Redirect.DISCARD);
    builder.environment().put("LCDSIM_CHANNEL", Integer.toString(channel.id()));
    try {
      process = builder.start();
    } catch (IOException e) {
      throw new SimulatorException("cannot start the design: " + e.getMessage(), e);
    }
    process.onExit().thenRun(channel::wake);
  }

  /** Waits for the next slice. A design that stalls or is cancelled is stopped, and so ends. */
  Slice next(BooleanSupplier cancelled) {
    while (true) {
      if (process.isAlive()) {
        stalled = isStalled();
        if (stalled || cancelled.getAsBoolean()) {
          stop();
        } else {
          channel.await(POLL);
        }
      }
      // In this order, as it may publish a slice and then end.
      boolean ended = !process.isAlive();
      if (channel.hasSlice()) {
        return channel.take();
      }
      if (ended) {
        return channel.remainder();
      }
    }
  }

  /** Answers a slice after which the design waits. That wait was no stall. */
  void answer(long[] request) {
    channel.answer(request);
    stillNs = 0;
  }

  /** Whether it did not stop when it was told to. */
  boolean wasStuck() {
    return killed;
  }

  /** Why the process, which has ended, did not run the design to its end. */
  Optional<String> failure() {
    if (stalled) {
      BigDecimal seconds = BigDecimal.valueOf(stallTimeout.toNanos(), NANO_DIGITS);
      return Optional.of(
          ("the design is stuck: its time stood still for %s s, as in a loop with no delay or in"
                  + " DPI code that blocks; if it is only slow, raise stall_timeout")
              .formatted(seconds.stripTrailingZeros().toPlainString()));
    }
    int status = process.exitValue();
    return switch (channel.ending()) {
      case STOPPED, FAILED -> Optional.of(channel.message());
      case TIME_UP, FINISHED -> status == 0 ? Optional.empty() : Optional.of(obituary(status));
      case NONE -> Optional.of(obituary(status));
    };
  }

  @Override
  public void close() {
    if (process.isAlive()) {
      stop();
    }
  }

  private static String obituary(int status) {
    if (status == SIGNALLED + SIGKILL) {
      return "the design was killed (SIGKILL); did the machine run out of memory?";
    }
    return status > SIGNALLED
        ? "the design was ended by signal " + (status - SIGNALLED)
        : "the design's process ended unexpectedly, with status " + status;
  }

  private boolean isStalled() {
    long nowNs = System.nanoTime();
    long timePs = channel.timePs();
    stillNs = timePs == seenPs ? stillNs + Math.min(nowNs - lookedNs, MAX_GAP_NS) : 0;
    seenPs = timePs;
    lookedNs = nowNs;
    return stillNs > stallTimeout.toNanos();
  }

  /** Returns once the process has gone, with any that it started. */
  private void stop() {
    List<ProcessHandle> family = process.descendants().toList();
    process.destroy();
    // Unlike waitFor, these waits ignore an interrupt, which may be the very reason to stop.
    process.onExit().completeOnTimeout(process, GRACE.toMillis(), TimeUnit.MILLISECONDS).join();
    killed = process.isAlive();
    process.destroyForcibly().onExit().join();
    family.forEach(ProcessHandle::destroyForcibly);
  }
}
