package dev.lcdsim.bus;

import dev.lcdsim.bus.PinExcerpt.Subject;
import dev.lcdsim.rules.Finding;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/**
 * Follows a chip's pins through both doors, and cuts an excerpt around each finding. It is one more
 * decoder, so a run without it pays nothing. Excerpts are counted in changes and not in time, so
 * they do not depend on how the run is fed.
 */
public final class PinProbe {
  private final Pins pins;
  private final Consumer<PinExcerpt> listener;
  private final DrivePlan[] plans;
  private final PinHistory history = new PinHistory();
  private final List<Subject> waiting = new ArrayList<>();

  // What the others put on the pins.
  private int high;
  private int low;
  private int driven;
  private int floating;

  /** Attaches to a chip that has been built, so that it sees how the chip answers each moment. */
  public PinProbe(Pins pins, Consumer<PinExcerpt> listener) {
    this.pins = pins;
    this.listener = listener;
    // A trace has the chip's output in it already.
    List<OwnDrive> drives = pins.isRecorded() ? List.of() : pins.ownDrives();
    plans = drives.stream().map(DrivePlan::new).toArray(DrivePlan[]::new);
    pins.attach(this::step);
  }

  /** The listener gets the excerpt once the pins have gone on far enough, or at the end. */
  public void capture(Finding finding) {
    Subject subject = Subject.of(finding);
    if (!waiting.contains(subject)) {
      waiting.add(subject);
    }
  }

  /** Hands over the excerpts that were still waiting for changes. */
  public void finish(long endPs) {
    playPlansBefore(endPs + 1);
    waiting.forEach(subject -> listener.accept(history.cut(subject, endPs)));
    waiting.clear();
  }

  private void step(Instant instant) {
    long timePs = instant.timePs();
    playPlansBefore(timePs);
    high = instant.high();
    low = instant.low();
    driven = instant.driven();
    floating = instant.unknown() & ~driven & ~instant.unseen();
    for (DrivePlan plan : plans) {
      plan.renew(timePs);
    }
    record(timePs);
  }

  private void playPlansBefore(long limitPs) {
    for (long timePs = nextPlannedPs(); timePs < limitPs; timePs = nextPlannedPs()) {
      record(timePs);
    }
  }

  private long nextPlannedPs() {
    long nextPs = Forecast.FOREVER;
    for (DrivePlan plan : plans) {
      nextPs = Math.min(nextPs, plan.nextChangePs());
    }
    return nextPs;
  }

  private void record(long timePs) {
    int own = 0;
    int ownHigh = 0;
    int ownLow = 0;
    int pullsOnly = 0;
    for (DrivePlan plan : plans) {
      plan.advanceTo(timePs);
      own |= plan.driven();
      ownHigh |= plan.high();
      ownLow |= plan.low();
      // An open-drain output brings its nature to the input that shares its line.
      pullsOnly |= (plan.driven() & pins.openDrain()) != 0 ? plan.driven() : 0;
    }
    own &= ~(pullsOnly & ownHigh);
    int nextHigh = (high & ~own) | (own & ownHigh & (high | ~driven));
    int nextLow = (low & (~own | pullsOnly)) | (ownLow & (low | ~driven));
    int all = pins.all();
    history.add(timePs, nextHigh & all, nextLow & all, floating & ~own & all, own);
    while (!waiting.isEmpty() && history.isWellPast(waiting.get(0).lastPs())) {
      listener.accept(history.cut(waiting.remove(0), timePs));
    }
  }
}
