package dev.lcdsim.kernel;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/**
 * Passes the one turn to run among the caller of the kernel and the platform threads that back
 * thread processes. A process that waits runs the scheduler itself, so it switches threads only
 * when another thread process is next. Each hand-off is a volatile write and read, which publishes
 * the whole model to the next thread.
 */
final class ThreadRelay {
  /** Where one platform thread waits for its turn. */
  static final class Seat {
    private @Nullable Thread thread;
    private volatile boolean hasTurn;

    private void give() {
      Thread owner = thread;
      hasTurn = true;
      LockSupport.unpark(owner);
    }

    private void await() {
      boolean interrupted = false;
      while (!hasTurn) {
        LockSupport.park(this);
        interrupted |= Thread.interrupted();
      }
      hasTurn = false;
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
    }
  }

  /** Unwinds a thread process when the kernel closes. */
  private static final class Closing extends Error {
    private static final long serialVersionUID = 1;

    Closing() {
      super("the kernel is closing", null, false, false);
    }
  }

  private final Scheduler scheduler;
  private final Seat caller = new Seat();
  private final Set<ThreadProcess> started = new LinkedHashSet<>();
  private @Nullable Throwable failure;
  private boolean closing;

  ThreadRelay(Scheduler scheduler) {
    this.scheduler = scheduler;
  }

  /** Lets thread processes finish the run call, and throws here whatever ended it there. */
  void lendTurnTo(ThreadProcess process) {
    caller.thread = Thread.currentThread();
    resume(process);
    caller.await();
    throwFailure();
  }

  /** Returns when the calling process, which has set what it waits for, is next to run. */
  void suspend(ThreadProcess self) {
    if (!passTurn(self)) {
      self.seat.await();
      checkNotClosing();
    }
  }

  /** Keeps a process that is being unwound from waiting again. */
  void checkNotClosing() {
    if (closing && Thread.currentThread() != caller.thread) {
      throw new Closing();
    }
  }

  void endAll() {
    closing = true;
    caller.thread = Thread.currentThread();
    for (ThreadProcess process : List.copyOf(started)) {
      process.seat.give();
      caller.await();
      join(process.seat.thread);
    }
    throwFailure();
  }

  /** Runs the scheduler, and says whether the turn stayed with {@code self}. */
  private boolean passTurn(ThreadProcess self) {
    try {
      ThreadProcess next = scheduler.runMethods();
      if (next == self) {
        return true;
      }
      if (next != null) {
        resume(next);
        return false;
      }
    } catch (RuntimeException | Error e) {
      // Not this process's doing, so it must not unwind this process's stack.
      failure = e;
    }
    caller.give();
    return false;
  }

  private void resume(ThreadProcess process) {
    if (process.seat.thread == null) {
      Thread thread = new Thread(() -> runBody(process), process.name());
      thread.setDaemon(true);
      process.seat.thread = thread;
      thread.start();
      started.add(process);
    }
    process.seat.give();
  }

  private void runBody(ThreadProcess process) {
    process.seat.await();
    try {
      process.body.run();
    } catch (Closing expected) {
      // The stack is unwound, which is all that closing needs.
    } catch (Throwable e) {
      failure = e;
    }
    started.remove(process);
    if (closing || failure != null) {
      caller.give();
    } else {
      process.terminate();
      passTurn(process);
    }
  }

  private void throwFailure() {
    Throwable thrown = failure;
    failure = null;
    if (thrown instanceof RuntimeException unchecked) {
      throw unchecked;
    }
    if (thrown instanceof Error error) {
      throw error;
    }
    if (thrown != null) {
      throw new IllegalStateException(thrown);
    }
  }

  private static void join(@Nullable Thread thread) {
    try {
      if (thread != null) {
        thread.join();
      }
    } catch (InterruptedException e) {
      // The thread has left the model and ends by itself.
      Thread.currentThread().interrupt();
    }
  }
}
