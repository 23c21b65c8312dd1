package dev.lcdsim.verilator;

import dev.lcdsim.proto.client.KernelStream;
import dev.lcdsim.proto.v1.Batch;
import dev.lcdsim.proto.v1.Report;
import dev.lcdsim.proto.v1.Sync;
import dev.lcdsim.verilator.Outcome.Ending;
import java.util.Arrays;
import java.util.Optional;
import java.util.concurrent.TimeUnit;

/** Carries changes from the design to the kernel, and forecasts back. */
final class RunLoop {
  /** While the pins rest, a batch this often finds a lost kernel and stops one from timing out. */
  private static final long QUIET_NS = TimeUnit.SECONDS.toNanos(1);

  private static final int STORES_PER_REQUEST = 1 << 16;

  private final DesignProcess design;
  private final Channel channel;
  private final KernelStream kernel;
  private final Console console;
  private final RunListener listener;
  private final Tuning tuning;
  private final long[] stores = new long[STORES_PER_REQUEST];
  private int storeCount;
  private Slice slice;
  private boolean interrupted;
  private long lastSentNs = System.nanoTime();

  /** No change sent is later. Until the reset is over none is sent, and time 0 must stay open. */
  private long lastChangePs = Long.MAX_VALUE;

  /** Waits for the design's initial blocks. */
  RunLoop(
      DesignProcess design,
      Channel channel,
      KernelStream kernel,
      Console console,
      RunListener listener,
      Tuning tuning) {
    this.design = design;
    this.channel = channel;
    this.kernel = kernel;
    this.console = console;
    this.listener = listener;
    this.tuning = tuning;
    slice = nextPause();
  }

  void load(ElfImage image, Design.Firmware firmware) throws DesignException {
    if (slice.pause() == Slice.Pause.LOAD) {
      channel.memory(this::store).load(image, firmware);
    }
    if (storeCount > 0) {
      sendStores();
    }
  }

  Outcome run() {
    sendStores(); // None are left, which tells the design to start.
    while (slice.pause() == Slice.Pause.SYNC) {
      design.answer(
          NativeEncoding.forecasts(kernel.sync(slice.batch()).getForecastsList(), tuning));
      slice = nextPause();
    }
    Optional<String> failure = design.failure();
    if (failure.isEmpty()) {
      boolean finished = channel.ending() == Channel.Ending.FINISHED;
      return finish(finished ? Ending.FINISHED : Ending.DURATION, channel.message());
    }
    if (isCancelled()) {
      return finish(
          Ending.CANCELLED,
          design.wasStuck() ? "interrupted while the design was stuck" : "interrupted");
    }
    return finish(Ending.FAILED, console.failure().orElseGet(failure::get));
  }

  private void store(long offset, byte value) {
    stores[storeCount++] = offset << Byte.SIZE | Byte.toUnsignedLong(value);
    if (storeCount == stores.length) {
      sendStores();
    }
  }

  private void sendStores() {
    if (slice.pause() == Slice.Pause.LOAD) {
      design.answer(NativeEncoding.stores(Arrays.copyOf(stores, storeCount)));
      slice = nextPause();
    }
    storeCount = 0;
  }

  /** Passes slices on, up to one after which the design waits or has ended. */
  private Slice nextPause() {
    while (true) {
      Slice next = design.next(this::isCancelled);
      boolean last = next.pause() == Slice.Pause.END;
      console.accept(next.output(), last && channel.ending() == Channel.Ending.STOPPED);
      listener.progress(next.timePs());
      if (next.batch().getActivitiesCount() > 0) {
        lastChangePs = next.timePs();
        lastSentNs = System.nanoTime();
      }
      if (next.pause() != Slice.Pause.SYNC) {
        send(next);
      }
      if (next.pause() != Slice.Pause.YIELD) {
        return next;
      }
    }
  }

  private void send(Slice next) {
    if (next.batch().getActivitiesCount() == 0 && System.nanoTime() - lastSentNs < QUIET_NS) {
      return;
    }
    if (next.timePs() > lastChangePs) {
      // Or the last access would be neither judged nor shown until the pins move again. The
      // design's own instant may not be over.
      Sync.Builder past = Sync.newBuilder().setTimePs(next.timePs() - 1);
      kernel.sync(Batch.newBuilder().setSync(past).build());
    } else {
      kernel.send(next.batch());
    }
    lastSentNs = System.nanoTime();
  }

  /** Takes the thread's interrupt, since the kernel must still be waited for. */
  private boolean isCancelled() {
    interrupted |= Thread.interrupted();
    return interrupted || listener.cancelled();
  }

  private Outcome finish(Ending ending, String cause) {
    console.flush();
    String message = console.restoreNames(cause);
    try {
      Report report = kernel.finish(slice.timePs(), ending.complete() ? "" : message);
      return new Outcome(report, ending, message, channel.cycles());
    } finally {
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
    }
  }
}
