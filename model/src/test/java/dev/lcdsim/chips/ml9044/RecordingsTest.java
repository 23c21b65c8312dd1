package dev.lcdsim.chips.ml9044;

import static dev.lcdsim.kernel.Time.MS;
import static dev.lcdsim.kernel.Time.US;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.lcdsim.board.Board;
import dev.lcdsim.board.BoardReader;
import dev.lcdsim.board.ChipCatalog;
import dev.lcdsim.glass.Frame;
import dev.lcdsim.input.InputFiles;
import dev.lcdsim.report.Report;
import dev.lcdsim.rules.Finding;
import dev.lcdsim.rules.Sampling;
import dev.lcdsim.sim.Rig;
import dev.lcdsim.sim.Simulation;
import dev.lcdsim.trace.Trace;
import dev.lcdsim.trace.Traces;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Real drivers: a trace of Arduino's LiquidCrystal library, and captures of HD44780 boards. */
class RecordingsTest {
  private static final String PINS =
      "pins: {RS0: rs, RW: 0, E: e, DB4: d4, DB5: d5, DB6: d6, DB7: d7}";
  private static final String TRACE = "traces/liquidcrystal-4bit.vcd";

  /** What the glass showed in each pause of the recording played last. */
  private final List<Frame> frames = new ArrayList<>();

  private long lastChangePs;

  @Test
  void liquidCrystalPassesWhenPoweredEarly() {
    Report report = play(shared(TRACE), "powered_at: -65 ms, " + PINS);

    assertThat(report.findings()).isEmpty();
    assertThat(report.chip("lcd").frame().text())
        .containsExactly("Flow 12.5 l/min         ", "   Valve B open         ");
  }

  @Test
  void liquidCrystalStartsTooSoonAfterPowerOn() {
    Report report = play(shared(TRACE), "powered_at: 0 s, " + PINS);

    assertThat(Rig.broken(report)).containsExactly("power-on");
    assertThat(report.findings().get(0).timePs()).isCloseTo(990 * US, within(10 * US));
  }

  @Test
  void liquidCrystalOutrunsAClearAtTheSlowCorner() {
    Report report = play(shared(TRACE), "powered_at: -65 ms, corner: slow, " + PINS);
    Finding first = report.findings().get(0);

    assertThat(Rig.broken(report)).containsExactly("busy");
    assertThat(first.message()).contains("Display Clear (01H)", "2.931 ms at 140 kHz");
    assertThat(first.interval().measuredPs()).isCloseTo(2200 * US, within(100 * US));
  }

  @Test
  void aDriverThatTakes28hForTheSecondLineIsCaught() {
    Report report = play(capture("reset-init-hello"), "powered_at: -1 s, " + PINS);

    assertThat(report.chip("lcd").frame().text().get(0)).startsWith("Hello LCD ");
    // Its first strobe begins while the MCU is in reset, 50 ms before RS is set.
    assertThat(report.findings())
        .extracting(Finding::rule)
        .containsExactly("tB", "address-range", "address-range");
  }

  @ParameterizedTest
  @CsvSource({"blink, blink", "cursor, cursor", "power, display"})
  void aSketchTogglesItsMode(String name, String mode) {
    assertThat(playSketch(name).findings()).isEmpty();
    assertThat(firstLines()).contains("hello, world!");
    assertThat(frames)
        .extracting(frame -> frame.state().get(mode))
        .containsSequence("on", "off", "on");
  }

  @Test
  void textScrollsBothWays() {
    assertThat(playSketch("scroll").findings()).isEmpty();
    assertThat(firstLines())
        .containsSubsequence("hello, world!", "ello, world!", "!", "  hello, world!");
  }

  @Test
  void customCharactersComeFromCgram() {
    assertThat(playSketch("customcharacter").findings()).isEmpty();
    Frame frame = frames.get(frames.size() - 1);

    assertThat(frame.text().get(0)).matches("I \\p{Co} Arduino! \\p{Co} +");
    assertThat(frame.text().get(1)).as("the stick figure").matches(" {4}\\p{Co} +");
    assertThat(frame.pixels().subList(1, 7))
        .extracting(row -> row.substring(10, 15))
        .containsExactly(".#.#.", "#####", "#####", "#####", ".###.", "..#..");
  }

  @Test
  void theFontSketchShowsEveryCode() {
    assertThat(Rig.broken(playSketch("font"))).containsExactly("unwritten-ram");
    assertThat(firstLines())
        .containsSequence("0123456789:;<=>?", "PQRSTUVWXYZ[¥]^_", "pqrstuvwxyz{|}→←");
  }

  private List<String> firstLines() {
    return frames.stream().map(frame -> frame.text().get(0).stripTrailing()).toList();
  }

  private Report playSketch(String name) {
    return play(
        capture(name),
        "powered_at: -1 s, pins: {RS0: RS, RW: 0, E: E, DB4: D4, DB5: D5, DB6: D6, DB7: D7}");
  }

  private static Path capture(String name) {
    return shared("captures/hd44780/hd44780-" + name + ".sr");
  }

  private static Path shared(String name) {
    Path file = Path.of(System.getProperty("lcdsim.root"), "../shared", name);
    assumeTrue(
        Files.exists(file), "the recording " + name + " is not part of the project, and is absent");
    return file;
  }

  private Report play(Path file, String settings) {
    String yaml = "version: 1\nchips: {lcd: {model: ml9044, bus: parallel, " + settings + "}}";
    Board board =
        new BoardReader(ChipCatalog.installed()).read(yaml, "board.yaml", InputFiles.of(Map.of()));
    try (Trace trace = Traces.open(file);
        Simulation simulation = new Simulation(board, trace.signals(), options(trace))) {
      Trace.Outcome outcome =
          trace.play(
              simulation::isWired,
              (timePs, signal, value, unknown) -> {
                if (timePs - lastChangePs > 20 * MS) {
                  simulation.runThrough(timePs - 1);
                  frames.add(simulation.frame(0));
                }
                lastChangePs = timePs;
                simulation.change(timePs, signal, value, unknown);
              });
      return simulation.finish(outcome.endPs(), outcome.incomplete());
    }
  }

  private static Simulation.Options options(Trace trace) {
    Sampling sampling = new Sampling(trace.resolutionPs(), trace.resolutionPs() == 0);
    return new Simulation.Options(sampling, true, null, null);
  }
}
