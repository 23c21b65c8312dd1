package dev.lcdsim.trace;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import java.util.stream.IntStream;

/**
 * The cells of one line, as ranges of its bytes without quotes and padding. A capture can have a
 * row for each of a billion samples, and CSV libraries make a string of every cell.
 */
final class CsvRow {
  static final int MOST_COLUMNS = 1024;

  private static final byte NO_BREAK_SPACE = (byte) 0xA0;
  private static final byte NO_BREAK_SPACE_LEAD = (byte) 0xC2;

  private final int[] starts = new int[MOST_COLUMNS + 1];
  private final int[] ends = new int[MOST_COLUMNS + 1];
  private byte[] bytes = new byte[0];
  private int count;
  private boolean quoteOpen;

  /** UTF-8, or else the Latin-1 that a Windows code page has for the micro sign. */
  static String decode(byte[] bytes, int from, int to) {
    String text = new String(bytes, from, to - from, UTF_8);
    return text.indexOf('\uFFFD') < 0 ? text : new String(bytes, from, to - from, ISO_8859_1);
  }

  /** Splits a line, up to one cell past the limit. */
  void split(byte[] line, int from, int to, char delimiter) {
    bytes = line;
    count = 0;
    quoteOpen = false;
    int column = 0;
    for (int at = from; at <= to; at++, column++) {
      int start = at;
      while (at < to && (quoteOpen || line[at] != delimiter)) {
        quoteOpen ^= line[at++] == '"';
      }
      int slot = Math.min(column, MOST_COLUMNS);
      trim(slot, start, at);
      count = starts[slot] < ends[slot] ? slot + 1 : count;
    }
  }

  private void trim(int slot, int from, int to) {
    int start = from;
    int end = to;
    while (true) {
      if (start < end && isSpace(bytes[start])) {
        start++;
      } else if (start < end && isSpace(bytes[end - 1])) {
        end--;
      } else if (end - start < 2) {
        break;
      } else if (isNoBreakSpace(start)) {
        start += 2;
      } else if (isNoBreakSpace(end - 2)) {
        end -= 2;
      } else if (bytes[start] == '"' && bytes[end - 1] == '"') {
        start++;
        end--;
      } else {
        break;
      }
    }
    starts[slot] = start;
    ends[slot] = end;
  }

  /** Control characters count, for the end-of-file mark of DOS; the zeros of binary data do not. */
  private static boolean isSpace(byte b) {
    return b > 0 && b <= ' ';
  }

  private boolean isNoBreakSpace(int at) {
    return bytes[at] == NO_BREAK_SPACE_LEAD && bytes[at + 1] == NO_BREAK_SPACE;
  }

  /** The cells up to the last that is not empty. */
  int count() {
    return count;
  }

  boolean endsInQuotes() {
    return quoteOpen;
  }

  byte[] bytes() {
    return bytes;
  }

  int start(int column) {
    return column < count ? starts[column] : 0;
  }

  int end(int column) {
    return column < count ? ends[column] : 0;
  }

  String text(int column) {
    return decode(bytes, start(column), end(column)).replace("\"\"", "\"");
  }

  List<String> texts() {
    return IntStream.range(0, count).mapToObj(this::text).toList();
  }

  /** The cell's number times a power of ten, as {@link Decimal#parse} gives it. */
  long number(int column, int powerOfTen) {
    return Decimal.parse(bytes, start(column), end(column), powerOfTen);
  }
}
