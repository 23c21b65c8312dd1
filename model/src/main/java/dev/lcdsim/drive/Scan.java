package dev.lcdsim.drive;

/** Turns clock cycles into a count of lines since the scan began, and that into a polarity. */
final class Scan {
  private int lines = 1;
  private int clocksPerLine = 1;
  private int inversionLines;
  private long originCycle;
  private boolean firstPolarity;

  int lines() {
    return lines;
  }

  int clocksPerLine() {
    return clocksPerLine;
  }

  long clocksPerFrame() {
    return (long) lines * clocksPerLine;
  }

  void setLines(int nextLines, int nextClocksPerLine) {
    if (nextLines < 1 || nextClocksPerLine < 1) {
      throw new IllegalArgumentException("a frame needs a line, and a line needs a clock");
    }
    lines = nextLines;
    clocksPerLine = nextClocksPerLine;
  }

  void setInversion(int everyLines) {
    inversionLines = everyLines;
  }

  void restart(long cycle, boolean polarity) {
    originCycle = cycle;
    firstPolarity = polarity;
  }

  long countAt(long cycle) {
    return (cycle - originCycle) / clocksPerLine;
  }

  long firstCycleOf(long count) {
    return originCycle + count * clocksPerLine;
  }

  boolean startsFrame(long cycle) {
    return (cycle - originCycle) % clocksPerFrame() == 0;
  }

  /** The latest count at which a line was selected; negative if it has not been yet. */
  long lastCountOf(int line, long count) {
    return count - Math.floorMod(count - line, lines);
  }

  boolean polarityOf(long count) {
    long flips = count / lines;
    if (inversionLines > 0) {
      // With more factors of two in the frame than in the run of lines, a line would meet one
      // polarity more often than the other, unless each frame flips it too.
      boolean uneven = Integer.lowestOneBit(lines) > Integer.lowestOneBit(inversionLines);
      flips = count / inversionLines + (uneven ? flips : 0);
    }
    return firstPolarity ^ (flips % 2 != 0);
  }
}
