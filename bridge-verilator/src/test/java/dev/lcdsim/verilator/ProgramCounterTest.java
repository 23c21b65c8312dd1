package dev.lcdsim.verilator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lcdsim.proto.v1.Finding;
import dev.lcdsim.verilator.Design.ProgramCounter;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProgramCounterTest {
  /** The instruction at word 3 posts a strobe, which comes while words 6 to 8 run. */
  private static final String DESIGN =
      """
      module core (input clk, output logic [7:0] pc = 0, output store);
        always @(posedge clk) pc <= pc + 1;
        assign store = pc == 3;
      endmodule
      module tiny (input clk, output e, output rs);
        wire [7:0] at;
        core core (.clk, .pc(at), .store());
        assign e = at == 6 || at == 7;
        assign rs = at >= 6;
      endmodule
      """;

  private Bench bench;

  @BeforeEach
  void setUp(@TempDir Path directory) throws IOException {
    bench = new Bench(directory).withSource("tiny.sv", DESIGN);
    bench.wiring = "bus: parallel, pins: {E: e, RS0: 0, RW: 0}";
  }

  @Test
  void aPostedWriteIsBlamedOnItsStoreAndOtherPortsOnTheRunningCode() throws Exception {
    bench.programCounters =
        List.of(
            new ProgramCounter("core.pc", "core.store", 2, List.of("e")),
            new ProgramCounter("at", "", 0, List.of()));
    Finding posted = shortStrobe();
    assertThat(posted.getOrigin().getFrom()).isEqualTo(3 * 4);
    assertThat(posted.getOrigin().getTo()).isEqualTo(3 * 4);

    bench.programCounters =
        List.of(
            new ProgramCounter("core.pc", "core.store", 2, List.of("rs")),
            new ProgramCounter("at", "", 0, List.of()));
    Finding running = shortStrobe();
    assertThat(running.getOrigin().getFrom()).isEqualTo(6);
    assertThat(running.getOrigin().getTo()).isEqualTo(8);
  }

  private Finding shortStrobe() throws Exception {
    return bench.run().report().getFindingsList().stream()
        .filter(finding -> finding.getRule().equals("tW"))
        .findFirst()
        .orElseThrow();
  }

  @ParameterizedTest
  @CsvSource({
    "core.ip, '',    e, tiny has no signal core.ip",
    "at,      cpu.w, e, tiny has no signal cpu.w",
    "at + 1,  '',    e, is not a path",
    "at,      '',    f, tiny has no port 'f'"
  })
  void aWrongNameIsExplained(String signal, String when, String port, String message) {
    bench.programCounters = List.of(new ProgramCounter(signal, when, 0, List.of(port)));

    assertThatThrownBy(bench::run)
        .isInstanceOf(DesignException.class)
        .hasMessageStartingWith("program counter: ")
        .hasMessageContaining(message);
  }
}
