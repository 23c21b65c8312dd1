package dev.lcdsim.verilator;

/** Follows a run. Every call comes on the thread that started it. */
public interface RunListener {
  /** Ignores everything. */
  RunListener NONE = new RunListener() {};

  /** What the bridge is busy with. The first two are left out where the cache has their result. */
  enum Stage {
    VERILATING,
    COMPILING,
    RUNNING
  }

  /** A stage begins. */
  default void stage(Stage stage) {}

  /** The design has run this far. Called many times a second. */
  default void progress(long timePs) {}

  /** A line that the design printed, without its line end. */
  default void output(String line) {}

  /** Something doubtful that does not stop the run, such as one of Verilator's warnings. */
  default void warning(String message) {}

  /** Asked as often as progress is told; true ends the run with a report marked incomplete. */
  default boolean cancelled() {
    return false;
  }
}
