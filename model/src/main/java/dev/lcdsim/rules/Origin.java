package dev.lcdsim.rules;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The code that made a finding's edges.
 *
 * @param from the code behind the interval's first edge, if it has one that is known
 * @param to the code behind the interval's second edge, or behind the access at fault
 * @param occurrences how often this very code broke the rule
 */
public record Origin(@Nullable Code from, Code to, long occurrences) {

  /**
   * One instruction.
   *
   * @param lines its line, then those that call it inline; empty until debug data has been read
   */
  public record Code(long address, List<Line> lines) {
    public Code {
      lines = List.copyOf(lines);
    }

    public Code(long address) {
      this(address, List.of());
    }

    /** As {@code lcd.c:41}; empty if that is not known. */
    public String source() {
      return hasSource() ? lines.get(0).place() : "";
    }

    /** Whether its file and line are known. */
    public boolean hasSource() {
      return !lines.isEmpty() && lines.get(0).line() != 0;
    }
  }

  /** A line of source, with its file as the compiler recorded it; line 0 without debug data. */
  public record Line(String function, String file, int line) {
    /** As {@code lcd.c:41}. */
    public String place() {
      return file.substring(Math.max(file.lastIndexOf('/'), file.lastIndexOf('\\')) + 1)
          + ":"
          + line;
    }
  }
}
