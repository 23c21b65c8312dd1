package dev.lcdsim.sim;

import dev.lcdsim.glass.Snapshot;
import java.util.function.Consumer;

/**
 * Which frames of a run a caller wants before its end.
 *
 * @param history each change of a display, as seen every 10 ms and at the end
 * @param expected those at the times that the board's expectations give
 * @param updating the caller will rewrite the expectations, so a difference is no finding
 */
public record FrameRequest(
    boolean history, boolean expected, boolean updating, Consumer<Snapshot> listener) {
  static final FrameRequest NONE = new FrameRequest(false, false, false, snapshot -> {});
}
