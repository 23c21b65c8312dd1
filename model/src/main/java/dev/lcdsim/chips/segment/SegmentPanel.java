package dev.lcdsim.chips.segment;

import dev.lcdsim.drive.Panel;
import dev.lcdsim.supply.Supply;

/** From the latches to the dots of each COM pin, and the levels that drive them. */
public final class SegmentPanel implements Panel {
  private final Latches latches;
  private final Multiplexing multiplexing;
  private final Supply supply;
  private final Mode whenOff;
  private boolean on;
  private int slaves;

  SegmentPanel(Latches latches, Multiplexing multiplexing, Supply supply, Mode whenOff) {
    this.latches = latches;
    this.multiplexing = multiplexing;
    this.supply = supply;
    this.whenOff = whenOff;
  }

  public Multiplexing multiplexing() {
    return multiplexing;
  }

  /** Counts one more chip that follows this one, and returns how many do. */
  public int addSlave() {
    return ++slaves;
  }

  boolean isOn() {
    return on;
  }

  void setOn(boolean next) {
    on = next;
  }

  @Override
  public void fill(int row, long timePs, char[] dots) {
    latches.copy(lineOf(row), dots);
  }

  @Override
  public int lineOf(int row) {
    return multiplexing.lineOfCommon().get(row);
  }

  @Override
  public Mode mode(long timePs) {
    if (driveVolts(timePs) <= 0) {
      return Mode.GROUNDED;
    }
    return on ? Mode.SHOWING : whenOff;
  }

  @Override
  public double driveVolts(long timePs) {
    return supply.voltsAt(timePs);
  }

  @Override
  public int bias() {
    return multiplexing.bias();
  }
}
