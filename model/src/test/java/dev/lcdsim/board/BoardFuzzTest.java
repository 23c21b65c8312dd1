package dev.lcdsim.board;

import static dev.lcdsim.kernel.Time.MS;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lcdsim.input.InputException;
import dev.lcdsim.input.InputFiles;
import dev.lcdsim.input.Mutations;
import dev.lcdsim.input.TextFiles;
import dev.lcdsim.input.Units;
import dev.lcdsim.sim.Simulation;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Test;

class BoardFuzzTest {
  private static final List<String> BOARDS =
      List.of(
          """
          version: 1
          chips:
            lcd:
              model: ml9044
              bus: parallel
              vdd: 3.3 V
              temperature: 25 C
              powered_at: -65 ms
              pins: {RS0: "gpio[0]", RW: 0, E: e, DB: "gpio[11:4]"}
              expect: {text: [Hi, "\\uE001"]}
          """,
          """
          x-panel: &panel {model: ml9059, bus: serial, glass: {mirror_x: true}, vdd: 5 V}
          chips:
            left: {<<: *panel, pins: {CS1: e, CS2: 1}, expect: {picture: dots.txt}}
            right: {<<: *panel, corner: slow, read_strobe: "gpio[3]", powered_at: 10 us}
          """,
          """
          chips:
            a: {model: ml9475, duty: 1/4, vlcd: 5 V, pins: {LOAD: "gpio[1]", CLOCK: tb.e}}
            b: {model: ml9489, bus: i2c, duty: 1/3, bias: 1/3, pins: {SCL: e, SDA: "gpio[2]", A0: 1}}
            c: {model: ml9445, bus: 8080, vdd: 3 V, temperature: -40 C, pins: {DB: "gpio[0:7]"}}
          """);
  private static final List<Signal> SIGNALS =
      List.of(Signal.of(0, "tb.e", 1), Signal.of(1, "tb.gpio", 16));
  private static final InputFiles FILES = InputFiles.of(Map.of("dots.txt", "#.?".getBytes(UTF_8)));

  @Test
  void aBoardIsRefusedOrRuns() {
    BoardReader reader = new BoardReader(ChipCatalog.installed());

    Mutations.fuzz(
        2000,
        BOARDS,
        text -> {
          Board board = reader.read(TextFiles.decode(text.getBytes(UTF_8), "b"), "b", FILES);
          try (Simulation simulation = new Simulation(board, SIGNALS, Simulation.Options.LIVE)) {
            assertThat(simulation.finish(MS, "").chips()).hasSameSizeAs(board.chips());
          }
        });
  }

  @Test
  void aQuantityIsRefusedOrFinite() {
    quantities(Units::timePs, "10 µs", "-1,5e3 ms", "2 min", "1 000 ns");
    quantities(Units::volts, "5V", "3V3", "5_000.0 mV");
    quantities(Units::celsius, "−40 °C", "25");
    quantities(Units::hertz, "50 MHz", "1,000,000.5 Hz", "32k768");
    quantities(Units::ohms, "4k7", "33 kΩ", "470R");
    quantities(Units::farads, "22 nF", "4u7", "1e-9");
  }

  private static void quantities(ToDoubleFunction<String> parser, String... samples) {
    Mutations.fuzz(
        1000,
        List.of(samples),
        text -> {
          try {
            assertThat(parser.applyAsDouble(text)).isFinite();
          } catch (IllegalArgumentException e) {
            assertThat(e).isExactlyInstanceOf(IllegalArgumentException.class);
            throw new InputException(e.getMessage());
          }
        });
  }
}
