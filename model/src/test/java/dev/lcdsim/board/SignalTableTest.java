package dev.lcdsim.board;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lcdsim.input.InputException;
import dev.lcdsim.input.Location;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SignalTableTest {
  private static final List<Signal> SIGNALS =
      List.of(
          Signal.of(0, "tb.cs", 1),
          Signal.of(0, "tb.dut.cs", 1),
          Signal.of(1, "tb.clk", 1),
          Signal.of(2, "tb.dut.clk", 1),
          Signal.of(3, "rst", 1),
          Signal.of(4, "tb.rst", 1),
          Signal.of(5, "tb.gpio", 16),
          new Signal(6, "tb.up", 0, 7),
          new Signal(7, "tb.high", 11, 4),
          new Signal(8, "tb.blasted", 1, 1),
          new Signal(9, "tb.blasted", 0, 0),
          new Signal(10, "tb.wide", 63, 0),
          new Signal(11, "tb.wide", 99, 64),
          Signal.of(12, "tb.mem[3]", 8),
          Signal.of(13, "tb.gen[0].lcd_e", 1),
          Signal.of(14, "probe[0]", 1),
          Signal.of(15, "probe[1]", 1),
          Signal.of(16, "tb.E", 1),
          Signal.of(17, "tb.e", 1),
          Signal.of(18, "flat.soc/spi/mosi", 1),
          Signal.of(19, "tb.twice", 1),
          Signal.of(20, "tb.twice", 1),
          new Signal(21, "tb.gaps", 0, 0),
          new Signal(22, "tb.gaps", 2, 2),
          new Signal(23, "tb.fixed", 3, -4),
          Signal.of(24, "flat.not/cs", 1));

  private static PinSource.Wire wire(String reference, int width, int offset) {
    return new PinSource.Wire(reference, width, offset, new Location("b", 9));
  }

  @ParameterizedTest
  @CsvSource({
    "cs, 1, 0, 0, 0",
    "dut.clk, 1, 0, 2, 0",
    "tb.clk, 1, 0, 1, 0",
    "rst, 1, 0, 3, 0",
    "gpio[4], 1, 0, 5, 4",
    "GPIO [11:4], 8, 1, 5, 5",
    "gpio[4:11], 8, 1, 5, 10",
    "up, 8, 1, 6, 1",
    "up[0], 1, 0, 6, 7",
    "high, 8, 7, 7, 7",
    "high[5], 1, 0, 7, 1",
    "blasted, 2, 0, 9, 0",
    "blasted[1], 1, 0, 8, 0",
    "wide[67:60], 8, 3, 10, 63",
    "wide[67:60], 8, 4, 11, 0",
    "mem[3], 8, 2, 12, 2",
    "mem[3][6], 1, 0, 12, 6",
    "gen[0].lcd_e, 1, 0, 13, 0",
    "probe[1], 1, 0, 15, 0",
    "probe, 2, 1, 15, 0",
    "E, 1, 0, 16, 0",
    "e, 1, 0, 17, 0",
    "TB.DUT.CLK, 1, 0, 2, 0",
    "spi/mosi, 1, 0, 18, 0",
    "fixed[-3], 1, 0, 23, 1"
  })
  void findsTheLine(String reference, int width, int offset, int signal, int bit) {
    assertThat(new SignalTable(SIGNALS).resolve(wire(reference, width, offset)))
        .isEqualTo(new SignalBit(signal, bit));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          clk       | 1 | is ambiguous: it matches 'tb.clk', 'tb.dut.clk'
          TB.E      | 1 | is ambiguous: it matches 'tb.E', 'tb.e'
          twice     | 1 | different signals have the path 'tb.twice'
          gpio      | 8 | has 16 bits, but 8 must be wired here; pick from it, as in 'tb.gpio[7:0]'
          high      | 1 | as in 'tb.high[4]'
          cs        | 8 | has 1 bit, but 8 must be wired here
          gpio[16]  | 1 | needs bit 16, which 'tb.gpio' [15:0] does not have
          high[7:0] | 8 | needs bit 0
          gaps      | 3 | needs bit 1
          gipo[4]   | 1 | there is no signal 'gipo[4]'; did you mean 'tb.gpio'?
          top.mosi  | 1 | did you mean 'flat.soc/spi/mosi'?
          ut.cs     | 1 | did you mean 'tb.dut.cs'?
          qqq       | 1 | there are tb.cs, tb.dut.cs, tb.clk
          .         | 1 | there is no signal '.'
          """)
  void saysWhyItCannot(String reference, int width, String cause) {
    assertThatThrownBy(() -> new SignalTable(SIGNALS).resolve(wire(reference, width, 0)))
        .isInstanceOf(InputException.class)
        .hasMessageStartingWith("b:9: ")
        .hasMessageContaining(cause);
  }

  @Test
  void resolvesThousandsOfWiresAmongManySignalsWithOneLeafName() {
    List<Signal> signals = new ArrayList<>();
    for (int i = 0; i < 50_000; i++) {
      signals.add(Signal.of(2 * i, "tb.u" + i + ".cs", 1));
      signals.add(new Signal(2 * i + 1, "tb.bits", i, i));
    }
    SignalTable table = new SignalTable(signals);

    for (int i = 0; i < 4096; i++) {
      assertThat(table.resolve(wire("u" + i + ".cs", 1, 0)).signal()).isEqualTo(2 * i);
      assertThat(table.resolve(wire("bits[" + i + "]", 1, 0)).signal()).isEqualTo(2 * i + 1);
    }
    assertThatThrownBy(() -> table.resolve(wire("u777.sc", 1, 0)))
        .hasMessageEndingWith("did you mean 'tb.u777.cs'?");
    assertThatThrownBy(() -> table.resolve(wire("cs", 1, 0)))
        .hasMessageContaining("and 49996 more");
  }
}
