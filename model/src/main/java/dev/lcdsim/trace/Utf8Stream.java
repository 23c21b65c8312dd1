package dev.lcdsim.trace;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;

/** Characters as UTF-8. */
final class Utf8Stream extends InputStream {
  private static final int CHUNK_CHARS = 1 << 16;

  private final Reader reader;
  private final char[] chars = new char[CHUNK_CHARS];
  private InputStream chunk = InputStream.nullInputStream();

  Utf8Stream(Reader reader) {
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
