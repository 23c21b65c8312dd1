package dev.lcdsim.system;

import static dev.lcdsim.system.ExampleTools.EXAMPLES;
import static dev.lcdsim.system.ExampleTools.check;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ExamplePictureTest {
  @ParameterizedTest
  @ValueSource(strings = {"verilator-ml9059", "verilator-ml9445"})
  void theExpectedPictureIsWhatTheSceneDrawsOnTheHost(String name, @TempDir Path directory)
      throws Exception {
    Path example = EXAMPLES.resolve(name);
    Path drivers = EXAMPLES.resolve("drivers");
    check(
        directory,
        List.of("cc", "-Wall", "-Wextra", "-Werror", "-I", drivers, "-o", "expected"),
        List.of(example.resolve("expected.c"), example.resolve("scene.c")),
        List.of(drivers.resolve("gfx.c"), drivers.resolve("font.c")));

    assertThat(Files.readString(example.resolve("expected.txt")))
        .isEqualTo(check(directory, directory.resolve("expected")).text());
  }
}
