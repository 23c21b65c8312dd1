package dev.lcdsim.kernel;

import java.util.ArrayDeque;
import java.util.Queue;
import org.jspecify.annotations.Nullable;

/**
 * The IEEE 1666 scheduling loop. All its state is in fields, so whichever thread has the turn can
 * carry it on; see {@link ThreadRelay}.
 */
final class Scheduler {
  /** Where a run call ends. */
  enum Until {
    BEFORE_LIMIT,
    THROUGH_LIMIT,
    STARVED
  }

  private static final long DEFAULT_WAVE_LIMIT = 100_000;

  final RunQueue runnable = new RunQueue();
  final TimedQueue timed = new TimedQueue();
  final EventBag deltaEvents = new EventBag();
  final ThreadRelay relay = new ThreadRelay(this);

  long nowPs;
  long deltaCount;

  /** Changes with each update phase and time step, which dates a signal's last change. */
  long stamp;

  long waveLimit = DEFAULT_WAVE_LIMIT;
  boolean stopRequested;

  private final Queue<Runnable> startActions = new ArrayDeque<>();
  private final LoopWatch loopWatch = new LoopWatch();
  private @Nullable Channel firstUpdate;
  private @Nullable Channel lastUpdate;
  private @Nullable SimProcess current;
  private long limitPs;
  private boolean runsAtLimit;
  private boolean movesToLimit;
  private long wavesAtThisTime;
  private boolean evaluated;
  private boolean initialized;
  private boolean running;
  private boolean closed;

  /** True between run calls when there is no elaboration to finish. */
  private boolean resting;

  /** Moves to a time if nothing is due up to and including it, and says whether it did. */
  boolean skipTo(long timePs) {
    if (resting && timePs >= nowPs && timePs < timed.firstTimePs() && nothingDueNow()) {
      if (timePs != nowPs) {
        nowPs = timePs;
        stamp++;
      }
      return true;
    }
    return false;
  }

  /** Lets the running thread process sleep in place, if nothing else would run meanwhile. */
  boolean sleepInPlaceUntil(long timePs) {
    if (timePs < timed.firstTimePs() && timePs < limitPs && nothingDueNow() && !stopRequested) {
      deltaCount++;
      stamp++;
      nowPs = timePs;
      wavesAtThisTime = 0;
      return true;
    }
    return false;
  }

  void run(long toPs, Until until) {
    checkMayRun(toPs);
    if (toPs == nowPs && until == Until.BEFORE_LIMIT) {
      return;
    }
    limitPs = toPs;
    runsAtLimit = until != Until.BEFORE_LIMIT;
    movesToLimit = until != Until.STARVED;
    wavesAtThisTime = 0;
    stopRequested = false;
    running = true;
    boolean elaborated = resting;
    resting = false;
    try {
      if (!elaborated) {
        finishElaboration();
      }
      ThreadProcess thread = runMethods();
      if (thread != null) {
        relay.lendTurnTo(thread);
      }
    } catch (RuntimeException | Error e) {
      if (current == null) {
        throw e;
      }
      throw failureOfCurrentProcess(current, e);
    } finally {
      running = false;
      resting = initialized && startActions.isEmpty();
    }
  }

  /** Carries the run on until it is over (null) or a thread process is next (that process). */
  @Nullable ThreadProcess runMethods() {
    while (true) {
      for (SimProcess process = runnable.next(); process != null; process = runnable.next()) {
        current = process;
        if (process instanceof MethodProcess method) {
          method.activate();
        } else {
          return (ThreadProcess) process;
        }
      }
      current = null;
      if (runnable.isEmpty()) {
        endDeltaCycle();
        if (stopRequested || (runnable.isEmpty() && !advanceTime())) {
          return null;
        }
      }
      startWave();
    }
  }

  private void startWave() {
    if (++wavesAtThisTime > waveLimit) {
      loopWatch.observe(runnable, wavesAtThisTime - waveLimit, nowPs);
    }
    runnable.startWave();
    evaluated = true;
  }

  private void endDeltaCycle() {
    if (evaluated) {
      evaluated = false;
      deltaCount++;
    }
    stamp++;
    for (Channel channel = firstUpdate; channel != null; channel = firstUpdate) {
      firstUpdate = channel.nextUpdate;
      channel.nextUpdate = null;
      channel.performUpdate();
    }
    if (!deltaEvents.isEmpty()) {
      deltaEvents.fireAll();
    }
  }

  /** Moves to the next time at which a process is runnable, and says whether to run it. */
  private boolean advanceTime() {
    wavesAtThisTime = 0;
    while (!timed.isEmpty() && timed.firstTimePs() <= limitPs) {
      nowPs = timed.firstTimePs();
      stamp++;
      timed.fireFirst();
      if (!runnable.isEmpty()) {
        return runsAtLimit || nowPs < limitPs;
      }
    }
    if (movesToLimit && nowPs < limitPs) {
      nowPs = limitPs;
      stamp++;
    }
    return false;
  }

  private void finishElaboration() {
    // An action that throws stays queued, so an unbound port stops every run until it is bound.
    while (!startActions.isEmpty()) {
      startActions.element().run();
      startActions.remove();
    }
    if (!initialized) {
      initialized = true;
      endDeltaCycle();
    }
  }

  private void checkMayRun(long toPs) {
    if (running) {
      throw new IllegalStateException("the kernel is already running; a process cannot run it");
    }
    if (closed) {
      throw new IllegalStateException("the kernel is closed");
    }
    if (toPs < nowPs) {
      throw new IllegalArgumentException(
          "time cannot go back from " + Time.formatExact(nowPs) + " to " + Time.formatExact(toPs));
    }
  }

  private SimulationException failureOfCurrentProcess(SimProcess process, Throwable cause) {
    current = null;
    process.failed();
    return new SimulationException(
        "process " + process.name() + " failed at " + Time.formatExact(nowPs) + ": " + cause,
        cause);
  }

  private boolean nothingDueNow() {
    return runnable.isEmpty() && firstUpdate == null && deltaEvents.isEmpty();
  }

  long nextActivityPs() {
    return nothingDueNow() ? timed.firstTimePs() : nowPs;
  }

  long timeAfter(long delayPs) {
    long timePs = nowPs + delayPs;
    if (timePs < nowPs) {
      throw new IllegalArgumentException(
          "a delay of "
              + Time.formatExact(delayPs)
              + (delayPs < 0 ? " is negative" : " runs past the end of simulated time"));
    }
    return timePs;
  }

  void requestUpdate(Channel channel) {
    if (firstUpdate == null || lastUpdate == null) {
      firstUpdate = channel;
    } else {
      lastUpdate.nextUpdate = channel;
    }
    lastUpdate = channel;
  }

  void beforeRun(Runnable action) {
    startActions.add(action);
    resting = false;
  }

  MethodProcess currentMethod() {
    if (current instanceof MethodProcess method) {
      return method;
    }
    throw wrongCaller("nextTrigger needs a method process");
  }

  boolean inThreadProcess() {
    return current instanceof ThreadProcess;
  }

  ThreadProcess currentThread() {
    if (current instanceof ThreadProcess thread) {
      return thread;
    }
    relay.checkNotClosing();
    throw wrongCaller("waitFor needs a thread process");
  }

  SimProcess currentProcess() {
    if (current == null) {
      throw wrongCaller("timedOut needs a process");
    }
    return current;
  }

  private IllegalStateException wrongCaller(String need) {
    return new IllegalStateException(
        need + ", but was called from " + (current == null ? "outside any" : current.name()));
  }

  void close() {
    if (running) {
      throw new IllegalStateException("a process cannot close the kernel; call stop()");
    }
    closed = true;
    try {
      relay.endAll();
    } finally {
      resting = false;
    }
  }
}
