package dev.lcdsim.trace;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lcdsim.input.TextFiles;
import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PushbackInputStream;
import java.io.Reader;
import java.nio.charset.Charset;
import java.util.Map;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;

/** The text of a trace as UTF-8, however the file is packed and encoded. */
final class TraceBytes implements AutoCloseable {
  private static final int MAGIC_BYTES = 4;
  private static final int CHUNK_BYTES = 1 << 16;
  private static final String GZIP = "\u001F\u008B";
  private static final String UTF_8_MARK = "\u00EF\u00BB\u00BF";
  private static final Map<String, String> OTHER_FORMATS =
      Map.of(
          "PK\u0003\u0004",
              "a zip archive; if it is a sigrok session, 'sigrok-cli -O vcd' converts it",
          "\0\0\0\0", "binary data; if it is FST, 'fst2vcd' converts it",
          "\u00FD7zX", "packed with xz; unpack it first",
          "(\u00B5/\u00FD", "packed with zstd; unpack it first",
          "BZh9", "packed with bzip2; unpack it first");

  /** Real traces shrink to a tenth or a hundredth; gzip can reach a thousandth. */
  private static final int MOST_EXPANSION = 500;

  private static final long EXPANSION_FREE_BYTES = 64 << 20;

  private final long fileBytes;
  private InputStream in;
  private volatile long bytesRead;
  private long bytesGiven;

  /** Takes a stream and its size, which is 0 if unknown. */
  TraceBytes(InputStream source, long fileBytes) {
    this.fileBytes = fileBytes;
    this.in = new Counted(source);
  }

  /** Looks at the first bytes, and puts in the stages that they call for. */
  void detectEncoding() throws IOException {
    String start;
    try {
      start = peek();
      if (start.startsWith(GZIP)) {
        in = new GZIPInputStream(in, CHUNK_BYTES);
        start = peek();
      }
    } catch (EOFException e) {
      throw new IOException("the gzip data is cut off", e);
    } catch (ZipException e) {
      throw damaged(e);
    }
    if (OTHER_FORMATS.containsKey(start)) {
      throw new IOException("this is not VCD but " + OTHER_FORMATS.get(start));
    }
    Charset charset = TextFiles.charsetOf(start.getBytes(ISO_8859_1));
    if (!charset.equals(UTF_8)) {
      in = new Recoded(new InputStreamReader(in, charset));
      start = peek();
    }
    if (start.startsWith(UTF_8_MARK)) {
      in.readNBytes(UTF_8_MARK.length());
    }
  }

  /**
   * Reads as {@link InputStream#read(byte[], int, int)} does.
   *
   * @throws EOFException if packed data is cut off
   */
  int read(byte[] buffer, int offset, int length) throws IOException {
    int count;
    try {
      count = in.read(buffer, offset, length);
    } catch (ZipException e) {
      throw damaged(e);
    }
    bytesGiven += Math.max(count, 0);
    if (bytesGiven > EXPANSION_FREE_BYTES + MOST_EXPANSION * bytesRead) {
      throw new IOException(
          "it unpacks to more than the limit of " + MOST_EXPANSION + " times its size");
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

  /** Characters as UTF-8. */
  private static final class Recoded extends InputStream {
    private final Reader reader;
    private final char[] chars = new char[CHUNK_BYTES];
    private InputStream chunk = InputStream.nullInputStream();

    Recoded(Reader reader) {
      this.reader = reader;
    }

    @Override
    public int read() throws IOException {
      return refill() ? chunk.read() : -1;
    }

    @Override
    public int read(byte[] buffer, int offset, int length) throws IOException {
      return refill() ? chunk.read(buffer, offset, length) : -1;
    }

    @Override
    public void close() throws IOException {
      reader.close();
    }

    private boolean refill() throws IOException {
      if (chunk.available() == 0) {
        String text = new String(chars, 0, Math.max(0, reader.read(chars)));
        chunk = new ByteArrayInputStream(text.getBytes(UTF_8));
      }
      return chunk.available() > 0;
    }
  }
}
