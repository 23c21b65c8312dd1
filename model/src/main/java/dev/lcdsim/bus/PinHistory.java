package dev.lcdsim.bus;

import dev.lcdsim.bus.PinExcerpt.Moment;
import dev.lcdsim.bus.PinExcerpt.Subject;
import java.util.ArrayList;
import java.util.List;

/** The latest changes of a chip's pins, numbered from the start of the run. */
final class PinHistory {
  /** How many changes an excerpt has on each side of each edge. */
  static final int CONTEXT = 48;

  /** A power of two. */
  private static final int CAPACITY = 4096;

  private final long[] timePs = new long[CAPACITY];
  private final int[] high = new int[CAPACITY];
  private final int[] low = new int[CAPACITY];
  private final int[] floating = new int[CAPACITY];
  private final int[] own = new int[CAPACITY];
  private long count;

  /** Adds some levels unless they are those of the last moment. */
  void add(long atPs, int nextHigh, int nextLow, int nextFloating, int nextOwn) {
    int last = slot(count - 1);
    if (count > 0
        && high[last] == nextHigh
        && low[last] == nextLow
        && floating[last] == nextFloating
        && own[last] == nextOwn) {
      return;
    }
    int next = slot(count++);
    timePs[next] = atPs;
    high[next] = nextHigh;
    low[next] = nextLow;
    floating[next] = nextFloating;
    own[next] = nextOwn;
  }

  /** Whether all that an excerpt needs has happened. */
  boolean isWellPast(long atPs) {
    return count > CONTEXT && timePs[slot(count - 1 - CONTEXT)] > atPs;
  }

  /** Cuts what is still known around a subject's edges. The last levels hold until a time. */
  PinExcerpt cut(Subject subject, long nowPs) {
    long oldest = Math.max(0, count - CAPACITY);
    long first = firstAfter(subject.firstPs(), oldest);
    long last = firstAfter(subject.lastPs(), oldest);
    long end = Math.min(count, last + CONTEXT);
    List<Moment> moments = new ArrayList<>();
    for (long n = Math.max(oldest, first - CONTEXT); n < end; n++) {
      if (n == first + CONTEXT && n < last - CONTEXT) {
        moments.add(Moment.omission(timePs[slot(n)]));
        n = last - CONTEXT;
      }
      int i = slot(n);
      moments.add(new Moment(timePs[i], high[i], low[i], floating[i], own[i], false));
    }
    return new PinExcerpt(subject, moments, end < count ? timePs[slot(end)] : nowPs);
  }

  private long firstAfter(long atPs, long oldest) {
    long n = count;
    while (n > oldest && timePs[slot(n - 1)] > atPs) {
      n--;
    }
    return n;
  }

  private static int slot(long number) {
    return (int) (number & (CAPACITY - 1));
  }
}
