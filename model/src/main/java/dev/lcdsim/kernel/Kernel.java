package dev.lcdsim.kernel;

/**
 * One simulation: its time, its processes and their pending events.
 *
 * <p>Between run calls the caller may write signals, notify events and add modules, as a process
 * would in the next evaluation phase. A kernel is not thread-safe, but kernels share nothing, so
 * each thread may have its own. Every run call throws {@link SimulationException} if the model
 * fails.
 */
public final class Kernel implements AutoCloseable {
  final Scheduler scheduler = new Scheduler();

  /** Creates an empty simulation at time zero. */
  public Kernel() {}

  /** Returns the simulated time in picoseconds. */
  public long now() {
    return scheduler.nowPs;
  }

  /** Returns how many delta cycles have run a process so far. */
  public long deltaCount() {
    return scheduler.deltaCount;
  }

  /** Returns when something is next due: now, a later time, or {@link Long#MAX_VALUE} if never. */
  public long nextActivityPs() {
    return scheduler.nextActivityPs();
  }

  /**
   * Runs everything due before {@code timePs} and moves there. Processes due at {@code timePs} are
   * left runnable, so the caller's writes join their evaluation phase. Does nothing if that time is
   * now.
   */
  public void advanceTo(long timePs) {
    if (!scheduler.skipTo(timePs)) {
      scheduler.run(timePs, Scheduler.Until.BEFORE_LIMIT);
    }
  }

  /** Runs everything due now, through all its delta cycles. */
  public void settle() {
    runUntil(scheduler.nowPs);
  }

  /** Runs everything due up to and including {@code timePs}, and moves there. */
  public void runUntil(long timePs) {
    if (!scheduler.skipTo(timePs)) {
      scheduler.run(timePs, Scheduler.Until.THROUGH_LIMIT);
    }
  }

  /** Runs until {@code durationPs} from now, inclusive. */
  public void runFor(long durationPs) {
    runUntil(scheduler.timeAfter(durationPs));
  }

  /** Runs until nothing is pending. */
  public void run() {
    scheduler.run(Long.MAX_VALUE, Scheduler.Until.STARVED);
  }

  /**
   * Makes the run call in progress return at the end of this delta cycle. Nothing pending is lost:
   * another run call carries on from there.
   */
  public void stop() {
    scheduler.stopRequested = true;
  }

  /**
   * Sets how many delta cycles or rounds of immediate notification, at one time and in one run
   * call, count as a zero-delay loop. The default is 100,000.
   */
  public void setZeroDelayLimit(long rounds) {
    if (rounds < 1) {
      throw new IllegalArgumentException("the zero-delay limit must be positive, not " + rounds);
    }
    scheduler.waveLimit = rounds;
  }

  /** Ends every thread process, running its {@code finally} blocks. The kernel cannot run again. */
  @Override
  public void close() {
    scheduler.close();
  }
}
