package dev.lcdsim.cli;

import dev.lcdsim.glass.Frame;
import dev.lcdsim.glass.Glass;
import dev.lcdsim.glass.Snapshot;
import dev.lcdsim.glass.TimedView;
import dev.lcdsim.glass.View;
import dev.lcdsim.kernel.Time;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The distinct frames of a run, with their times. When it is full it keeps only the last of each
 * stretch of time, and doubles the stretch until there is room: a picture that stayed longer than
 * {@link #resolutionPs} is never lost. Any thread may read it while the run adds to it.
 */
final class FrameHistory {
  private static final int MOST_SNAPSHOTS = 2000;
  private static final long MOST_PIXELS = 32 << 20;
  private static final long FIRST_STRETCH_PS = 20 * Time.MS;

  private final int mostSnapshots;
  private final long mostPixels;
  private final List<Snapshot> changes = new ArrayList<>();
  private long pixels;
  private long stretchPs;
  private long revision;

  FrameHistory() {
    this(MOST_SNAPSHOTS, MOST_PIXELS);
  }

  FrameHistory(int mostSnapshots, long mostPixels) {
    this.mostSnapshots = mostSnapshots;
    this.mostPixels = mostPixels;
  }

  /** Adds the frames that have changed, at a time not before the last. */
  synchronized void add(Snapshot change) {
    revision++;
    append(change);
    while (changes.size() > 1 && (changes.size() > mostSnapshots || pixels > mostPixels)) {
      stretchPs = Math.max(FIRST_STRETCH_PS, 2 * stretchPs);
      List<Snapshot> all = List.copyOf(changes);
      changes.clear();
      pixels = 0;
      all.forEach(this::append);
    }
  }

  /** Grows with each change, so that a live view can tell whether to draw again. */
  synchronized long revision() {
    return revision;
  }

  /** The stretch of which only the last frame is kept; 0 while none has been dropped. */
  synchronized long resolutionPs() {
    return stretchPs;
  }

  /** What a glass showed, in order of time. Each view differs from the one before. */
  List<TimedView> of(Glass glass) {
    Map<String, Frame> frames = new HashMap<>();
    List<TimedView> views = new ArrayList<>();
    for (Snapshot change : copy()) {
      if (!Collections.disjoint(change.frames().keySet(), glass.chips())) {
        frames.putAll(change.frames());
        View view = glass.show(frames);
        if (view != null && (views.isEmpty() || !views.get(views.size() - 1).view().equals(view))) {
          views.add(new TimedView(change.timePs(), view));
        }
      }
    }
    return views;
  }

  private synchronized List<Snapshot> copy() {
    return List.copyOf(changes);
  }

  private void append(Snapshot change) {
    Snapshot kept = change;
    int last = changes.size() - 1;
    if (last >= 0 && stretchOf(changes.get(last)) == stretchOf(change)) {
      Snapshot earlier = changes.remove(last);
      pixels -= pixelsOf(earlier);
      Map<String, Frame> both = new HashMap<>(earlier.frames());
      both.putAll(change.frames());
      kept = new Snapshot(change.timePs(), false, both);
    }
    changes.add(kept);
    pixels += pixelsOf(kept);
  }

  private long stretchOf(Snapshot change) {
    return change.timePs() / Math.max(1, stretchPs);
  }

  private static long pixelsOf(Snapshot change) {
    return change.frames().values().stream()
        .flatMap(frame -> frame.pixels().stream())
        .mapToLong(String::length)
        .sum();
  }
}
