package dev.lcdsim.cli;

import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.concurrent.ExecutorService;

/** Reads a pipe on another thread, so that Ctrl-C ends the wait for a writer that has stalled. */
final class PipedInput extends InputStream {
  private static final int BUFFER_BYTES = 1 << 16;

  private final InputStream pipe;
  private final Interruption interruption;
  private final ExecutorService thread = Interruption.worker("lcdsim-pipe");
  private final byte[] buffer = new byte[BUFFER_BYTES];
  private int at;
  private int end;

  PipedInput(InputStream pipe, Interruption interruption) {
    this.pipe = pipe;
    this.interruption = interruption;
  }

  @Override
  public int read() throws IOException {
    return fill() ? Byte.toUnsignedInt(buffer[at++]) : -1;
  }

  @Override
  public int read(byte[] bytes, int offset, int length) throws IOException {
    if (length == 0) {
      return 0;
    }
    if (!fill()) {
      return -1;
    }
    int count = Math.min(length, end - at);
    System.arraycopy(buffer, at, bytes, offset, count);
    at += count;
    return count;
  }

  @Override
  public void close() throws IOException {
    thread.shutdown();
    // Closing may wait for a read that never ends.
    if (!interruption.isRequested()) {
      pipe.close();
    }
  }

  private boolean fill() throws IOException {
    if (at == end) {
      try {
        end =
            interruption
                .await(thread, this::readPipe, Duration.ZERO)
                .orElseThrow(() -> new InterruptedIOException(Interruption.REASON));
        at = 0;
      } catch (UncheckedIOException e) {
        throw new IOException(e.getMessage(), e);
      }
    }
    return at < end;
  }

  private int readPipe() {
    try {
      return pipe.read(buffer);
    } catch (IOException e) {
      throw new UncheckedIOException(e.getMessage(), e);
    }
  }
}
