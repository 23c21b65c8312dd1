package dev.lcdsim.sim;

import dev.lcdsim.board.Expectation;
import dev.lcdsim.board.GlassSpec;
import dev.lcdsim.glass.Frame;
import dev.lcdsim.glass.Glass;
import dev.lcdsim.glass.Snapshot;
import dev.lcdsim.kernel.Time;
import dev.lcdsim.rules.Check;
import dev.lcdsim.rules.CommonRules;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.function.Function;

/** Judges a board's expectations as their times come. A panel's count for its first chip. */
final class ExpectationJudge {
  private record Due(Glass glass, List<PlacedChip> chips, Expectation expectation) {
    long timePs() {
      return expectation.timePs();
    }

    Check check() {
      return chips.get(0).checks().of(CommonRules.EXPECTATION);
    }

    String subject() {
      return glass.isPanel() ? "on panel " + glass.name() + ", " : "";
    }
  }

  private final Queue<Due> pending;

  ExpectationJudge(List<GlassSpec> glasses, Function<String, PlacedChip> chipNamed) {
    List<Due> all = new ArrayList<>();
    for (GlassSpec spec : glasses) {
      List<PlacedChip> chips = spec.glass().chips().stream().map(chipNamed).toList();
      spec.expectations().forEach(one -> all.add(new Due(spec.glass(), chips, one)));
    }
    all.sort(Comparator.comparingLong(Due::timePs));
    pending = new ArrayDeque<>(all);
  }

  long nextPs() {
    Due next = pending.peek();
    return next == null ? Expectation.AT_THE_END : next.timePs();
  }

  /** Judges those that are due, with the chips caught up. */
  void look(long nowPs, FrameRequest request) {
    while (nextPs() <= nowPs) {
      Due due = pending.remove();
      Map<String, Frame> frames = judge(due, nowPs, request);
      if (request.expected()) {
        request.listener().accept(new Snapshot(due.timePs(), true, frames));
      }
    }
  }

  /** A run that stopped short has failed already, so is not blamed for the times that it missed. */
  void finish(long endPs, boolean complete, FrameRequest request) {
    for (Due due : pending) {
      if (due.timePs() == Expectation.AT_THE_END) {
        judge(due, endPs, request);
      } else if (due.check().breaksIf(complete)) {
        due.check()
            .reportState(
                endPs,
                "%sthe run ended before the expectation at %s"
                    .formatted(due.subject(), Time.format(due.timePs())),
                "run for longer, or leave out 'at' to expect it at the end");
      }
    }
  }

  private static Map<String, Frame> judge(Due due, long nowPs, FrameRequest request) {
    Map<String, Frame> frames = new LinkedHashMap<>();
    due.chips().forEach(chip -> frames.put(chip.name(), chip.frame()));
    if (request.updating()) {
      return frames;
    }
    Check check = due.check();
    List<Expectation.Difference> unmet =
        due.expectation().unmet(due.glass().show(List.copyOf(frames.values())));
    if (unmet.isEmpty()) {
      check.breaksIf(false);
    }
    for (Expectation.Difference difference : unmet) {
      check.breaksIf(true);
      check.reportState(nowPs, due.subject() + difference.message(), difference.advice());
    }
    return frames;
  }
}
