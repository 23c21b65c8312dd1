package dev.lcdsim.log;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.Consumer;

/** Keeps a log of any length in bounded memory: its start-up, and what led to the last picture. */
public final class LogExcerpt implements Consumer<LogEntry> {
  private final int entriesAtEachEnd;
  private final List<LogEntry> first = new ArrayList<>();
  private final Deque<LogEntry> last = new ArrayDeque<>();
  private long omitted;

  public LogExcerpt(int entriesAtEachEnd) {
    this.entriesAtEachEnd = entriesAtEachEnd;
  }

  @Override
  public void accept(LogEntry entry) {
    if (first.size() < entriesAtEachEnd) {
      first.add(entry);
      return;
    }
    last.addLast(entry);
    if (last.size() > entriesAtEachEnd) {
      last.removeFirst();
      omitted++;
    }
  }

  public List<LogEntry> first() {
    return List.copyOf(first);
  }

  /** How many entries came between {@link #first} and {@link #last}. */
  public long omitted() {
    return omitted;
  }

  public List<LogEntry> last() {
    return List.copyOf(last);
  }
}
