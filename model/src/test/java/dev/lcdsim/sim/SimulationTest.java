package dev.lcdsim.sim;

import static dev.lcdsim.kernel.Time.MS;
import static dev.lcdsim.kernel.Time.NS;
import static dev.lcdsim.kernel.Time.US;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.lcdsim.board.Board;
import dev.lcdsim.board.BoardReader;
import dev.lcdsim.board.ChipCatalog;
import dev.lcdsim.board.Signal;
import dev.lcdsim.bus.SerialTiming;
import dev.lcdsim.input.InputFiles;
import dev.lcdsim.report.Report;
import dev.lcdsim.tlm.GenericPayload;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SimulationTest {

  private static Rig hello(String... settings) {
    Rig rig = new Rig("ml9044", "parallel", settings).at(20 * MS);
    rig.transact(GenericPayload.write(2, (byte) 0x38));
    rig.after(100 * US).transact(GenericPayload.write(2, (byte) 0x0C));
    rig.after(100 * US).transact(GenericPayload.write(3, (byte) 'H'));
    return rig.after(50 * MS);
  }

  @Test
  void aChipWithNoPinsTakesTransactionsAndMeetsItsExpectation() {
    Report report = hello("pins: {}", "expect: {text: [H]}").finish();

    assertThat(report.findings()).isEmpty();
    assertThat(report.passed()).isTrue();
    assertThat(report.chip("lcd").rule("expectation").checked()).isEqualTo(1);
  }

  @Test
  void anUnmetExpectationFails() {
    Report report = hello("expect: {text: [J]}").finish();

    assertThat(Rig.broken(report)).containsExactly("expectation");
    assertThat(report.passed()).isFalse();
  }

  @Test
  void anIncompleteRunCannotPass() {
    Rig rig = hello();

    assertThat(rig.simulation().finish(rig.now(), "the trace is cut off").passed()).isFalse();
  }

  @ParameterizedTest
  @CsvSource({"8080", "6800", "serial"})
  void transactionsWithoutTimingMeetEveryLimit(String bus) {
    for (String vdd : List.of("4 V", "5 V")) {
      Rig rig = new Rig("ml9059", bus, "vdd: " + vdd).set("RES", 0).at(10 * US).set("RES", 1);
      rig.at(20 * US).transact(GenericPayload.write(0, (byte) 0xB0, (byte) 0x10, (byte) 0));
      if (!bus.equals("serial")) {
        rig.transact(GenericPayload.read(1, 2));
      }
      rig.transact(GenericPayload.write(1, (byte) 0x55, (byte) 0xAA));
      rig.transact(GenericPayload.write(0, (byte) 0xE3));

      assertThat(rig.finish().findings()).isEmpty();
    }
  }

  @Test
  void aPinThatChangesWithinATransactionFallsInItsPlace() {
    Rig rig = new Rig("ml9059", "serial").set("RES", 0).set("CS1", 1).set("CS2", 1).set("A0", 0);
    rig.at(10 * US).set("RES", 1).at(20 * US).set("CS1", 0);
    GenericPayload nop = GenericPayload.write(0, (byte) 0xE3);
    nop.setExtension(new SerialTiming(500 * NS, 500 * NS, 0, false, US, US, 0, 0, false, false));
    rig.simulation().transact(20 * US, 0, nop);
    // The eighth rising edge is at 28 µs.
    Report report = rig.at(28 * US + 99 * NS).set("A0", 1).finish();

    assertThat(Rig.broken(report)).containsExactly("tSAH");
    assertThat(report.findings().get(0).interval().measuredPs()).isEqualTo(99 * NS);
  }

  @Test
  void misuseNamesItsCause() {
    Simulation simulation = hello().simulation();
    long nowPs = 100 * MS;
    simulation.transact(nowPs, 0, GenericPayload.read(2, 1));

    assertThatIllegalArgumentException()
        .isThrownBy(() -> simulation.change(MS, 0, 0, 0))
        .withMessage("time runs backwards, from 100 ms to 1 ms");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> simulation.change(nowPs, 99, 0, 0))
        .withMessage("there is no signal with id 99");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> simulation.transact(nowPs, 0, GenericPayload.read(2, 1)))
        .withMessageContaining("before the last one ends");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> simulation.transact(2 * nowPs, 0, GenericPayload.read(4, 1)))
        .withMessageContaining("it has no address 4");
  }

  @Test
  void aBoardHoldsHundredsOfChipsOnThousandsOfSignals() {
    StringBuilder yaml = new StringBuilder("version: 1\nchips:\n");
    List<Signal> signals = new ArrayList<>();
    for (int chip = 0; chip < 512; chip++) {
      StringBuilder pins = new StringBuilder("RS0: rs, RW: 0, E: e");
      for (int bit = 0; bit < 8; bit++) {
        pins.append(", DB%d: d%d".formatted(bit, signals.size()));
        signals.add(Signal.of(signals.size(), "d" + signals.size(), 1));
      }
      yaml.append("  c%d: {model: ml9044, bus: parallel, pins: {%s}}\n".formatted(chip, pins));
    }
    signals.addAll(List.of(Signal.of(4096, "rs", 1), Signal.of(4097, "e", 1)));
    Board board =
        new BoardReader(ChipCatalog.installed())
            .read(yaml.toString(), "big.yaml", InputFiles.of(Map.of()));
    Simulation simulation = new Simulation(board, signals, Simulation.Options.LIVE);
    simulation.change(0, 4097, 0, 0);
    for (int step = 0; step < 3; step++) {
      long timePs = (20 + step) * MS;
      simulation.change(timePs, 4096, step / 2, 0);
      for (int line = 0; line < 4096; line++) {
        int data = step == 0 ? 0x38 : step == 1 ? 0x0C : 'A' + line / 8 % 26;
        simulation.change(timePs, line, data >> line % 8 & 1, 0);
      }
      simulation.change(timePs + US, 4097, 1, 0);
      simulation.change(timePs + 2 * US, 4097, 0, 0);
    }
    Report report = simulation.finish(50 * MS, "");

    assertThat(report.findings()).isEmpty();
    for (int chip = 0; chip < 512; chip++) {
      assertThat(report.chips().get(chip).frame().text().get(0))
          .startsWith((char) ('A' + chip % 26) + " ");
    }
  }
}
