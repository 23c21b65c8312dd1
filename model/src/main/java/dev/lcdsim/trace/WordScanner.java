package dev.lcdsim.trace;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lcdsim.input.InputException;
import dev.lcdsim.input.Location;
import dev.lcdsim.input.Suggestions;
import dev.lcdsim.input.TextFiles;
import java.io.IOException;
import java.util.Arrays;

/** Splits a stream at white space. A word is a range of a buffer, so reading allocates nothing. */
final class WordScanner {
  private static final int FIRST_BUFFER_BYTES = 1 << 16;
  private static final int MOST_WORD_MEBIBYTES = 2;
  private static final byte DOS_END_OF_FILE = 0x1A;

  private final TraceBytes in;
  private final String fileName;
  private byte[] buffer = new byte[FIRST_BUFFER_BYTES];
  private int filled;
  private int start;
  private int end;
  private int keptStart = -1;
  private long lineBreaks;
  private long lineBreaksBeforeWord;
  private boolean exhausted;

  WordScanner(TraceBytes in, String fileName) {
    this.in = in;
    this.fileName = fileName;
  }

  /** Moves to the next word; false at the end of the file. */
  boolean next() {
    if (!skipSpace()) {
      return false;
    }
    lineBreaksBeforeWord = lineBreaks;
    int at = start + 1;
    while (true) {
      byte[] bytes = buffer;
      int limit = filled;
      while (at < limit && Byte.toUnsignedInt(bytes[at]) > ' ') {
        at++;
      }
      end = at;
      if (at < limit || !refill()) {
        return true;
      }
      at = end;
    }
  }

  /** Moves to the next word and returns where the present one then begins; -1 at the end. */
  int nextKeepingThis() {
    keptStart = start;
    int kept = next() ? keptStart : -1;
    keptStart = -1;
    return kept;
  }

  /** The buffer that holds the word; valid until the next move. */
  byte[] bytes() {
    return buffer;
  }

  int start() {
    return start;
  }

  int end() {
    return end;
  }

  String word() {
    return new String(buffer, start, end - start, UTF_8);
  }

  String quotedWord() {
    return Suggestions.quote(word());
  }

  /** Whether the file ends with this word's last byte, so that more of the word may be missing. */
  boolean touchesEnd() {
    return exhausted && end == filled;
  }

  boolean packedDataCutOff() {
    return in.packedDataCutOff();
  }

  long line() {
    return lineBreaksBeforeWord + 1;
  }

  /** The line of the last word found. */
  Location location() {
    return new Location(fileName, (int) Math.min(line(), Integer.MAX_VALUE));
  }

  InputException error(String cause) {
    return new InputException(location(), cause);
  }

  private boolean skipSpace() {
    int at = end;
    byte previous = 0;
    while (true) {
      if (at == filled) {
        start = at;
        end = at;
        if (!refill()) {
          return false;
        }
        at = end;
      }
      byte b = buffer[at];
      if (Byte.toUnsignedInt(b) > ' ') {
        start = at;
        return true;
      } else if (b == '\n' ? previous != '\r' : b == '\r') {
        lineBreaks++;
      } else if (b != ' ' && !Character.isWhitespace(b) && b != DOS_END_OF_FILE) {
        lineBreaksBeforeWord = lineBreaks;
        throw error("this is binary data, not text (byte %02XH)".formatted(b));
      }
      previous = b;
      at++;
    }
  }

  /** Drops what is no longer needed and reads on; false if there is no more. */
  private boolean refill() {
    if (exhausted) {
      return false;
    }
    int dropped = keptStart >= 0 ? keptStart : start;
    if (dropped > 0) {
      System.arraycopy(buffer, dropped, buffer, 0, filled - dropped);
      filled -= dropped;
      start -= dropped;
      end -= dropped;
      keptStart = Math.min(keptStart, 0);
    } else if (filled == MOST_WORD_MEBIBYTES << 20) {
      throw error("a word is longer than the limit of " + MOST_WORD_MEBIBYTES + " MiB");
    } else if (filled == buffer.length) {
      buffer = Arrays.copyOf(buffer, 2 * filled);
    }
    int count;
    try {
      count = in.readToCut(buffer, filled, buffer.length - filled);
    } catch (IOException e) {
      throw error(TextFiles.cause(e));
    }
    exhausted = count < 0;
    filled += Math.max(count, 0);
    return !exhausted;
  }
}
