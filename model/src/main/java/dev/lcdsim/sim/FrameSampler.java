package dev.lcdsim.sim;

import dev.lcdsim.glass.Crystal;
import dev.lcdsim.glass.Frame;
import dev.lcdsim.glass.Snapshot;
import dev.lcdsim.kernel.Kernel;
import dev.lcdsim.kernel.Time;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Follows the displays through a run, for their contrast and their history. It looks at multiples
 * of a fixed step, so that what it sees depends on nothing but the run, and skips those at which
 * nothing can have changed.
 */
final class FrameSampler {
  private static final long STEP_PS = 10 * Time.MS;
  private static final long NEVER = Long.MAX_VALUE;

  /** A cause is on the glass within this and two frames: a stopped clock takes 20 ms to show. */
  private static final long AFTERMATH_PS = 30 * Time.MS;

  private static final int AFTERMATH_FRAMES = 2;

  private final Kernel kernel;
  private final List<PlacedChip> chips;
  private final Map<String, ContrastJudge> judges = new HashMap<>();
  private final Map<String, Frame> shown = new HashMap<>();
  private long nextPs = NEVER;
  private long awakeUntilPs;
  private boolean causeDue;

  /** There has been input since the last look. With nothing to follow, this stays true. */
  private boolean stirred = true;

  FrameSampler(Kernel kernel, List<PlacedChip> chips) {
    this.kernel = kernel;
    this.chips = chips;
  }

  void judgeContrast(PlacedChip chip, Crystal crystal) {
    judges.put(chip.name(), new ContrastJudge(chip, crystal));
    start();
  }

  void start() {
    nextPs = stepAtOrAfter(kernel.now());
  }

  long nextPs() {
    return nextPs;
  }

  /** Notes that the MCU has done something. Returns whether that changed {@link #nextPs}. */
  boolean stir(long nowPs) {
    if (stirred) {
      return false;
    }
    stirred = true;
    nextPs = Math.min(nextPs, stepAtOrAfter(nowPs));
    return true;
  }

  void look(long nowPs, FrameRequest request) {
    boolean changed = see(nowPs, request);
    long aftermathPs = AFTERMATH_PS;
    for (Frame frame : shown.values()) {
      double framePs = frame.frameHz() > 0 ? Time.S / Math.max(1, frame.frameHz()) : 0;
      aftermathPs = Math.max(aftermathPs, AFTERMATH_PS + (long) (AFTERMATH_FRAMES * framePs));
    }
    if (changed || stirred || causeDue) {
      awakeUntilPs = Math.max(awakeUntilPs, nowPs + aftermathPs);
    }
    stirred = false;
    long causePs = kernel.nextActivityPs();
    for (PlacedChip chip : chips) {
      ContrastJudge judge = judges.get(chip.name());
      boolean dotsMatter = request.history() || (judge != null && judge.hasFault());
      causePs = Math.min(causePs, chip.nextChangePs(nowPs, dotsMatter));
    }
    nextPs = stepAtOrAfter(nowPs < awakeUntilPs ? nowPs + 1 : Math.max(nowPs + 1, causePs));
    causeDue = causePs <= nextPs;
  }

  void finish(long endPs, boolean complete, FrameRequest request) {
    see(endPs, request);
    for (PlacedChip chip : chips) {
      ContrastJudge judge = judges.get(chip.name());
      if (complete && judge != null) {
        judge.finish();
      }
    }
  }

  private boolean see(long nowPs, FrameRequest request) {
    Map<String, Frame> changed = new LinkedHashMap<>();
    for (PlacedChip chip : chips) {
      ContrastJudge judge = judges.get(chip.name());
      if (judge != null || request.history()) {
        Frame frame = chip.frame();
        Frame before = shown.put(chip.name(), frame);
        if (before == null || !before.looksLike(frame)) {
          changed.put(chip.name(), frame);
        }
        if (judge != null) {
          judge.see(nowPs, frame);
        }
      }
    }
    if (request.history() && !changed.isEmpty()) {
      request.listener().accept(new Snapshot(nowPs, false, changed));
    }
    return !changed.isEmpty();
  }

  private static long stepAtOrAfter(long timePs) {
    return timePs > Simulation.MAX_TIME_PS ? NEVER : (timePs + STEP_PS - 1) / STEP_PS * STEP_PS;
  }
}
