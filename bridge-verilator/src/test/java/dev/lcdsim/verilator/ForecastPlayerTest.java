package dev.lcdsim.verilator;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ForecastPlayerTest {
  @Test
  void keepsTheContractWithNothingButTheStandardLibrary(@TempDir Path directory) throws Exception {
    String header = "src/main/resources/dev/lcdsim/verilator/native/forecast_player.h";
    Files.copy(Bench.MODULE.resolve(header), directory.resolve("forecast_player.h"));
    String source = Bench.MODULE.resolve("src/test/cpp/forecast_player_test.cpp").toString();
    Programs.run(
        directory, List.of("g++", "-std=c++17", "-Wall", "-Wextra", "-Werror", "-I.", source));
    assertThat(Programs.run(directory, List.of(directory.resolve("a.out").toString())))
        .isEqualTo("0 failures\n");
  }
}
