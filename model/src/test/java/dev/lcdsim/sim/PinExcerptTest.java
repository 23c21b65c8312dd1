package dev.lcdsim.sim;

import static dev.lcdsim.kernel.Time.MS;
import static dev.lcdsim.kernel.Time.NS;
import static dev.lcdsim.kernel.Time.US;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lcdsim.board.Board;
import dev.lcdsim.board.BoardReader;
import dev.lcdsim.board.ChipCatalog;
import dev.lcdsim.board.Signal;
import dev.lcdsim.bus.I2cTiming;
import dev.lcdsim.bus.ParallelTiming;
import dev.lcdsim.bus.PinExcerpt;
import dev.lcdsim.bus.PinExcerpt.Moment;
import dev.lcdsim.bus.PinSpec;
import dev.lcdsim.input.InputFiles;
import dev.lcdsim.tlm.GenericPayload;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

/** The pin levels around a finding. The ML9044 needs E high for 450 ns. */
class PinExcerptTest {
  private static final int E = 0;
  private static final int RW = 1;
  private static final int DB = 2;
  private static final List<Signal> SIGNALS =
      List.of(Signal.of(E, "e", 1), Signal.of(RW, "rw", 1), Signal.of(DB, "db", 8));
  private static final String ML9044 =
      "{model: ml9044, bus: parallel, pins: {RS0: 0, RS1: 1, RW: rw, E: e, DB: db}}";
  private static final long START_PS = 50 * MS;

  private final List<PinExcerpt> excerpts = new ArrayList<>();
  private List<String> pins;
  @AutoClose private Simulation run;

  private void start(String chip) {
    Board board =
        new BoardReader(ChipCatalog.installed())
            .read("chips: {lcd: " + chip + "}", "board.yaml", InputFiles.of(Map.of()));
    pins = board.chips().get(0).bus().pins().stream().map(PinSpec::name).toList();
    run = new Simulation(board, SIGNALS, Simulation.Options.LIVE);
    run.watchPins(excerpts::add);
    run.change(0, E, 0, 0);
    run.change(0, RW, 0, 0);
    run.change(0, DB, 0, 0xFF);
  }

  private PinExcerpt finishAndFind(String rule) {
    var finding =
        run.finish(run.nowPs() + MS, "").findings().stream()
            .filter(each -> each.rule().equals(rule))
            .findFirst();
    PinExcerpt.Subject subject = PinExcerpt.Subject.of(finding.orElseThrow());
    return excerpts.stream().filter(each -> each.subject().equals(subject)).findAny().orElseThrow();
  }

  /** A pin's changes from the start on, as "NANOSECONDS:LEVEL". A star means the chip drives it. */
  private List<String> changes(PinExcerpt excerpt, String name) {
    int pin = 1 << pins.indexOf(name);
    List<String> changes = new ArrayList<>();
    String before = "";
    for (Moment moment : excerpt.moments()) {
      String level = (moment.high() & pin) != 0 ? "1" : (moment.low() & pin) != 0 ? "0" : "X";
      level += (moment.own() & pin) != 0 ? "*" : "";
      if (!level.equals(before) && moment.timePs() >= START_PS) {
        changes.add((moment.timePs() - START_PS) / NS + ":" + level);
      }
      before = level;
    }
    return changes;
  }

  private void assertShortRead(PinExcerpt excerpt) {
    assertThat(changes(excerpt, "E")).containsExactly("100:1", "500:0");
    // The busy flag is valid 350 ns after E rises, and let go 20 ns after it falls.
    assertThat(changes(excerpt, "DB7")).containsExactly("100:X*", "450:0*", "520:1");
  }

  @Test
  void aReadOnPinsShowsWhatTheChipDrove() {
    start(ML9044);
    run.change(START_PS, RW, 1, 0);
    run.change(START_PS + 100 * NS, E, 1, 0);
    run.change(START_PS + 500 * NS, E, 0, 0);

    assertShortRead(finishAndFind("tW"));
  }

  @Test
  void aTransactionShowsTheSame() {
    start(ML9044);
    var timing = new ParallelTiming(100 * NS, 400 * NS, 100 * NS, 0, 0, 0, true);
    run.transact(START_PS, 0, GenericPayload.read(2, 1).setExtension(timing));

    assertShortRead(finishAndFind("tW"));
  }

  @Test
  void aLineThatBothDriveApartIsUnknown() {
    start(ML9044);
    run.change(START_PS, RW, 1, 0);
    run.change(START_PS, DB, 0x80, 0);
    run.change(START_PS + 100 * NS, E, 1, 0);
    run.change(START_PS + 600 * NS, E, 0, 0);

    PinExcerpt excerpt = finishAndFind("contention");
    assertThat(changes(excerpt, "DB7")).containsExactly("100:X*", "620:1");
    assertThat(changes(excerpt, "DB6")).containsExactly("0:0", "100:X*", "450:0*", "620:0");
  }

  @Test
  void anI2cTargetsAckIsOnItsDataLine() {
    start("{model: ml9489, bus: i2c, pins: {SCL: e, SDA: rw, SA0: 0, A0: 0, A1: 0, RESETB: 1}}");
    run.change(US, E, 1, 0);
    run.change(US, RW, 0, 1);
    var timing = new I2cTiming(500 * NS, 2 * US, 100 * NS, US, US, 2 * US, true);
    run.transact(START_PS, 0, GenericPayload.write(0x32, new byte[0]).setExtension(timing));

    // The ninth clock is high from 1 + 8 × 2.5 + 2 µs on.
    Moment ninth =
        finishAndFind("tHIGH").moments().stream()
            .filter(moment -> moment.timePs() == START_PS + 23 * US)
            .findFirst()
            .orElseThrow();
    assertThat(ninth.low() & ninth.own() & 1 << pins.indexOf("SDA")).isNotZero();
  }

  @Test
  void aCrowdedIntervalKeepsBothItsEdgesAndSaysWhatItLeavesOut() {
    crowdAStrobe(1000);

    PinExcerpt excerpt = finishAndFind("tW");
    assertThat(excerpt.moments()).hasSizeLessThan(200).filteredOn(Moment::omitted).hasSize(1);
    assertThat(changes(excerpt, "E")).startsWith("0:1").endsWith("400:0");
  }

  @Test
  void anEdgeThatIsLongForgottenIsNotMadeUp() {
    crowdAStrobe(100_000);

    assertThat(finishAndFind("tW").moments().get(0).timePs()).isGreaterThan(START_PS + 90 * NS);
  }

  private void crowdAStrobe(int changes) {
    start(ML9044);
    run.change(START_PS, E, 1, 0);
    for (int i = 1; i <= changes; i++) {
      run.change(START_PS + i, DB, i % 2, 0);
    }
    run.change(START_PS + 400 * NS, E, 0, 0);
  }
}
