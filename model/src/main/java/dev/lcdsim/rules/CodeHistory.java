package dev.lcdsim.rules;

/** The program counter behind the MCU's recent activity, by time. */
public final class CodeHistory {
  /** The address of code that is not known. No firmware drives a pin from address 0. */
  public static final long UNKNOWN = 0;

  /** Enough for a poll loop that runs through the longest wait of any chip. */
  private static final int CAPACITY = 1 << 15;

  private long[] firstPs = new long[0];
  private long[] lastPs = new long[0];
  private long[] address = new long[0];

  /** For each entry, the latest earlier one that may outlast it: a transaction under way. */
  private long[] beneath = new long[0];

  private long count;

  /**
   * Notes that the code at an address was behind what happened over a time, which is the latest.
   */
  public void note(long fromPs, long toPs, long code) {
    if (code == latest()) {
      if (count > 0) {
        lastPs[slot(count - 1)] = Math.max(toPs, lastPs[slot(count - 1)]);
      }
      return;
    }
    if (count == 0) {
      firstPs = new long[CAPACITY];
      lastPs = new long[CAPACITY];
      address = new long[CAPACITY];
      beneath = new long[CAPACITY];
    }
    long previous = count - 1;
    beneath[slot(count)] =
        count == 0 || lastPs[slot(previous)] > fromPs ? previous : beneath[slot(previous)];
    firstPs[slot(count)] = fromPs;
    lastPs[slot(count)] = toPs;
    address[slot(count++)] = code;
  }

  long latest() {
    return count == 0 ? UNKNOWN : address[slot(count - 1)];
  }

  /** The code that last did something by a time. */
  long before(long timePs) {
    long entry = entryAt(timePs);
    return entry < 0 ? UNKNOWN : address[slot(entry)];
  }

  /**
   * The code at work at a time; unknown if the time falls between its deeds and the next code's.
   */
  long during(long timePs) {
    long entry = entryAt(timePs);
    return entry < 0 || timePs > lastPs[slot(entry)] ? UNKNOWN : address[slot(entry)];
  }

  private long entryAt(long timePs) {
    long oldest = Math.max(0, count - CAPACITY);
    long low = oldest;
    long high = count;
    while (low < high) {
      long middle = (low + high) >>> 1;
      if (firstPs[slot(middle)] <= timePs) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    if (low == oldest) {
      return -1;
    }
    long under = beneath[slot(low - 1)];
    boolean goesOn =
        under >= oldest && timePs > lastPs[slot(low - 1)] && timePs <= lastPs[slot(under)];
    return goesOn ? under : low - 1;
  }

  private static int slot(long entry) {
    return (int) (entry & (CAPACITY - 1));
  }
}
