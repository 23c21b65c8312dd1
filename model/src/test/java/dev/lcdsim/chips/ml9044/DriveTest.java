package dev.lcdsim.chips.ml9044;

import static dev.lcdsim.kernel.Time.MS;
import static dev.lcdsim.kernel.Time.NS;
import static dev.lcdsim.kernel.Time.S;
import static dev.lcdsim.kernel.Time.US;
import static dev.lcdsim.sim.Rig.broken;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.lcdsim.board.ChipCatalog;
import dev.lcdsim.bus.Forecast;
import dev.lcdsim.chips.ml9044.Mcu.Link;
import dev.lcdsim.drive.Bench;
import dev.lcdsim.drive.Bench.Recording;
import dev.lcdsim.drive.Waves;
import dev.lcdsim.glass.Frame;
import dev.lcdsim.report.Report;
import dev.lcdsim.rules.Finding;
import dev.lcdsim.rules.Sampling;
import dev.lcdsim.sim.Rig;
import dev.lcdsim.sim.Simulation;
import dev.lcdsim.tlm.GenericPayload;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DriveTest {
  private static final String CUT =
      "vdd: {ramp: {0 s: 0, 1 ms: 5, 1 s: 5, 1.001 s: 0, 2 s: 0, 2.001 s: 5}}";

  private static Bench onPin() {
    String board =
        "chips: {lcd: {model: ml9044, bus: parallel, powered_at: -15 ms, pins: {OSC1: clk}}}";
    return new Bench(ChipCatalog.installed(), board, Recording.DRIVE, "clk")
        .set("clk", 0)
        .after(US);
  }

  private static Bench send(Bench bench, int code) {
    return bench.at(
        bench
            .simulation()
            .transact(bench.now(), 0, GenericPayload.write(Mcu.INSTRUCTION, (byte) code)));
  }

  @ParameterizedTest
  @CsvSource({
    // Format, bias, frame rate, and RMS over drive voltage: sqrt(24 / 144) and sqrt(12 / 144) at
    // 1/9.
    "0x00, vdd: 5 V, 75, 0.408248, 0.288675",
    "0x04, vdd: 5 V, 56.25, 0.375, 0.279508",
    "0x08, vdd: 5 V, 79.411765, 0.310597, 0.242536",
    "0x08, bias: 1/4, 79.411765, 0.342997, 0.271163",
  })
  void waveformsShowTheFrameRateAndTheRms(
      int format, String setting, double hz, double on, double off) {
    StringBuilder vcd = new StringBuilder();
    Simulation.Options options = new Simulation.Options(Sampling.EXACT, false, null, vcd, true);
    Rig rig =
        new Rig(
            ChipCatalog.installed(), options, Map.of(), "ml9044", "parallel", setting, "vlcd: 6 V");
    new Mcu(Link.EIGHT_BIT, rig).start(format).data(0xFF);
    Frame frame = rig.at(200 * MS).finish().chip("lcd").frame();
    Waves waves = new Waves(vcd);
    assertThat(frame.frameHz()).isCloseTo(hz, within(1e-5));
    // Six volts down from VDD is -1 V, which a COM pin reaches in every second frame.
    assertThat(2 * waves.hz("lcd.COM1", -1, 50 * MS)).isCloseTo(hz, within(1e-5));
    long fromPs = 50 * MS;
    long toPs = fromPs + Math.round(2 * S / hz);
    assertThat(frame.onVolts()).isCloseTo(6 * on, within(1e-4));
    assertThat(frame.offVolts()).isCloseTo(6 * off, within(1e-4));
    assertThat(waves.rms("lcd.COM2", "lcd.SEG1", fromPs, toPs)).isCloseTo(6 * on, within(1e-4));
    assertThat(waves.rms("lcd.COM2", "lcd.SEG6", fromPs, toPs)).isCloseTo(6 * off, within(1e-4));
    assertThat(waves.mean("lcd.COM2", "lcd.SEG1", fromPs, toPs)).isCloseTo(0, within(1e-5));
    assertThat(waves.mean("lcd.COM2", "lcd.SEG6", fromPs, toPs)).isCloseTo(0, within(1e-5));
  }

  @Test
  void textIsThereAtOnceAndDotsLineByLine() {
    // At 400 kHz a line takes 1 ms and a frame 9 ms, from power-on.
    Mcu mcu = new Mcu(Link.EIGHT_BIT, "external_clock: 400 kHz").start(0x00);
    mcu.rig.at(92_500 * US);
    assertThat(mcu.data(0xFF).rig.frame().text().get(0)).startsWith("█");
    assertThat(mcu.rig.at(93 * MS - 1).frame().pixels()).noneMatch(row -> row.contains("#"));
    assertThat(mcu.rig.at(94 * MS).frame().pixels().subList(0, 7))
        .map(row -> row.charAt(0))
        .containsExactly('.', '.', '.', '#', '#', '.', '.');
  }

  @Test
  void anIdleHourOfBlinkingRunsNoProcess() {
    Mcu mcu = Mcu.started(Link.EIGHT_BIT).run(0x0F);
    mcu.frame();
    long deltas = mcu.rig.simulation().kernel().deltaCount();
    assertThat(mcu.after(3600 * S).cell(0, 7, 1)).containsExactly("#####");
    assertThat(mcu.rig.simulation().kernel().deltaCount()).isEqualTo(deltas);
  }

  @ParameterizedTest
  @CsvSource({
    "1042, 1042, ''", "1042, 1041, fin", "4000, 4000, ''", "4000, 4001, fin",
    "1800, 2200, ''", "1799, 2201, fduty", "2200, 1800, ''", "2201, 1799, fduty",
  })
  void theClockOnOsc1HasLimits(long highNs, long lowNs, String rule) {
    Bench bench = send(onPin().cycles("clk", 50, highNs * NS, lowNs * NS), 0x06);
    assertThat(String.join(" ", broken(bench.finish()))).isEqualTo(rule);
  }

  @Test
  void theClockOnOsc1PacesTheScan() {
    Bench bench = send(onPin().cycles("clk", 25_000, 1250 * NS, 1250 * NS), 0x06);
    assertThat(bench.finish().chip("lcd").frame().frameHz())
        .isCloseTo(400_000 / 3600.0, within(1e-6));
    assertThat(2 * bench.waves().hz("lcd.COM2", 0, MS)).isCloseTo(400_000 / 3600.0, within(1e-6));
  }

  @ParameterizedTest
  @CsvSource({"79000, busy", "80000, ''"})
  void theClockOnOsc1PacesInstructions(long waitNs, String rule) {
    // 37 us at 270 kHz is 79.92 us at 125 kHz.
    Bench bench = send(onPin().cycles("clk", 5, 4 * US, 4 * US), 0x06);
    assertThat(String.join(" ", broken(send(bench.after((waitNs - 600) * NS), 0x06).finish())))
        .isEqualTo(rule);
  }

  @Test
  void aClockThatIsMissingOrStopsIsReported() {
    assertThat(send(send(onPin(), 0x06).after(MS), 0x06).finish().findings())
        .extracting(Finding::rule)
        .containsExactly("clock-stopped");
    assertThat(broken(send(onPin().cycles("clk", 5, 2 * US, 2 * US), 0x0C).after(S).finish()))
        .containsExactly("dc-drive");
    assertThat(broken(send(onPin().cycles("clk", 5, 2 * US, 2 * US), 0x08).after(S).finish()))
        .isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"EIGHT_BIT", "FOUR_BIT", "SERIAL"})
  void aCutLosesEverythingAndANewStartWorks(Link link) {
    Mcu mcu =
        new Mcu(link, CUT).after(MS).start(0x08).run(0x40).data(new int[8]).run(0x80).print("old");
    assertThat(mcu.line(0)).isEqualTo("old");
    assertThat(mcu.rig.at(1500 * MS).frame().onVolts()).isZero();
    assertThat(mcu.rig.at(2001 * MS).frame().state())
        .containsEntry("display", "off")
        .containsEntry("duty", "1/9");
    assertThat(mcu.start(0x00).print("n").line(0)).isEqualTo("n");
    assertThat(mcu.data(0).broken()).containsExactly("unwritten-ram");
  }

  @Test
  void theWaitStartsAgainAsVddReaches2V5() {
    Mcu mcu = new Mcu(Link.EIGHT_BIT, CUT).after(MS).start(0x08);
    mcu.rig.at(1500 * MS);
    mcu.send(Mcu.INSTRUCTION, 0x0C).rig.at(2015 * MS);
    mcu.send(Mcu.INSTRUCTION, 0x0C).rig.at(2_015_500 * US);
    List<Finding> findings = mcu.send(Mcu.INSTRUCTION, 0x0C).findings();
    assertThat(findings).extracting(Finding::rule).containsExactly("power-on", "power-on");
    assertThat(findings.get(0).message()).isEqualTo("the chip has no power");
    assertThat(findings.get(1).interval().fromPs()).isEqualTo(2_000_500 * US);
  }

  @ParameterizedTest
  @CsvSource({
    "1000000, 100000, ''",
    "1000000, 99999, tON",
    "1000000, 10000000, ''",
    "1000000, 10000001, tON_max",
    "999999, 100000, tOFF",
  })
  void theBuiltInResetNeedsItsRampUnlessTheFirmwareStartsUp(long offNs, long riseNs, String rule) {
    String vdd =
        "vdd: {ramp: {-1 ms: 5, 0 s: 0.2, 1 ns: 0, %d ns: 0.2, %d ns: 2.5, 20 ms: 5}}"
            .formatted(offNs, offNs + riseNs);
    assertThat(
            String.join(" ", new Mcu(Link.EIGHT_BIT, vdd).after(50 * MS).run(0x38, 0x0C).broken()))
        .isEqualTo(rule);
    assertThat(new Mcu(Link.EIGHT_BIT, vdd).after(50 * MS).start(0x08).broken()).isEmpty();
  }

  @Test
  void noForecastReachesPastACut() {
    Rig rig =
        new Rig("ml9044", "parallel", CUT).set("E", 0).set("RW", 0).set("RS0", 0).set("RS1", 1);
    rig.at(20 * MS).frame();
    assertThat(
            rig.simulation().forecast(0).states().stream()
                .flatMap(List::stream)
                .map(Forecast.Transition::beforePs))
        .isNotEmpty()
        .allMatch(beforePs -> beforePs <= S);
  }

  @Test
  void theDriveFollowsTheLcdSupply() {
    Mcu mcu = Mcu.started(Link.EIGHT_BIT, "vlcd: {ramp: {1 s: 6, 2 s: 0}}").data(0xFF);
    assertThat(mcu.rig.at(1500 * MS).frame().onVolts()).isCloseTo(3 * 0.310597, within(1e-5));
    assertThat(mcu.rig.at(2 * S).frame().pixels()).noneMatch(row -> row.contains("#"));
  }

  @ParameterizedTest
  @CsvSource({"100000, .....", "110000, #####", "200000, #####", "215000, ....."})
  void theBlinkCountsTheClocksOnOsc1(int clocks, String row) {
    Bench bench = send(onPin().cycles("clk", 5, 1250 * NS, 1250 * NS), 0x0D);

    Frame frame = bench.cycles("clk", clocks, 1250 * NS, 1250 * NS).frame(0);

    assertThat(frame.pixels().get(0)).startsWith(row + ".");
  }

  @Test
  void aMissingClockIsReportedAtTheFirstInstruction() {
    Report report = send(send(onPin(), 0x06).after(MS), 0x06).finish();

    assertThat(report.findings().get(0).timePs()).isLessThan(MS);
  }

  @ParameterizedTest
  @CsvSource({"external_clock: 250 kHz, external_clock", "clock: internal, clock"})
  void aWiredOsc1LeavesNoOtherClock(String setting, String key) {
    assertThatThrownBy(() -> new Rig("ml9044", "parallel", "pins: {OSC1: E}", setting))
        .hasMessageContaining(" " + key + ": OSC1 is wired");
  }
}
