package dev.lcdsim.trace;

import java.io.EOFException;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** Gives a file to the formats that cannot be read from front to back. */
final class SeekableFile {
  private static final int MOST_COPIED_GIBIBYTES = 4;
  private static final int CHUNK_BYTES = 1 << 16;

  /** Opens a trace, which from then on must do without the file's name. */
  @FunctionalInterface
  interface Opener {
    Trace open(Path file) throws IOException;
  }

  private SeekableFile() {}

  /** Opens the file itself if it is plain, or else a copy that is deleted as soon as it is open. */
  static Trace open(TraceBytes bytes, @Nullable Path file, Opener opener) throws IOException {
    if (file != null && !bytes.isPacked()) {
      bytes.close();
      return opener.open(file);
    }
    File copy = Files.createTempFile("lcdsim-", ".trace").toFile();
    // Ctrl-C may come while a pipe is still being copied.
    copy.deleteOnExit();
    try (bytes) {
      copy(bytes, copy.toPath());
      return opener.open(copy.toPath());
    } finally {
      Files.deleteIfExists(copy.toPath());
    }
  }

  private static void copy(TraceBytes bytes, Path copy) throws IOException {
    byte[] chunk = new byte[CHUNK_BYTES];
    long copied = 0;
    try (OutputStream out = Files.newOutputStream(copy)) {
      for (int count; (count = bytes.read(chunk, 0, chunk.length)) >= 0; ) {
        copied += count;
        if (copied > (long) MOST_COPIED_GIBIBYTES << 30) {
          throw new IOException(
              "it is larger than the limit of %d GiB for a pipe or gzip; give it as a plain file"
                  .formatted(MOST_COPIED_GIBIBYTES));
        }
        out.write(chunk, 0, count);
      }
    } catch (EOFException e) {
      throw new IOException("the gzip data is cut off", e);
    }
  }
}
