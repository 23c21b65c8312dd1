package dev.lcdsim.verilator;

import dev.lcdsim.proto.client.KernelStream;
import dev.lcdsim.proto.v1.Batch;
import dev.lcdsim.proto.v1.Forecast;
import dev.lcdsim.proto.v1.Report;
import dev.lcdsim.proto.v1.Sync;
import dev.lcdsim.verilator.Outcome.Ending;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** Carries changes from the native loop to the kernel, and forecasts back. */
final class RunLoop {
  /** How long the native loop should keep the thread. Results do not depend on it. */
  private static final long SLICE_NS = TimeUnit.MILLISECONDS.toNanos(40);

  /** While the pins rest, an empty batch finds a lost kernel and stops one from timing out. */
  private static final long QUIET_NS = TimeUnit.SECONDS.toNanos(1);

  private static final long MIN_STEPS = 16;
  private static final long MAX_STEPS = 1 << 22;
  private static final long[] NO_FORECASTS = NativeEncoding.forecasts(List.of());

  private final NativeRun design;
  private final KernelStream kernel;
  private final Console console;
  private final RunListener listener;
  private final Tuning tuning;
  private long steps = MIN_STEPS;
  private long roundTrips;
  private long lastSentNs = System.nanoTime();

  RunLoop(
      NativeRun design, KernelStream kernel, Console console, RunListener listener, Tuning tuning) {
    this.design = design;
    this.kernel = kernel;
    this.console = console;
    this.listener = listener;
    this.tuning = tuning;
  }

  /** Runs a design that has been started and loaded. */
  Outcome run() {
    long[] forecasts = encode(kernel.opened().getForecastsList());
    print();
    while (design.ending() == NativeRun.Ending.NONE && design.pause() != NativeRun.Pause.TIME_UP) {
      if (listener.cancelled() || Thread.currentThread().isInterrupted()) {
        return finish(Ending.CANCELLED, "interrupted");
      }
      step(forecasts);
      print();
      forecasts = exchange();
      listener.progress(design.timePs());
    }
    if (!failed()) {
      design.finish();
      print();
    }
    if (failed()) {
      return finish(Ending.FAILED, console.failure().orElseGet(design::message));
    }
    boolean finished = design.ending() == NativeRun.Ending.FINISHED;
    return finish(finished ? Ending.FINISHED : Ending.DURATION, design.message());
  }

  private void step(long[] forecasts) {
    long startNs = System.nanoTime();
    design.run(forecasts, steps);
    long tookNs = System.nanoTime() - startNs;
    boolean usedAllSteps =
        design.pause() == NativeRun.Pause.YIELD && design.changeCount() < tuning.batchSize();
    if (tookNs > SLICE_NS) {
      steps = Math.max(MIN_STEPS, steps / 2);
    } else if (usedAllSteps && tookNs < SLICE_NS / 2) {
      steps = Math.min(MAX_STEPS, steps * 2);
    }
  }

  /** Sends what the last step recorded, and returns the forecasts for the next. */
  private long[] exchange() {
    Batch.Builder batch = Batch.newBuilder();
    if (design.changeCount() > 0) {
      batch.addActivities(design.changes());
    }
    if (design.pause() == NativeRun.Pause.SYNC) {
      roundTrips++;
      batch.setSync(Sync.newBuilder().setTimePs(design.syncPs()));
      return encode(kernel.sync(batch.build()).getForecastsList());
    }
    if (batch.getActivitiesCount() > 0 || System.nanoTime() - lastSentNs > QUIET_NS) {
      kernel.send(batch.build());
      lastSentNs = System.nanoTime();
    }
    return NO_FORECASTS;
  }

  private long[] encode(List<Forecast> forecasts) {
    return NativeEncoding.forecasts(
        tuning.lockStep()
            ? forecasts.stream().map(each -> each.toBuilder().clearStates().build()).toList()
            : forecasts);
  }

  private void print() {
    console.accept(design.output(), design.ending() == NativeRun.Ending.STOPPED);
  }

  private boolean failed() {
    return design.ending() == NativeRun.Ending.STOPPED
        || design.ending() == NativeRun.Ending.FAILED;
  }

  private Outcome finish(Ending ending, String cause) {
    console.flush();
    String message = console.restoreNames(cause);
    // The kernel must still be waited for.
    boolean interrupted = Thread.interrupted();
    try {
      Report report = kernel.finish(design.timePs(), ending.complete() ? "" : message);
      return new Outcome(report, ending, message, design.cycles(), roundTrips);
    } finally {
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
    }
  }
}
