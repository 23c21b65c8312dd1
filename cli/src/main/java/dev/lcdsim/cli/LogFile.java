package dev.lcdsim.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lcdsim.log.LogEntry;
import dev.lcdsim.log.LogText;
import java.nio.file.Path;

/** The decoded log, written as a run goes. */
final class LogFile implements AutoCloseable {
  static final String NAME = "log.tsv";

  private final WavesFile file;

  LogFile(Path directory) {
    file = new WavesFile(directory.resolve(NAME));
    write(LogText.HEADER);
  }

  void add(LogEntry entry) {
    write(LogText.line(entry));
  }

  void commit() {
    file.commit();
  }

  @Override
  public void close() {
    file.close();
  }

  private void write(String text) {
    byte[] bytes = text.getBytes(UTF_8);
    file.write(bytes, 0, bytes.length);
  }
}
