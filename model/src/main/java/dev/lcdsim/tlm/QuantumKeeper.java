package dev.lcdsim.tlm;

import dev.lcdsim.kernel.SimModule;
import dev.lcdsim.kernel.Time;

/**
 * Lets a thread process run ahead of the kernel's time, up to the next multiple of a quantum
 * ({@code tlm_quantumkeeper}).
 */
public final class QuantumKeeper {
  private final SimModule owner;
  private final long quantumPs;
  private long localPs;
  private long nextSyncPs;

  /** Creates a keeper. With a quantum of zero it always needs to synchronise. */
  public QuantumKeeper(SimModule owner, long quantumPs) {
    this.owner = owner;
    this.quantumPs = notNegative("quantum", quantumPs);
    reset();
  }

  /** Returns how far the process is ahead of the kernel: the delay to pass with a transaction. */
  public long localTimePs() {
    return localPs;
  }

  /** Returns the process's own time: the kernel's plus the local time. */
  public long currentTimePs() {
    return owner.now() + localPs;
  }

  /** Adds to the local time. */
  public void advance(long delayPs) {
    set(localPs + notNegative("delay", delayPs));
  }

  /** Sets the local time, usually to the delay that a transaction returned. */
  public void set(long localTimePs) {
    localPs = notNegative("local time", localTimePs);
  }

  /** Sets the local time, and synchronises if that uses up the quantum. */
  public void setAndSync(long localTimePs) {
    set(localTimePs);
    if (needsSync()) {
      sync();
    }
  }

  /** Returns whether the process has reached the end of the quantum. */
  public boolean needsSync() {
    return currentTimePs() >= nextSyncPs;
  }

  /** Waits until the kernel has caught up, and starts a new quantum. */
  public void sync() {
    owner.waitFor(localPs);
    reset();
  }

  /** Clears the local time, and starts a new quantum without waiting. */
  public void reset() {
    long nowPs = owner.now();
    localPs = 0;
    nextSyncPs = quantumPs == 0 ? nowPs : nowPs - nowPs % quantumPs + quantumPs;
  }

  private static long notNegative(String what, long ps) {
    if (ps < 0) {
      throw new IllegalArgumentException(
          "a " + what + " of " + Time.formatExact(ps) + " is negative");
    }
    return ps;
  }
}
