package dev.lcdsim.drive;

/** What the scan counts. A cycle begins with a rising edge. */
interface DisplayClock {
  /** How many cycles have begun by a time not before the clock's last change. */
  long cyclesAt(long timePs);

  /** When a cycle begins, or {@link Long#MAX_VALUE} if that is not known yet. */
  long startOfPs(long cycle);

  /** The last sign of life, or {@link Long#MAX_VALUE} if it runs by itself. */
  long quietSincePs();

  /** Whether it is known to stand: it is switched off, or has not yet had a cycle. */
  boolean isIdle();

  /** The rate when it runs, or 0 if that is unknown. */
  double hz();
}
