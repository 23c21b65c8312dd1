package dev.lcdsim.verilator;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.stream.Stream;

/** A directory that is deleted with all it holds. Links in it are not followed. */
public record Scratch(Path path) implements AutoCloseable {

  /** Makes a new one among the system's temporary files. */
  public static Scratch create() throws IOException {
    return in(Path.of(System.getProperty("java.io.tmpdir")).toAbsolutePath());
  }

  static Scratch in(Path parent) throws IOException {
    return new Scratch(Files.createTempDirectory(Files.createDirectories(parent), "lcdsim-"));
  }

  @Override
  public void close() {
    try (Stream<Path> paths = Files.walk(path)) {
      paths.sorted(Comparator.reverseOrder()).map(Path::toFile).forEach(File::delete);
    } catch (IOException | UncheckedIOException expected) {
      // Litter is no reason to lose the result of a run.
    }
  }
}
