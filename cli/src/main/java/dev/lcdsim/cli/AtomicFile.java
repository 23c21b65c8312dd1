package dev.lcdsim.cli;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.concurrent.ThreadLocalRandom;

/** A file that takes its name only once it is whole. Closed sooner, it leaves nothing behind. */
final class AtomicFile implements AutoCloseable {
  private static final int BUFFER_BYTES = 1 << 16;

  private final Path target;
  private final Path draft;
  private final FileChannel channel;
  private final OutputStream stream;

  AtomicFile(Path target) {
    this(target, hiddenSibling(target));
  }

  /** For a file whose beginning is of use if this process is killed. */
  static AtomicFile withVisibleDraft(Path target) {
    return new AtomicFile(target, uniqueSibling(target, target.getFileName() + ".", ".partial"));
  }

  static Path hiddenSibling(Path file) {
    return uniqueSibling(file, ".lcdsim-", ".tmp");
  }

  /** Files.createTempFile would make it readable by its owner alone. */
  private static Path uniqueSibling(Path file, String prefix, String suffix) {
    return file.resolveSibling(
        prefix + Long.toHexString(ThreadLocalRandom.current().nextLong()) + suffix);
  }

  private AtomicFile(Path target, Path draft) {
    this.target = target;
    this.draft = draft;
    try {
      channel = FileChannel.open(draft, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE);
    } catch (IOException e) {
      throw failure(e);
    }
    stream = new BufferedOutputStream(Channels.newOutputStream(channel), BUFFER_BYTES);
  }

  OutputStream stream() {
    return stream;
  }

  void commit() {
    try {
      stream.flush();
      // Some file systems admit to a full disk only now.
      channel.force(false);
      channel.close();
      Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
    } catch (IOException e) {
      throw failure(e);
    }
  }

  Failure failure(IOException cause) {
    return Failure.io(ExitStatus.BAD_INPUT, "cannot write " + target, cause);
  }

  @Override
  public void close() {
    try {
      channel.close();
      Files.deleteIfExists(draft);
    } catch (IOException e) {
      throw failure(e);
    }
  }
}
