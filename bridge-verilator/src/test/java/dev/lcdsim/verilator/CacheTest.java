package dev.lcdsim.verilator;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lcdsim.verilator.RunListener.Stage;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CacheTest {
  /** Verilog 2001, with a lint warning and a name that SystemVerilog reserves. */
  private static final String SOURCE =
      """
      `include "the number.vh"
      module tiny(input clk, output [3:0] bit);
        assign bit = 8'hff;
        always @(posedge clk) begin $display("%0d", `NUMBER); $finish; end
      endmodule
      """;

  @Test
  void buildsOnceForEachContentEvenIfAskedTwiceAtOnce(@TempDir Path parent) throws Exception {
    Path directory = Files.createDirectory(parent.resolve("a $HOME \"b\""));
    Path header = Files.writeString(directory.resolve("the number.vh"), "`define NUMBER 1\n");
    Bench bench = new Bench(directory).withSource("tiny.v", SOURCE);
    Bench other = new Bench(directory).withSource("tiny.v", SOURCE);
    ExecutorService thread = Executors.newSingleThreadExecutor();
    try {
      Future<Outcome> concurrent = thread.submit(() -> other.run());
      assertThat(bench.run()).isEqualTo(concurrent.get());
    } finally {
      thread.shutdownNow();
    }
    assertThat(List.of(bench.stages, other.stages))
        .containsExactlyInAnyOrder(List.of(Stage.values()), List.of(Stage.RUNNING));
    assertThat(bench.output).containsExactly("1");

    Files.writeString(header, "`define NUMBER 2\n");
    bench.run();
    assertThat(bench.stages).contains(Stage.COMPILING);
    assertThat(bench.output).containsExactly("2");

    Files.writeString(header, "`define NUMBER 1\n");
    assertThat(bench.run().message()).isEqualTo(directory.resolve("tiny.v") + ":4: $finish");
    assertThat(bench.stages).containsExactly(Stage.RUNNING);
    assertThat(bench.output).containsExactly("1");
  }

  @ParameterizedTest
  @CsvSource({
    "/own, /xdg, /own/verilator",
    "'', /xdg, /xdg/lcdsim/verilator",
    "'', relative, /home/.cache/lcdsim/verilator",
    "'', '', /home/.cache/lcdsim/verilator"
  })
  void isWhereTheEnvironmentSays(String own, String shared, Path expected) {
    Cache cache = Cache.of(Map.of("LCDSIM_CACHE", own, "XDG_CACHE_HOME", shared, "HOME", "/home"));
    assertThat(cache.directory()).isEqualTo(expected);
  }
}
