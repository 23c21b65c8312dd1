package dev.lcdsim.verilator;

import static dev.lcdsim.verilator.Bench.MS;
import static dev.lcdsim.verilator.Bench.NS;
import static dev.lcdsim.verilator.Bench.US;
import static dev.lcdsim.verilator.Bench.brokenRules;
import static dev.lcdsim.verilator.Bench.firstLine;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lcdsim.verilator.Script.Operation;
import java.math.BigInteger;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What passes between a design's ports and a chip. */
class PinsTest {
  private Bench bench;

  @BeforeEach
  void setUp(@TempDir Path directory) {
    bench = new Bench(directory);
  }

  @Test
  void readsBackWhatItWrote() throws Exception {
    Script script = new Script().initialise().text("Hi").read(0).printByte();
    script.write(0, 0x80).awaitReady().read(Script.RS).printByte().then(Operation.FINISH);
    Outcome outcome = bench.run(script);
    assertThat(bench.output).containsExactly("0002", "0048");
    assertThat(firstLine(outcome)).isEqualTo("Hi");
    assertThat(brokenRules(outcome)).isEmpty();
    assertThat(outcome.report().getPassed()).isTrue();
  }

  @Test
  void aReadBeforeTheOutputDelayGetsInvertedData() throws Exception {
    // 200 ns after E rises, where tD is 350 ns.
    Outcome outcome = bench.run(new Script().initialise().text("Hi").read(0, 1).printByte());
    assertThat(bench.output).containsExactly("00fd");
    assertThat(brokenRules(outcome)).containsExactly("read-window");
  }

  @Test
  void anEdgeAtTheVeryEndOfTheOutputDelaySeesTheData() throws Exception {
    bench.clock = new Design.Clock("clk", 20_000_000);
    // 300 and 350 ns after E rises.
    Script script = new Script().write(0, 0x82).pause(1000);
    bench.run(script.read(0, 5).printByte().read(0, 6).printByte());
    assertThat(bench.output).containsExactly("00fd", "0002");
  }

  @Test
  void openDrainLinesRiseByTheChipsPullUps() throws Exception {
    Script script = new Script().initialise().writeOpenDrain(Script.RS, 'Z');
    Outcome outcome = bench.run(script.then(Operation.SAMPLE).printByte());
    assertThat(firstLine(outcome)).isEqualTo("Z");
    assertThat(bench.output).containsExactly("005a");
    assertThat(brokenRules(outcome)).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"0", "255"})
  void drivingTheBusDuringAReadIsContention(int level) throws Exception {
    Script script =
        new Script().initialise().strobe(Script.RW | level, Script.CONTROL | Script.DATA);
    assertThat(brokenRules(bench.run(script))).containsExactly("contention");
  }

  @Test
  void theKernelSeesALineThatNobodyDrives() throws Exception {
    bench.wiring = "bus: serial, pins: {CS: 'io[8]', SHT: 'io[9]', SI: 'io[15]'}";
    Script script = new Script().frame(false, true, 0xff);
    assertThat(brokenRules(bench.run(script))).contains("unknown-input");
    bench.pullUps = List.of("io[15]");
    assertThat(brokenRules(bench.run(script))).doesNotContain("unknown-input");
  }

  @Test
  void aChipDrivesAPlainInput() throws Exception {
    bench.wiring = "bus: serial, pins: {CS: 'io[8]', SHT: 'io[9]', SI: 'io[10]', SO: serial_in}";
    Script script = new Script().frame(false, true, 'K').frame(false, false, 0x80);
    bench.run(script.frame(true, true, 0).printByte());
    assertThat(bench.output).containsExactly("004b");
  }

  @Test
  void fixedInputsAndPullUpsReachTheDesign() throws Exception {
    bench.inputs.put("straps", new BigInteger("2123456789abcdef01", 16));
    bench.pullUps = List.of("io[14]", "io[10]");
    bench.run(
        new Script()
            .then(Operation.PRINT_STRAPS)
            .then(Operation.SAMPLE)
            .then(Operation.PRINT, 0xffff));
    assertThat(bench.output).containsExactly("2123456789abcdef01", "40ff");
  }

  @Test
  void valuesFromBeforeTheResetTookEffectAreNotSent() throws Exception {
    Outcome outcome = bench.run(new Script());
    assertThat(outcome.report().getChips(0).getRulesList())
        .filteredOn(rule -> List.of("tW", "tA", "busy").contains(rule.getRule()))
        .hasSize(3)
        .allMatch(rule -> rule.getChecked() == 0);
    assertThat(bench.waveform.toString().lines().filter(line -> line.startsWith("#")))
        .isSubsetOf("#0", "#" + 20 * MS);
  }

  @Test
  void theClockAndTheResetAreSignalsToo() throws Exception {
    bench.clock = new Design.Clock("clk", 2_000_000);
    bench.wiring = "bus: parallel, pins: {E: clk, RW: 0, RS0: rst_n}";
    bench.durationPs = 2 * US;
    Outcome outcome = bench.run(new Script());
    assertThat(outcome.report().getFindingsList())
        .filteredOn(finding -> finding.getRule().equals("tW"))
        .extracting(finding -> finding.getInterval().getFromPs())
        .containsExactly(1250 * NS, 1750 * NS);
    assertThat(bench.waveform).contains("#" + US + "\n");
  }

  @Test
  void batchSizeAndForecastsChangeNothingButTheWaiting() throws Exception {
    Random random = new Random(1);
    Script script = new Script().initialise().write(0, 0x01).awaitReady();
    for (int access = 0; access < 80; access++) {
      switch (random.nextInt(5)) {
        case 0 -> script.write(0, 0x80 | random.nextInt(8));
        case 1 -> script.read(Script.RS, 1 + random.nextInt(4)).printByte();
        case 2 -> script.read(0, 1 + random.nextInt(4)).printByte().pause(1 + random.nextInt(400));
        case 3 -> script.write(Script.RS, 'a' + random.nextInt(26));
        default -> script.awaitReady().then(Operation.PRINT_TIME);
      }
    }
    Outcome usual = bench.run(script);
    List<String> output = List.copyOf(bench.output);
    String waveform = bench.waveform.toString();
    assertThat(brokenRules(usual)).contains("busy", "read-window");
    for (Tuning tuning : List.of(new Tuning(1, false), new Tuning(4096, true))) {
      bench.tuning = tuning;
      assertThat(bench.run(script).report()).isEqualTo(usual.report());
      assertThat(bench.output).isEqualTo(output);
      assertThat(bench.waveform.toString()).isEqualTo(waveform);
    }
  }

  @Test
  void pollingSeldomWaitsForTheKernel() throws Exception {
    // Clearing takes 1.52 ms, which is over 600 polls.
    Script script = new Script().pause(10).write(0, 0x01).awaitReady().then(Operation.FINISH);
    Outcome forecast = bench.run(script);
    assertThat(bench.roundTrips).isLessThan(10);
    bench.tuning = new Tuning(4096, true);
    Outcome lockStep = bench.run(script);
    assertThat(forecast.report()).isEqualTo(lockStep.report());
    assertThat(forecast.report().getEndPs()).isBetween(1520 * US, 1530 * US);
    assertThat(bench.roundTrips).isGreaterThan(1200);
  }
}
