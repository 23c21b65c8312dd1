package dev.lcdsim.trace;

import dev.lcdsim.board.Signal;
import java.io.Flushable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/**
 * Writes changes as VCD, with a timescale of 1 ps. Dots in a name become scopes. A change that
 * repeats a value, or is of a signal that was not listed, is dropped. A failure to write is an
 * {@link UncheckedIOException}.
 */
public final class VcdWriter implements ChangeSink {
  private static final int BUFFER_CHARACTERS = 1 << 13;
  private static final char FIRST_CODE = '!';
  private static final int CODE_RADIX = '~' - FIRST_CODE + 1;

  /** By the unknown bit, then the value's. */
  private static final String DIGITS = "01zx";

  private record Declaration(List<String> scopes, String leaf, Signal signal) {}

  private final Appendable out;
  private final StringBuilder buffer = new StringBuilder();
  private final int[] sortedIds;
  private final int[] widths;
  private final long[] values;
  private final long[] unknowns;
  private final boolean[] written;
  private long stampedPs = -1;

  public VcdWriter(Appendable out, List<Signal> signals) {
    this.out = out;
    sortedIds = signals.stream().mapToInt(Signal::id).sorted().distinct().toArray();
    widths = new int[sortedIds.length];
    values = new long[sortedIds.length];
    unknowns = new long[sortedIds.length];
    written = new boolean[sortedIds.length];
    writeHeader(signals);
  }

  @Override
  public void change(long timePs, int signal, long value, long unknown) {
    int slot = Arrays.binarySearch(sortedIds, signal);
    if (slot < 0) {
      return;
    }
    int width = widths[slot];
    long mask = -1L >>> (Long.SIZE - width);
    if (written[slot] && values[slot] == (value & mask) && unknowns[slot] == (unknown & mask)) {
      return;
    }
    stamp(timePs);
    written[slot] = true;
    values[slot] = value & mask;
    unknowns[slot] = unknown & mask;
    buffer.append(width > 1 ? "b" : "");
    for (int bit = width - 1; bit >= 0; bit--) {
      buffer.append(DIGITS.charAt((int) (2 * ((unknown >>> bit) & 1) + ((value >>> bit) & 1))));
    }
    buffer.append(width > 1 ? " " : "");
    appendCode(slot);
    buffer.append('\n');
    if (buffer.length() >= BUFFER_CHARACTERS) {
      drain();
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

  private void writeHeader(List<Signal> signals) {
    List<Declaration> declarations = new ArrayList<>();
    for (Signal signal : signals) {
      String[] parts = signal.name().split("\\.", -1);
      String[] scopes = new String[parts.length - 1];
      Arrays.setAll(scopes, i -> identifier(parts[i]));
      declarations.add(new Declaration(List.of(scopes), identifier(parts[scopes.length]), signal));
    }
    declarations.sort(Comparator.comparing(one -> String.join(" ", one.scopes)));
    buffer.append("$version lcdsim $end\n$timescale 1 ps $end\n");
    String[] open = {};
    for (Declaration declaration : declarations) {
      String[] scopes = declaration.scopes.toArray(new String[0]);
      moveScope(open, scopes);
      open = scopes;
      declare(declaration.leaf, declaration.signal);
    }
    moveScope(open, new String[0]);
    buffer.append("$enddefinitions $end\n");
    drain();
  }

  private void moveScope(String[] from, String[] to) {
    int shared = Arrays.mismatch(from, to);
    if (shared >= 0) {
      buffer.append("$upscope $end\n".repeat(from.length - shared));
      for (int i = shared; i < to.length; i++) {
        buffer.append("$scope module ").append(to[i]).append(" $end\n");
      }
    }
  }

  private void declare(String leaf, Signal signal) {
    int slot = Arrays.binarySearch(sortedIds, signal.id());
    if (widths[slot] != 0 && widths[slot] != signal.width()) {
      throw new IllegalArgumentException(
          "signal " + signal.name() + " shares its id with one of another width");
    }
    widths[slot] = signal.width();
    buffer.append("$var wire ").append(signal.width()).append(' ');
    appendCode(slot);
    buffer.append(' ').append(leaf);
    if (signal.width() > 1) {
      buffer.append(" [").append(signal.left()).append(':').append(signal.right()).append(']');
    } else if (signal.left() != 0 || leaf.endsWith("]")) {
      buffer.append(" [").append(signal.left()).append(']');
    }
    buffer.append(" $end\n");
  }

  /** One word, which no reader can take for a command. */
  private static String identifier(String name) {
    String word = name.isEmpty() ? "_" : name.replaceAll("[\\x00-\\x20\\x7F]", "_");
    return word.startsWith("$") || word.startsWith("\\") ? "\\" + word : word;
  }

  private void appendCode(int slot) {
    int rest = slot;
    do {
      buffer.append((char) (FIRST_CODE + rest % CODE_RADIX));
      rest /= CODE_RADIX;
    } while (rest > 0);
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
