package dev.lcdsim.trace;

/** Receives the changes of signals, in order of time. */
@FunctionalInterface
public interface ChangeSink {

  /**
   * Gives a signal a value, which may be the one that it had.
   *
   * @param signal its {@link dev.lcdsim.board.Signal#id id}
   * @param unknown the bits that are not 0 or 1; for those, a 0 in the value is Z and a 1 is X
   */
  void change(long timePs, int signal, long value, long unknown);
}
