package dev.lcdsim.cli;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.stream.Stream;

/** A temporary directory that goes when it is closed. */
record ScratchDirectory(Path path) implements AutoCloseable {

  static ScratchDirectory create() {
    try {
      return new ScratchDirectory(Files.createTempDirectory("lcdsim-").toAbsolutePath());
    } catch (IOException e) {
      throw Failure.io(ExitStatus.SIMULATOR_FAILED, "cannot make a temporary directory", e);
    }
  }

  @Override
  public void close() {
    try (Stream<Path> tree = Files.walk(path)) {
      tree.sorted(Comparator.reverseOrder()).map(Path::toFile).forEach(File::delete);
    } catch (IOException expected) {
      // Litter in the temporary directory is no reason to change a verdict.
    }
  }
}
