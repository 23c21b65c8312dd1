package dev.lcdsim.verilator;

import dev.lcdsim.proto.v1.Report;

/**
 * How a run went.
 *
 * @param report the kernel's report, marked incomplete unless the ending is {@linkplain
 *     Ending#complete complete}
 * @param message what ended the run, with the design's file and line; empty if its time was up
 * @param cycles rising edges of the clock
 */
public record Outcome(Report report, Ending ending, String message, long cycles) {

  /** Why a run ended. */
  public enum Ending {
    /** Its time was up. */
    DURATION,
    /** The design called {@code $finish}. */
    FINISHED,
    /** {@code $stop}, {@code $error}, {@code $fatal}, an assertion, a crash, or a stall. */
    FAILED,
    /** The listener cancelled it, or the thread was interrupted. */
    CANCELLED;

    /** Whether the run went as far as it was meant to. */
    public boolean complete() {
      return this == DURATION || this == FINISHED;
    }
  }
}
