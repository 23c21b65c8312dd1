package dev.lcdsim.chips.graphic;

import dev.lcdsim.glass.Frame;
import dev.lcdsim.tlm.Command;
import dev.lcdsim.tlm.GenericPayload;
import java.util.Arrays;

/**
 * Display RAM in pages. A byte is one column of eight lines with DB0 on top; an indicator page has
 * only that one. A bit is unknown until it is written, and after X or Z was.
 */
public final class DisplayRam {
  private static final int ALL_BITS = 0xFF;

  private final int fullPages;
  private final int columns;
  private final byte[] bits;
  private final byte[] unknown;
  private final boolean[] written;
  private final int[] unwrittenColumns;
  private int incompletePages;

  /** The indicator pages follow the full ones. There are at most 31 in all. */
  public DisplayRam(int fullPages, int indicatorPages, int columns) {
    int pages = fullPages + indicatorPages;
    this.fullPages = fullPages;
    this.columns = columns;
    bits = new byte[pages * columns];
    unknown = new byte[bits.length];
    written = new boolean[bits.length];
    unwrittenColumns = new int[pages];
    forget();
  }

  /** Loses every bit, as a power cut does. */
  public void forget() {
    Arrays.fill(bits, (byte) 0);
    Arrays.fill(unknown, (byte) ALL_BITS);
    Arrays.fill(written, false);
    Arrays.fill(unwrittenColumns, columns);
    incompletePages = (1 << unwrittenColumns.length) - 1;
  }

  public int pages() {
    return unwrittenColumns.length;
  }

  public int columns() {
    return columns;
  }

  /** A byte, with 0 for each unknown bit. */
  public int read(int page, int column) {
    return bits[page * columns + column] & ALL_BITS;
  }

  /** The unknown bits of a byte, and those that an indicator page lacks. */
  public int unknownBits(int page, int column) {
    return unknown[page * columns + column] & ALL_BITS;
  }

  public void write(int page, int column, int value, int unknownBits) {
    int at = page * columns + column;
    int lost = page < fullPages ? unknownBits : unknownBits | ~1;
    bits[at] = (byte) (value & ~lost);
    unknown[at] = (byte) lost;
    if (!written[at]) {
      written[at] = true;
      if (--unwrittenColumns[page] == 0) {
        incompletePages &= ~(1 << page);
      }
    }
  }

  /** One line as the pixels of a {@link Frame}'s row, the last column first if mirrored. */
  public void fillRow(int page, int bit, boolean mirrored, boolean inverted, char[] dots) {
    for (int segment = 0; segment < columns; segment++) {
      dots[segment] = dot(page, bit, mirrored ? columns - 1 - segment : segment, inverted);
    }
  }

  private char dot(int page, int bit, int column, boolean inverted) {
    if ((unknownBits(page, column) >> bit & 1) != 0) {
      return Frame.UNKNOWN;
    }
    return ((read(page, column) >> bit & 1) != 0) != inverted ? Frame.ON : Frame.OFF;
  }

  /** The pages with a byte that was never written: bit N for page N. */
  public int incompletePages() {
    return incompletePages;
  }

  /** The first never-written column of an incomplete page. */
  int firstUnwrittenColumn(int page) {
    int column = 0;
    while (written[page * columns + column]) {
      column++;
    }
    return column;
  }

  /** Debug transport, at the address {@code page * columns + column}. It stops at the RAM's end. */
  public int debug(GenericPayload payload) {
    if (payload.command() == Command.IGNORE
        || payload.address() < 0
        || payload.address() >= bits.length) {
      return 0;
    }
    int first = (int) payload.address();
    byte[] data = payload.data();
    int count = Math.max(0, Math.min(Math.min(payload.length(), data.length), bits.length - first));
    for (int i = 0; i < count; i++) {
      if (payload.command() == Command.READ) {
        data[i] = bits[first + i];
      } else {
        write((first + i) / columns, (first + i) % columns, data[i], 0);
      }
    }
    return count;
  }
}
