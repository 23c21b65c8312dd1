package dev.lcdsim.cli;

import dev.lcdsim.verilator.Scratch;
import java.io.IOException;
import java.nio.file.Path;

/** A temporary directory that goes when it is closed. */
record ScratchDirectory(Path path) implements AutoCloseable {

  static ScratchDirectory create() {
    try {
      return new ScratchDirectory(Scratch.create().path());
    } catch (IOException e) {
      throw Failure.io(ExitStatus.SIMULATOR_FAILED, "cannot make a temporary directory", e);
    }
  }

  @Override
  public void close() {
    new Scratch(path).close();
  }
}
