package dev.lcdsim.trace;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lcdsim.input.TextFiles;
import java.io.EOFException;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PushbackInputStream;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;
import org.jspecify.annotations.Nullable;

/** The bytes of a trace, however the file is packed; text as UTF-8, however it is encoded. */
final class TraceBytes implements AutoCloseable {
  private static final int MAGIC_BYTES = 4;
  private static final int CHUNK_BYTES = 1 << 16;
  private static final String GZIP = "\u001F\u008B";
  private static final String UTF_8_MARK = "\u00EF\u00BB\u00BF";

  /** Real traces shrink to a tenth or a hundredth; gzip can reach a thousandth. */
  private static final int MOST_EXPANSION = 500;

  private static final long EXPANSION_FREE_BYTES = 64 << 20;

  private final long fileBytes;
  private InputStream in;
  private volatile long bytesRead;
  private long bytesGiven;
  private boolean packed;
  private byte[] head = new byte[0];
  private int headGiven;
  private boolean endsInHead;
  private boolean packedDataCutOff;
  private @Nullable IOException failureAfterHead;

  /** Takes a stream and its size, which is 0 if unknown. */
  TraceBytes(InputStream source, long fileBytes) {
    this.fileBytes = fileBytes;
    this.in = new Counted(source);
  }

  /** Undoes any gzip, and returns the first four bytes as characters. */
  String unpack() throws IOException {
    try {
      packed = peek().startsWith(GZIP);
      in = packed ? new GZIPInputStream(in, CHUNK_BYTES) : in;
      return peek();
    } catch (EOFException e) {
      throw new IOException("the gzip data is cut off", e);
    } catch (ZipException e) {
      throw damaged(e);
    }
  }

  boolean isPacked() {
    return packed;
  }

  /** After {@link #unpack}: takes the rest to be text, and drops a byte-order mark. */
  void decodeText() throws IOException {
    Charset charset = TextFiles.charsetOf(peek().getBytes(ISO_8859_1));
    if (!charset.equals(UTF_8)) {
      in = new Utf8Stream(new InputStreamReader(in, charset));
    }
    if (peek().startsWith(UTF_8_MARK)) {
      in.readNBytes(UTF_8_MARK.length());
    }
  }

  /** The first bytes, which {@link #read} gives again; fewer if the file ends or fails there. */
  byte[] head(int wanted) {
    int length = head.length;
    head = Arrays.copyOf(head, Math.max(length, wanted));
    while (length < wanted && !endsInHead) {
      int count = -1;
      try {
        count = fetch(head, length, wanted - length);
      } catch (IOException e) {
        failureAfterHead = e;
      }
      endsInHead = count < 0;
      length += Math.max(count, 0);
    }
    head = Arrays.copyOf(head, length);
    return head;
  }

  /** Throws what ended the head early, which may be why it made no sense. */
  void checkHead() throws IOException {
    if (failureAfterHead instanceof EOFException) {
      throw new IOException("the gzip data is cut off", failureAfterHead);
    } else if (failureAfterHead != null) {
      throw failureAfterHead;
    }
  }

  /**
   * Reads as {@link InputStream#read(byte[], int, int)} does.
   *
   * @throws EOFException if packed data is cut off
   */
  int read(byte[] buffer, int offset, int length) throws IOException {
    if (headGiven < head.length) {
      int count = Math.min(length, head.length - headGiven);
      System.arraycopy(head, headGiven, buffer, offset, count);
      headGiven += count;
      return count;
    } else if (failureAfterHead != null) {
      throw failureAfterHead;
    }
    return endsInHead ? -1 : fetch(buffer, offset, length);
  }

  /** Like {@link #read}, but ends where packed data is cut off, and notes that. */
  int readToCut(byte[] buffer, int offset, int length) throws IOException {
    try {
      return read(buffer, offset, length);
    } catch (EOFException e) {
      packedDataCutOff = true;
      return -1;
    }
  }

  boolean packedDataCutOff() {
    return packedDataCutOff;
  }

  private int fetch(byte[] buffer, int offset, int length) throws IOException {
    int count;
    try {
      count = in.read(buffer, offset, length);
    } catch (ZipException e) {
      throw damaged(e);
    }
    bytesGiven += Math.max(count, 0);
    if (bytesGiven > EXPANSION_FREE_BYTES + MOST_EXPANSION * bytesRead) {
      throw new IOException(
          "it unpacks to more than the limit of %d times its size; if that is meant, pipe it through zcat"
              .formatted(MOST_EXPANSION));
    }
    return count;
  }

  double progress() {
    return fileBytes == 0 ? 0 : Math.min(1, (double) bytesRead / fileBytes);
  }

  @Override
  public void close() {
    try {
      in.close();
    } catch (IOException expected) {
      // Nothing was written, so nothing is lost.
    }
  }

  private String peek() throws IOException {
    PushbackInputStream peeking = new PushbackInputStream(in, MAGIC_BYTES);
    in = peeking;
    byte[] start = peeking.readNBytes(MAGIC_BYTES);
    peeking.unread(start);
    return new String(start, ISO_8859_1);
  }

  private static IOException damaged(ZipException cause) {
    return new IOException("the gzip data is damaged: " + cause.getMessage(), cause);
  }

  /** The file itself. */
  private final class Counted extends FilterInputStream {
    private long count;

    Counted(InputStream source) {
      super(source);
    }

    @Override
    public int read(byte[] buffer, int offset, int length) throws IOException {
      int read = super.read(buffer, offset, length);
      count += Math.max(read, 0);
      bytesRead = count;
      return read;
    }

    /** GZIPInputStream would take a pause in a pipe, between two members, for the end. */
    @Override
    public int available() {
      return 1;
    }
  }
}
