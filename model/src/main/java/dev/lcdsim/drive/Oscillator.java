package dev.lcdsim.drive;

import dev.lcdsim.kernel.Time;

/** A square wave whose every edge is computed from where it started, so it does not drift. */
final class Oscillator implements DisplayClock {
  private double hz;
  private double halfPeriodPs;
  private boolean running;
  private long originPs;
  private long originEdge;

  /** Starts, or changes rate. The level under way begins again. */
  void run(long timePs, double nextHz) {
    if (!running || nextHz != hz) {
      stop(timePs);
      originPs = timePs;
      hz = nextHz;
      halfPeriodPs = Time.S / (2 * nextHz);
      running = true;
    }
  }

  void stop(long timePs) {
    if (running) {
      originEdge = edgesAt(timePs);
      originPs = timePs;
      running = false;
    }
  }

  boolean isHigh(long timePs) {
    return edgesAt(timePs) % 2 == 0;
  }

  long nextEdgePs(long afterPs) {
    return edgePs(edgesAt(afterPs) + 1);
  }

  @Override
  public long cyclesAt(long timePs) {
    return edgesAt(timePs) / 2;
  }

  @Override
  public long startOfPs(long cycle) {
    return edgePs(2 * cycle);
  }

  @Override
  public long quietSincePs() {
    return running ? Long.MAX_VALUE : originPs;
  }

  @Override
  public boolean isIdle() {
    return !running;
  }

  @Override
  public double hz() {
    return hz;
  }

  private long edgesAt(long timePs) {
    if (!running || timePs <= originPs) {
      return originEdge;
    }
    // Rounding can put the estimate one edge out, either way.
    long edge = originEdge + (long) ((timePs - originPs) / halfPeriodPs) + 1;
    while (edgePs(edge) > timePs) {
      edge--;
    }
    return edge;
  }

  private long edgePs(long edge) {
    if (edge <= originEdge) {
      return originPs;
    }
    return running ? originPs + Math.round((edge - originEdge) * halfPeriodPs) : Long.MAX_VALUE;
  }
}
