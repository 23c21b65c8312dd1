package dev.lcdsim.cli;

import dev.lcdsim.board.Expectation;
import dev.lcdsim.glass.Frame;
import dev.lcdsim.glass.Glass;
import dev.lcdsim.glass.Snapshot;
import dev.lcdsim.glass.View;
import dev.lcdsim.report.Report;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The frames that a run sends before its end, whether from this process or from a server. */
final class RunFrames {
  private final FrameHistory history = new FrameHistory();
  private final Map<Long, Map<String, Frame>> expectedByTime = new HashMap<>();

  void add(Snapshot snapshot) {
    if (snapshot.expected()) {
      expectedByTime
          .computeIfAbsent(snapshot.timePs(), timePs -> new HashMap<>())
          .putAll(snapshot.frames());
    } else {
      history.add(snapshot);
    }
  }

  /** Empty unless {@link OutputOptions#wantsHistory}. */
  FrameHistory history() {
    return history;
  }

  /** What a glass showed when something was expected of it; null if the run did not get there. */
  @Nullable View view(Glass glass, Expectation expectation, Report report) {
    return glass.show(
        expectation.timePs() == Expectation.AT_THE_END
            ? report.frames()
            : expectedByTime.getOrDefault(expectation.timePs(), Map.of()));
  }
}
