package dev.lcdsim.bus;

/** What one output of a chip drives from the last change of its pins until the next. */
final class DrivePlan implements DriveSink {
  private final OwnDrive source;
  private final long[] atPs = new long[Output.MAX_DRIVES];
  private final int[] driven = new int[Output.MAX_DRIVES];
  private final int[] value = new int[Output.MAX_DRIVES];
  private final int[] unknown = new int[Output.MAX_DRIVES];
  private int size = 1;
  private int current;

  DrivePlan(OwnDrive source) {
    this.source = source;
  }

  void renew(long timePs) {
    size = 0;
    current = 0;
    source.describe(timePs, this);
  }

  @Override
  public void add(long delayPs, long notBeforePs, int nextDriven, int nextValue, int nextUnknown) {
    atPs[size] = notBeforePs;
    driven[size] = nextDriven;
    value[size] = nextValue;
    unknown[size] = nextUnknown;
    size++;
  }

  long nextChangePs() {
    return current + 1 < size ? atPs[current + 1] : Forecast.FOREVER;
  }

  void advanceTo(long timePs) {
    while (nextChangePs() <= timePs) {
      current++;
    }
  }

  int driven() {
    return driven[current];
  }

  int high() {
    return driven[current] & value[current] & ~unknown[current];
  }

  int low() {
    return driven[current] & ~value[current] & ~unknown[current];
  }
}
