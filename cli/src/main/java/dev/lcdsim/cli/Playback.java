package dev.lcdsim.cli;

import dev.lcdsim.input.InputException;
import dev.lcdsim.kernel.Time;
import dev.lcdsim.report.Report;
import dev.lcdsim.sim.Simulation;
import dev.lcdsim.trace.ChangeSink;
import dev.lcdsim.trace.Trace;
import java.util.concurrent.CancellationException;

/** Plays a trace into a simulation. However it ends, what was found so far is reported. */
final class Playback implements ChangeSink {
  /** Reading the clock for each change would cost as much as judging it. */
  private static final int CHANGES_PER_LOOK = 4096;

  private final Trace trace;
  private final Simulation simulation;
  private final Progress progress;
  private final Interruption interruption;
  private long lastPs;
  private int untilLook = CHANGES_PER_LOOK;

  Playback(Trace trace, Simulation simulation, Progress progress, Interruption interruption) {
    this.trace = trace;
    this.simulation = simulation;
    this.progress = progress;
    this.interruption = interruption;
  }

  Report play() {
    simulation.setCheckpoint(this::look);
    try {
      Trace.Outcome outcome = playTrace();
      // Ctrl-C also ends whatever feeds a pipe, which then looks like the end of the trace.
      String incomplete = interruption.isRequested() ? Interruption.REASON : outcome.incomplete();
      return simulation.finish(outcome.endPs(), incomplete);
    } catch (CancellationException e) {
      return simulation.finish(simulation.nowPs(), Interruption.REASON);
    }
  }

  private Trace.Outcome playTrace() {
    try {
      Trace.Outcome outcome = trace.play(simulation::isWired, this);
      requireInRange(outcome.endPs());
      return outcome;
    } catch (InputException e) {
      return new Trace.Outcome(lastPs, e.getMessage());
    }
  }

  @Override
  public void change(long timePs, int signal, long value, long unknown) {
    requireInRange(timePs);
    simulation.change(timePs, signal, value, unknown);
    lastPs = timePs;
    if (--untilLook == 0) {
      untilLook = CHANGES_PER_LOOK;
      look();
    }
  }

  private static void requireInRange(long timePs) {
    if (timePs > Simulation.MAX_TIME_PS) {
      throw new InputException(
          "the trace reaches "
              + Time.format(timePs)
              + ", past the limit of "
              + Time.format(Simulation.MAX_TIME_PS)
              + "; is its timescale right?");
    }
  }

  private void look() {
    if (interruption.isRequested()) {
      throw new CancellationException();
    }
    if (progress.isDue()) {
      double share = trace.progress();
      String ofFile = share > 0 ? " (" + Progress.percent(share) + " of the file)" : "";
      progress.update("checked " + Time.format(simulation.nowPs()) + ofFile);
    }
  }
}
