package dev.lcdsim.renode;

/** Follows a run. Its methods are called on the thread that started the run. */
public interface RunWatcher {
  /** The run has reached a virtual time. */
  default void progress(long timePs) {}

  /** A warning or an error from Renode's log. */
  default void output(String line) {}

  /** Asked often; true ends the run with an incomplete report. */
  default boolean cancelled() {
    return false;
  }
}
