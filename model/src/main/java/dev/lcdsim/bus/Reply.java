package dev.lcdsim.bus;

/** What a chip puts on the data lines for one read strobe. The object is reused. */
public final class Reply {
  private int data;
  private int undefined;
  private long changesAtPs = Forecast.FOREVER;
  private int laterData;
  private int laterUndefined;
  private boolean optional;

  Reply() {}

  /**
   * Starts a reply.
   *
   * @param undefinedBits those whose value the datasheet leaves open
   */
  public Reply set(int value, int undefinedBits) {
    data = value;
    undefined = undefinedBits;
    changesAtPs = Forecast.FOREVER;
    optional = false;
    return this;
  }

  /** From a later time on, such as the end of a busy spell, the reply is another for good. */
  public Reply changesAt(long timePs, int value, int undefinedBits) {
    changesAtPs = timePs;
    laterData = value;
    laterUndefined = undefinedBits;
    return this;
  }

  /** Sound firmware may leave this one unread, as it does a dummy read. */
  public Reply optional() {
    optional = true;
    return this;
  }

  int data() {
    return data;
  }

  int dataAt(long timePs) {
    return timePs < changesAtPs ? data : laterData;
  }

  int undefinedAt(long timePs) {
    return timePs < changesAtPs ? undefined : laterUndefined;
  }

  long changesAtPs() {
    return changesAtPs;
  }

  boolean isOptional() {
    return optional;
  }

  /** Drives it on pins whose lowest is at {@code shift}, valid after a delay. */
  void present(DriveSink sink, int driven, int shift, long delayPs) {
    sink.invalid(0, driven, data << shift);
    sink.add(delayPs, 0, driven, data << shift & driven, undefined << shift & driven);
    if (changesAtPs != Forecast.FOREVER) {
      sink.add(
          delayPs,
          changesAtPs,
          driven,
          laterData << shift & driven,
          laterUndefined << shift & driven);
    }
  }
}
