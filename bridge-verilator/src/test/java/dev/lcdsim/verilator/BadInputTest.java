package dev.lcdsim.verilator;

import static dev.lcdsim.verilator.Bench.US;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lcdsim.proto.client.KernelException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Each mistake is named, and is told from a simulator that does not work. */
class BadInputTest {
  private Bench bench;

  @BeforeEach
  void setUp(@TempDir Path directory) {
    bench = new Bench(directory);
  }

  static Stream<Arguments> mistakes() {
    return Stream.of(
        mistake("gone.sv: no such source file", b -> b.sources = List.of(Path.of("gone.sv"))),
        mistake("'cpu' was not found", b -> b.top = "cpu"),
        mistake("'a b' is not a Verilog name", b -> b.top = "a b"),
        mistake("not found in the design: SIZE", b -> b.parameters.put("SIZE", "1")),
        mistake("1 + 1 is not a Verilog number", b -> b.parameters.put("SIZE", "1 + 1")),
        mistake("--threads is not supported", b -> b.flags = List.of("--threads", "2")),
        mistake("--no-such-flag", b -> b.flags = List.of("--no-such-flag")),
        mistake("no port 'clock'; it has clk, rst_n,", b -> b.clock = new Design.Clock("clock", 1)),
        mistake("io of sequencer is not a one-bit input", b -> b.clock = new Design.Clock("io", 1)),
        mistake("frequency must be", b -> b.clock = new Design.Clock("clk", 0)),
        mistake("end before the run does", b -> b.durationPs = US),
        mistake("already the clock", b -> b.inputs.put("clk", BigInteger.ONE)),
        mistake("sampled of sequencer is an output", b -> b.inputs.put("sampled", BigInteger.ONE)),
        mistake("too narrow for 2", b -> b.inputs.put("serial_in", BigInteger.TWO)),
        mistake("io[16] is outside io[15:0]", b -> b.pullUps = List.of("io[16]")));
  }

  private static Arguments mistake(String message, Consumer<Bench> change) {
    return Arguments.of(message, change);
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("mistakes")
  void isFoundBeforeAnythingIsCompiled(String message, Consumer<Bench> change) {
    change.accept(bench);
    assertThatThrownBy(bench::run)
        .isInstanceOf(DesignException.class)
        .hasMessageContaining(message);
    assertThat(bench.stages).isEmpty();
  }

  @Test
  void aCompileErrorHasItsFileAndLine() throws Exception {
    bench.withSource("my $design.v", "module tiny(input clk);\n  wire x = ;\nendmodule\n");
    assertThatThrownBy(bench::run)
        .isInstanceOf(DesignException.class)
        .hasMessageStartingWith(bench.sources.get(0) + ":2:12: syntax error");
  }

  @Test
  void aWrongSignalIsTheKernelsToReport() {
    bench.wiring = "bus: parallel, pins: {E: enable}";
    assertThatThrownBy(bench::run)
        .isInstanceOf(KernelException.class)
        .hasMessageContaining("enable");
    assertThat(bench.stages).isEmpty();
  }

  @Test
  void aMissingVerilatorIsNotTheDesignsFault() {
    bench.verilator = bench.directory.resolve("verilator").toString();
    assertThatThrownBy(bench::run)
        .isInstanceOf(SimulatorException.class)
        .hasMessageContaining("verilator: is it installed");
  }

  @Test
  void norIsACacheThatCannotBeWritten() throws Exception {
    bench.cache = new Cache(Files.createFile(bench.directory.resolve("file")));
    assertThatThrownBy(bench::run)
        .isInstanceOf(SimulatorException.class)
        .hasMessageContaining("LCDSIM_CACHE");
  }
}
