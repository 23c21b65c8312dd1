package dev.lcdsim.trace;

import dev.lcdsim.input.InputException;
import dev.lcdsim.input.Location;
import dev.lcdsim.input.TextFiles;
import java.io.IOException;

/** Splits a stream at LF, CR or both. A line is a range of a buffer: reading allocates nothing. */
final class LineScanner {
  private static final int MOST_LINE_KIBIBYTES = 64;

  private final TraceBytes in;
  private final String fileName;
  private final byte[] buffer = new byte[2 * (MOST_LINE_KIBIBYTES << 10)];
  private int filled;
  private int start;
  private int end = -1;
  private long line;
  private boolean afterCarriageReturn;
  private boolean exhausted;

  LineScanner(TraceBytes in, String fileName) {
    this.in = in;
    this.fileName = fileName;
  }

  /** Moves to the next line; false at the end of the file. */
  boolean next() {
    start = Math.min(end + 1, filled);
    end = start;
    if (afterCarriageReturn && hasByte() && buffer[end] == '\n') {
      start = ++end;
    }
    if (!hasByte()) {
      return false;
    }
    line++;
    do {
      int at = end;
      while (at < filled && buffer[at] != '\n' && buffer[at] != '\r') {
        at++;
      }
      end = at;
      if (end - start > MOST_LINE_KIBIBYTES << 10) {
        throw error("the line is longer than the limit of " + MOST_LINE_KIBIBYTES + " KiB");
      }
    } while (end == filled && refill());
    afterCarriageReturn = end < filled && buffer[end] == '\r';
    return true;
  }

  /** The buffer that holds the line; valid until the next move. */
  byte[] bytes() {
    return buffer;
  }

  int start() {
    return start;
  }

  int end() {
    return end;
  }

  /** Whether the file ends without a line end here, so that more of the line may be missing. */
  boolean touchesEnd() {
    return end == filled;
  }

  boolean packedDataCutOff() {
    return in.packedDataCutOff();
  }

  long line() {
    return line;
  }

  Location location() {
    return new Location(fileName, (int) Math.min(line, Integer.MAX_VALUE));
  }

  InputException error(String cause) {
    return new InputException(location(), cause);
  }

  private boolean hasByte() {
    return end < filled || refill();
  }

  private boolean refill() {
    System.arraycopy(buffer, start, buffer, 0, filled - start);
    filled -= start;
    end -= start;
    start = 0;
    int count = 0;
    try {
      while (count == 0 && !exhausted) {
        count = in.readToCut(buffer, filled, buffer.length - filled);
      }
    } catch (IOException e) {
      throw error(TextFiles.cause(e));
    }
    exhausted = count <= 0;
    filled += Math.max(count, 0);
    return !exhausted;
  }
}
