package dev.lcdsim.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FirmwareBuildTest {
  private static final String GCC = "riscv64-unknown-elf-gcc";

  @TempDir Path directory;

  private String build(String compiler, String code) throws IOException {
    Path source = Files.writeString(directory.resolve("my $(main).c"), code);
    List<String> flags = List.of("-nostdlib", "-Wall");
    return new FirmwareBuild(
            compiler, flags, List.of(), null, List.of(source), List.of(), directory)
        .run(directory.resolve("app.elf"));
  }

  @Test
  void makesAnElfFileAndPassesWarningsOn() throws IOException {
    assertThat(build(GCC, "void _start(void) { int idle; }")).contains("-Wunused-variable");
    assertThat(Files.readAllBytes(directory.resolve("app.elf"))).startsWith(0x7f, 'E', 'L', 'F');
  }

  @Test
  void aCompileErrorIsBadInputWithItsLine() {
    Failure failure = catchThrowableOfType(Failure.class, () -> build(GCC, "\nint x = ;"));
    assertThat(failure.status.code).isEqualTo(2);
    assertThat(failure).hasMessageContaining("my $(main).c:2:");
  }

  @Test
  void aMissingCompilerIsNoFaultOfTheInput() {
    Failure failure = catchThrowableOfType(Failure.class, () -> build("absent-gcc", ""));
    assertThat(failure.status.code).isEqualTo(3);
    assertThat(failure).hasMessageContainingAll("absent-gcc", "install");
  }
}
