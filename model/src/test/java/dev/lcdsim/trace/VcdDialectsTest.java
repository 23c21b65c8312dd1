package dev.lcdsim.trace;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.lcdsim.board.PinSource;
import dev.lcdsim.board.SignalBit;
import dev.lcdsim.board.SignalTable;
import dev.lcdsim.input.Location;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Files from twelve tools. The expected figures were counted in each file's text with awk. */
class VcdDialectsTest {
  @ParameterizedTest
  @CsvSource({
    "aldec, 309938000, tb.t.CLK, 4999",
    "amaranth, 58000000, count[2], 12",
    "ghdl, 500, op1[30], 26",
    "icarus, 26000000000000, clock, 14",
    "model-sim, 510000, r_nxt[1], 9",
    "questa-sim, 4370000, tb_uart.clk, 219",
    "sigrok, 2213166625000, TCK, 4772",
    "simavr, 61940000, PORTB[5], 16",
    "systemc233, 600000, i_WriteRegister[0], 5",
    "vcs, 405000, top.clk, 41",
    "verilator, 56000, makerchip.cyc_cnt[1], 12",
    "vivado, 85, axi_req_in[1][0][ar_valid], 1",
  })
  void readsTheFileOf(String tool, long endPs, String reference, int timesSetHigh) {
    Path file = Path.of(System.getProperty("lcdsim.root"), "../shared/vcd-dialects", tool + ".vcd");
    assumeTrue(Files.exists(file), "the sample " + file + " is absent");

    Played played = Played.of(Traces.open(file));
    SignalBit line =
        new SignalTable(played.signals())
            .resolve(new PinSource.Wire(reference, 1, 0, new Location("b", 1)));

    assertThat(played.outcome()).isEqualTo(new Trace.Outcome(endPs, ""));
    assertThat(played.changes())
        .filteredOn(change -> change.signal() == line.signal())
        .filteredOn(change -> (((change.value() & ~change.unknown()) >>> line.bit()) & 1) == 1)
        .hasSize(timesSetHigh);
  }
}
