package dev.lcdsim.server;

import dev.lcdsim.kernel.Time;
import dev.lcdsim.sim.Simulation;
import java.util.Locale;

/** What a server bounds, so that one client cannot spoil it for the others. */
public enum Limit {
  /** Runs at one time. */
  STREAMS(256, Integer.MAX_VALUE),
  /** The size of a request, and of the read data that may wait for a Sync. */
  MESSAGE_BYTES(4 << 20, 1 << 29),
  /** Signals in an Open. */
  SIGNALS(65_536, Integer.MAX_VALUE),
  /** Chips on a board. A board file can hold no more than the default. */
  CHIPS(1024, 1024),
  /** The simulated time of a run: at most the 30 days that a simulation allows. */
  SIMULATED_SECONDS(Simulation.MAX_TIME_PS / Time.S, Simulation.MAX_TIME_PS / Time.S),
  /** A batch's changes and samples, plus 16 for each byte transferred, times the board's chips. */
  MESSAGE_STEPS(100_000_000, Long.MAX_VALUE),
  /** The real time that one request may take. */
  MESSAGE_SECONDS(60, Integer.MAX_VALUE),
  /** The real time for which a client may send nothing, or leave its responses unread. */
  IDLE_SECONDS(600, Integer.MAX_VALUE),
  /** The real time that runs get to finish when the server closes. May be 0. */
  DRAIN_SECONDS(10, Integer.MAX_VALUE);

  private final long byDefault;
  private final long highest;

  Limit(long byDefault, long highest) {
    this.byDefault = byDefault;
    this.highest = highest;
  }

  /** Returns the name that messages use, such as {@code message-bytes}. */
  public String label() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  public long byDefault() {
    return byDefault;
  }

  long highest() {
    return highest;
  }

  void requireValid(long value) {
    long lowest = this == DRAIN_SECONDS ? 0 : 1;
    if (value < lowest || value > highest) {
      throw new IllegalArgumentException(
          "the limit " + label() + " must be from " + lowest + " to " + highest + ", not " + value);
    }
  }
}
