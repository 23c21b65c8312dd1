package dev.lcdsim.cli;

import dev.lcdsim.input.InputException;
import dev.lcdsim.proto.v1.Activity;
import dev.lcdsim.proto.v1.Batch;
import dev.lcdsim.proto.v1.Opened;
import dev.lcdsim.proto.v1.RecordingStart;
import dev.lcdsim.proto.v1.Signal;
import dev.lcdsim.proto.v1.WiredSignal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Refuses a board that needs what a recording lacks, which would otherwise pass unseen. */
final class RecordedWiring {
  private final String name;
  private final RecordingStart then;
  private final Opened now;
  private final boolean sameChips;

  RecordedWiring(String name, RecordingStart then, Opened now) {
    this.name = name;
    this.then = then;
    this.now = now;
    sameChips = chips(then.getOpened()).equals(chips(now));
  }

  /** A bridge sends only the lines that its board wires. */
  void requireLines() {
    Map<Integer, Long> recorded = new HashMap<>();
    then.getOpened().getSignalsList().forEach(each -> recorded.put(each.getId(), each.getWired()));
    for (WiredSignal signal : now.getSignalsList()) {
      if ((signal.getWired() & ~recorded.getOrDefault(signal.getId(), 0L)) != 0) {
        List<String> names =
            then.getOpen().getSignalsList().stream()
                .filter(each -> each.getId() == signal.getId())
                .map(Signal::getName)
                .toList();
        throw new InputException(
            "%s: the board wires lines of %s that were not recorded; record the run again"
                .formatted(name, names.get(0)));
      }
    }
  }

  /** A transaction names its chip by its place on the board. */
  void requireChips(Batch batch) {
    if (!sameChips && batch.getActivitiesList().stream().anyMatch(Activity::hasTransaction)) {
      throw new InputException(
          "%s: its transactions are for the chips %s, and the board has %s; record the run again"
              .formatted(name, chips(then.getOpened()), chips(now)));
    }
  }

  private static List<String> chips(Opened opened) {
    return opened.getChipsList().stream()
        .map(chip -> "%s (%s, %s)".formatted(chip.getName(), chip.getModel(), chip.getBus()))
        .toList();
  }
}
