package dev.lcdsim.verilator;

import static dev.lcdsim.verilator.Bench.US;
import static dev.lcdsim.verilator.Bench.brokenRules;
import static dev.lcdsim.verilator.Bench.firstLine;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lcdsim.verilator.Outcome.Ending;
import java.math.BigInteger;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A design that uses much of the language; see oddities.sv. */
class OdditiesTest {
  private Bench bench;

  @BeforeEach
  void setUp(@TempDir Path directory) throws Exception {
    bench = new Bench(directory);
    bench.sources = List.of(Bench.RTL.resolve("oddities.sv"), Bench.RTL.resolve("triple.c"));
    bench.top = "oddities";
    bench.defines.put("FACTOR", "14");
    bench.parameters.putAll(
        Map.of("WIDTH", "100", "GREETING", "\"a $b `c\"", "HALF_PERIOD", "0.6000000004"));
    bench.clock = null;
    bench.reset = new Design.Reset("reset", true, US);
    bench.firmware =
        new Design.Firmware(Programs.counting(directory, 0, 16, Programs.RV32), "bank[1].rom", 0);
    bench.wiring =
        "bus: parallel, pins: {E: 'wide[0]', RS0: 'wide[30]', RW: 'pair[4]', DB: 'wide[32:39]'}";
  }

  @Test
  void runs() throws Exception {
    bench.inputs.put("count", BigInteger.TWO);
    Outcome outcome = bench.run();
    assertThat(bench.output)
        .containsExactly(
            "a $b `c 42 2 1 1 \033",
            "0f0e0d0c0b0a09080706050403020100",
            "21.000000000",
            "no line end");
    assertThat(bench.warnings)
        .containsExactly("port voltage is not a vector of bits, and is left unconnected");
    assertThat(outcome.ending()).isEqualTo(Ending.FINISHED);
    assertThat(firstLine(outcome)).isEqualTo("A");
  }

  @Test
  void anOutputMayFloat() throws Exception {
    bench.wiring = "bus: parallel, pins: {E: 'wide[0]', RW: floating, DB: 'wide[32:39]'}";
    bench.inputs.put("count", BigInteger.TWO);
    assertThat(brokenRules(bench.run())).as("pulled up to a read").contains("contention");
    bench.inputs.put("count", BigInteger.ONE);
    assertThat(brokenRules(bench.run())).doesNotContain("contention");
  }

  @Test
  void warnsOfAVectorThatVerilatorCannotRelease() throws Exception {
    bench.wiring = "bus: parallel, pins: {E: 0, RW: floating, DB7: 'mixed[1]', DB6: pulled}";
    bench.run();
    assertThat(bench.warnings)
        .filteredOn(text -> text.startsWith("part of port "))
        .singleElement()
        .asString()
        .contains("mixed");
  }

  @Test
  void longDelaysDoNotWrapAndEachModuleKeepsItsTimeUnit() throws Exception {
    Bench delays =
        new Bench(bench.directory)
            .withSource(
                "tiny.sv",
                """
        `timescale 1ms / 1us
        module slow; initial #200 $display("slow %0d", $time); endmodule
        `timescale 1ns / 1ps
        module tiny #(parameter PERIOD = 20000000) (input clk, input [7:0] short);
          real fraction = 5e6;
          slow slow();
          task automatic pause(int ns); #(ns); endtask
          initial begin
            #15000000 $display("%0d", $time);
            #15ms $display("%0d", $time);
            #(PERIOD / 2) #(64'd10000000) $display("%0d", $time);
            #(fraction) $display("%0d", $time);
            pause(45000000); $display("%0d", $time);
            #(short) #(8'd200) #2.5 $display("%.1f", $realtime);
          end
        endmodule
        """);
    delays.clock = null;
    delays.inputs.put("short", BigInteger.valueOf(100));
    delays.durationPs = 1000 * Bench.MS;
    delays.run();
    assertThat(delays.output)
        .containsExactly(
            "15000000", "30000000", "50000000", "55000000", "100000000", "100000302.5", "slow 200");
  }

  @ParameterizedTest
  @CsvSource({"0, no count at 0.0 V", "3, the design's C code called exit(7)"})
  void failsInTheMiddleOfAProcessWithDelays(int count, String message) throws Exception {
    bench.inputs.put("count", BigInteger.valueOf(count));
    Outcome outcome = bench.run();
    assertThat(outcome.ending()).isEqualTo(Ending.FAILED);
    assertThat(outcome.message()).contains(message);
    assertThat(firstLine(outcome)).isEqualTo("A");
  }
}
