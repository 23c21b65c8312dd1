package dev.lcdsim.trace;

import dev.lcdsim.board.Signal;
import java.io.Flushable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;

/**
 * Writes changes as VCD, with a timescale of 1 ps. Dots in a name become scopes. A change that
 * repeats a value, or is of a signal that was not listed, is dropped. A failure to write is an
 * {@link UncheckedIOException}.
 *
 * <p>A vector is written bit by bit, as ModelSim does, because sigrok reads nothing from a file
 * with a whole one. Only an ascending vector stays whole: single bits cannot tell its order.
 */
public final class VcdWriter implements ChangeSink {
  private static final int BUFFER_CHARACTERS = 1 << 13;
  private static final double REAL_STEPS = 1e6;

  /** By the unknown bit, then the value's. */
  private static final String DIGITS = "01zx";

  /** The lines of one id, and what was last written for them. */
  private static final class Lines {
    int width;
    int firstCode;
    boolean whole;
    boolean written;
    long value;
    long unknown;
  }

  private final Appendable out;
  private final StringBuilder buffer = new StringBuilder();
  private final int[] sortedIds;
  private final Lines[] linesOfId;
  private final int firstRealCode;
  private final double[] reals;
  private long stampedPs = -1;

  /** Declares signals, and real variables that {@link #changeReal} names by their place. */
  public VcdWriter(Appendable out, List<Signal> signals, List<String> realNames) {
    this.out = out;
    sortedIds = signals.stream().mapToInt(Signal::id).sorted().distinct().toArray();
    linesOfId = new Lines[sortedIds.length];
    Arrays.setAll(linesOfId, slot -> new Lines());
    firstRealCode = assignCodes(signals);
    reals = new double[realNames.size()];
    Arrays.fill(reals, Double.NaN);
    VcdHeaderWriter header = new VcdHeaderWriter();
    for (Signal signal : signals) {
      declare(signal, header);
    }
    for (int i = 0; i < reals.length; i++) {
      header.declareReal(realNames.get(i), firstRealCode + i);
    }
    header.appendTo(buffer);
    drain();
  }

  @Override
  public void change(long timePs, int signal, long value, long unknown) {
    int slot = Arrays.binarySearch(sortedIds, signal);
    if (slot < 0) {
      return;
    }
    Lines lines = linesOfId[slot];
    long changed = lines.written ? (lines.value ^ value) | (lines.unknown ^ unknown) : -1L;
    changed &= -1L >>> (Long.SIZE - lines.width);
    if (changed == 0) {
      return;
    }
    stamp(timePs);
    lines.written = true;
    lines.value = value;
    lines.unknown = unknown;
    if (lines.whole) {
      buffer.append('b');
      for (int bit = lines.width - 1; bit >= 0; bit--) {
        appendDigit(lines, bit);
      }
      buffer.append(' ');
      endChange(lines.firstCode);
    } else {
      for (; changed != 0; changed &= changed - 1) {
        int bit = Long.numberOfTrailingZeros(changed);
        appendDigit(lines, bit);
        endChange(lines.firstCode + bit);
      }
    }
    if (buffer.length() >= BUFFER_CHARACTERS) {
      drain();
    }
  }

  /** Writes a real variable, rounded to millionths. */
  public void changeReal(long timePs, int index, double value) {
    double rounded = Math.round(value * REAL_STEPS) / REAL_STEPS;
    if (rounded != reals[index]) {
      stamp(timePs);
      reals[index] = rounded;
      buffer.append('r').append(rounded).append(' ');
      endChange(firstRealCode + index);
      if (buffer.length() >= BUFFER_CHARACTERS) {
        drain();
      }
    }
  }

  /** Marks the end of the run and flushes. The caller closes the output. */
  public void finish(long endPs) {
    stamp(Math.max(endPs, Math.max(stampedPs, 0)));
    drain();
    if (out instanceof Flushable flushable) {
      try {
        flushable.flush();
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
  }

  private int assignCodes(List<Signal> signals) {
    int nextCode = 0;
    for (Signal signal : signals) {
      Lines lines = linesOf(signal);
      if (lines.width == 0) {
        lines.width = signal.width();
        lines.firstCode = nextCode;
        nextCode += signal.width();
      } else if (lines.width != signal.width()) {
        throw new IllegalArgumentException(
            "signal " + signal.name() + " shares its id with one of another width");
      }
      lines.whole |= signal.left() < signal.right();
    }
    return nextCode;
  }

  private void declare(Signal signal, VcdHeaderWriter header) {
    Lines lines = linesOf(signal);
    String name = signal.name();
    if (lines.whole) {
      String range = "[" + signal.left() + ":" + signal.right() + "]";
      header.declare(name, range, lines.width, lines.firstCode);
    } else if (signal.left() == 0 && signal.right() == 0 && !name.endsWith("]")) {
      header.declare(name, "", 1, lines.firstCode);
    } else {
      for (int bit = lines.width - 1; bit >= 0; bit--) {
        header.declare(name, "[" + (signal.right() + bit) + "]", 1, lines.firstCode + bit);
      }
    }
  }

  private Lines linesOf(Signal signal) {
    return linesOfId[Arrays.binarySearch(sortedIds, signal.id())];
  }

  private void appendDigit(Lines lines, int bit) {
    long state = 2 * ((lines.unknown >>> bit) & 1) + ((lines.value >>> bit) & 1);
    buffer.append(DIGITS.charAt((int) state));
  }

  private void endChange(int code) {
    VcdHeaderWriter.appendCode(buffer, code);
    buffer.append('\n');
  }

  private void stamp(long timePs) {
    if (timePs < Math.max(stampedPs, 0)) {
      throw new IllegalArgumentException("time runs backwards, to " + timePs + " ps");
    } else if (timePs > stampedPs) {
      buffer.append('#').append(timePs).append('\n');
      stampedPs = timePs;
    }
  }

  private void drain() {
    try {
      out.append(buffer);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    buffer.setLength(0);
  }
}
