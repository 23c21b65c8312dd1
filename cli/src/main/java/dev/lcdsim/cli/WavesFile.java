package dev.lcdsim.cli;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * A file that is written as a run goes. A failure waits for the end, so the verdict is not lost.
 */
final class WavesFile extends OutputStream {
  private final AtomicFile file;
  private @Nullable IOException failure;

  WavesFile(Path path) {
    file = new AtomicFile(path);
  }

  @Override
  public void write(int oneByte) {
    write(new byte[] {(byte) oneByte}, 0, 1);
  }

  @Override
  public void write(byte[] bytes, int offset, int length) {
    if (failure == null) {
      try {
        file.stream().write(bytes, offset, length);
      } catch (IOException e) {
        failure = e;
      }
    }
  }

  void commit() {
    if (failure != null) {
      throw file.failure(failure);
    }
    file.commit();
  }

  @Override
  public void close() {
    file.close();
  }
}
