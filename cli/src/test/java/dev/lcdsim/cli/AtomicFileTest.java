package dev.lcdsim.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AtomicFileTest {
  private static final byte[] LARGER_THAN_A_BUFFER = new byte[1 << 20];

  @TempDir Path directory;

  @Test
  void theOldFileStaysUntilTheNewOneIsWhole() throws IOException {
    Path target = Files.writeString(directory.resolve("report.json"), "old");
    try (AtomicFile file = new AtomicFile(target)) {
      file.stream().write(LARGER_THAN_A_BUFFER);
      assertThat(target).hasContent("old");
      file.commit();
    }
    assertThat(target).hasBinaryContent(LARGER_THAN_A_BUFFER);
    assertThat(directory.toFile().list()).containsExactly("report.json");
  }

  @Test
  void anAbandonedFileLeavesNothing() throws IOException {
    try (AtomicFile file = new AtomicFile(directory.resolve("waves.vcd"))) {
      file.stream().write(LARGER_THAN_A_BUFFER);
    }
    assertThat(directory).isEmptyDirectory();
  }

  @Test
  void aFailureNamesTheFile() throws IOException {
    Path target = Files.createDirectory(directory.resolve("lcd.png"));
    try (AtomicFile file = new AtomicFile(target)) {
      assertThatThrownBy(file::commit).hasMessageStartingWith("cannot write " + target + ": ");
    }
    assertThat(directory.toFile().list()).containsExactly("lcd.png");
  }
}
