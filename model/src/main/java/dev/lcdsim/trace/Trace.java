package dev.lcdsim.trace;

import dev.lcdsim.board.Signal;
import java.util.List;
import java.util.function.IntPredicate;

/** A recording whose signals are known and whose changes can be read once. See {@link Traces}. */
public interface Trace extends AutoCloseable {

  /**
   * How a recording ended.
   *
   * @param endPs the last time that it covers
   * @param incomplete empty, or where and how the file is cut off
   */
  record Outcome(long endPs, String incomplete) {}

  List<Signal> signals();

  /** The sample period of the analyser that made the recording, or 0 if its times are exact. */
  long resolutionPs();

  /** What the reader had to work out or change, as sentences for the user. */
  default List<String> notes() {
    return List.of();
  }

  /**
   * Streams the changes of some signals into a sink.
   *
   * @param wantedSignal asked about each id before the first change
   * @throws dev.lcdsim.input.InputException with file and line, if the file is malformed
   */
  Outcome play(IntPredicate wantedSignal, ChangeSink sink);

  /**
   * The share of the file read so far, from 0 to 1; 0 if its size is unknown. Any thread may ask.
   */
  double progress();

  @Override
  void close();
}
