package dev.lcdsim.bus;

import static dev.lcdsim.bus.I2cBench.ACK_DELAY_PS;
import static dev.lcdsim.bus.I2cBench.ADDRESS;
import static dev.lcdsim.bus.I2cBench.RECORDED;
import static dev.lcdsim.bus.I2cBench.SPIKE_PS;
import static dev.lcdsim.bus.I2cBench.WIRED;
import static dev.lcdsim.bus.I2cBench.heard;
import static dev.lcdsim.bus.I2cBench.run;
import static dev.lcdsim.bus.I2cWave.GENEROUS_PS;
import static dev.lcdsim.bus.I2cWave.SCL;
import static dev.lcdsim.bus.I2cWave.SDA;
import static dev.lcdsim.kernel.Time.NS;
import static dev.lcdsim.kernel.Time.US;
import static dev.lcdsim.sim.Rig.broken;
import static dev.lcdsim.sim.Simulation.Options.LIVE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lcdsim.input.InputException;
import dev.lcdsim.report.Report;
import dev.lcdsim.rules.RuleCount;
import dev.lcdsim.rules.Sampling;
import dev.lcdsim.sim.Simulation;
import dev.lcdsim.sim.Wiring;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The I²C target through its pins. */
class I2cTargetTest {
  private static final long LOW_PS = 1300 * NS;
  private static final int WRITE = ADDRESS << 1;

  private static I2cWave wave() {
    return new I2cWave(0);
  }

  private static I2cWave stressing(String rule, long ps) {
    return wave().with(rule, ps, LOW_PS).everyInterval(ADDRESS, 0x00, 0xA5);
  }

  private static RuleCount count(Report report, String rule) {
    return report.chips().get(0).rules().stream()
        .filter(count -> count.rule().equals(rule))
        .findFirst()
        .orElseThrow();
  }

  @ParameterizedTest
  @CsvSource({
    "fSCL,2500,-1", "tHD_STA,600,-1", "tLOW,1300,-1", "tHIGH,600,-1", "tSU_STA,600,-1",
    "tHD_DAT,0,-1", "tHD_DAT_max,900,1", "tSU_DAT,100,-1", "tSU_STO,600,-1", "tBUF,1300,-1",
    "tVD_ACK,1500,-1"
  })
  void aLimitPassesWhenMetExactlyAndFailsAloneByOneNanosecond(String rule, long ns, long step) {
    Report exact = run(stressing(rule, ns * NS));
    Report missed = run(stressing(rule, (ns + step) * NS));

    assertThat(exact.findings()).isEmpty();
    assertThat(count(exact, rule).worstSlackPs()).isZero();
    assertThat(broken(missed)).containsExactly(rule);
    assertThat(count(missed, rule).worstSlackPs()).isEqualTo(-NS);
    assertThat(List.of(heard(exact, 0), heard(missed, 0))).containsOnly("[cA5][cA5][cA5]");
  }

  @Test
  void controlBytesDirectWhatFollows() {
    Report report =
        run(
            wave()
                .write(ADDRESS, 0x80, 0x11, 0xFF, 0x22, 0x40, 0x80, 0x33)
                .write(ADDRESS, 0x3F, 0x44, 0x55)
                .stop());

    assertThat(heard(report, 0)).isEqualTo("[c11d22d80d33][c44c55]");
    assertThat(report.findings()).isEmpty();
  }

  @Test
  void eachChipHearsItsOwnAddressAndJudgesAllTraffic() {
    I2cWave wave = wave().at(0, "SA0", '1').write(0x30, 0, 1).write(0x33, 0, 2).stop();
    wave.at(wave.now(), "SA0", '0').write(0x33, 0, 3).write(0x32, 0, 4).stop();
    wave.with("tHIGH", 500 * NS, LOW_PS).write(0x50, 0, 5).stop();

    Report report = run(wave, LIVE, WIRED, "pins: {SCL: SCL, SDA: SDA, SA0: SA0, SA1: 1}");

    assertThat(heard(report, 0)).isEqualTo("[c01]");
    assertThat(heard(report, 1)).isEqualTo("[c02][c04]");
    assertThat(broken(report)).containsExactly("tHIGH");
    assertThat(report.findings()).hasSize(2 * 27);
    assertThat(report.findings().get(2 * 26).activity()).isEqualTo("writing to address 50H");
  }

  @Test
  void aReadIsNotAcknowledged() {
    I2cWave wave = wave().samplingAcks(true).write(ADDRESS, 0).start().send(WRITE | 1).stop();

    Report report = run(wave);

    assertThat(broken(report)).containsExactly("forbidden-value");
    assertThat(count(report, "read-window").checked()).isEqualTo(2);
  }

  @ParameterizedTest
  @ValueSource(strings = {SCL, SDA})
  void aSpikeIsIgnoredUpToTheFilterWidth(String line) {
    for (long widthPs : new long[] {SPIKE_PS, SPIKE_PS + 1}) {
      I2cWave wave = wave().write(ADDRESS, 0).bits(0xF, 4);
      long atPs = wave.now() - 2 * US;
      wave.at(atPs, line, '0').at(atPs + widthPs, line, 'z').bits(0x3, 4).ack(false).stop();

      Report report = run(wave);

      assertThat(heard(report, 0).equals("[cF3]")).isEqualTo(widthPs == SPIKE_PS);
      assertThat(report.findings().isEmpty()).isEqualTo(widthPs == SPIKE_PS);
    }
  }

  @Test
  void theLastEdgeOfARunCounts() {
    I2cWave wave = wave().write(ADDRESS, 0).bits(0x5A, 8);

    assertThat(heard(run(wave.at(wave.now(), SCL, '0')), 0)).isEqualTo("[c5A");
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 7})
  void aByteCutShortIsLost(int bits) {
    Report report = run(wave().write(ADDRESS, 0, 0x12).bits(0xFF, bits).stop());

    assertThat(heard(report, 0)).isEqualTo("[c12]");
    assertThat(broken(report)).containsExactly("partial-transfer");
    assertThat(report.findings().get(0).message()).contains("after " + bits + " of 8");
  }

  @Test
  void aControlByteMustBeFollowedByWhatItAnnounces() {
    assertThat(broken(run(wave().write(ADDRESS, 0x80).stop()))).containsExactly("partial-transfer");
  }

  @Test
  void drivingHighAgainstTheAckIsContentionUnlessSdaackIsElsewhere() {
    I2cWave wave = wave().drivingHigh().write(ADDRESS, 0, 0x12).stop();

    Report joined = run(wave);

    assertThat(broken(joined)).containsExactly("contention");
    assertThat(count(joined, "contention").violated()).isEqualTo(3);
    assertThat(heard(joined, 0)).isEqualTo("[c12]");
    for (String ack : List.of("open", "ACK")) {
      Report apart = run(wave, LIVE, WIRED.replace("}", ", SDAACK: " + ack + "}"));
      assertThat(apart.findings()).isEmpty();
      assertThat(heard(apart, 0)).isEqualTo("[c12]");
    }
  }

  @Test
  void bridgesAreToldOfThePullUpsAndOfWhereTheAckIs() {
    try (Simulation joined = I2cBench.board(LIVE, WIRED);
        Simulation open = I2cBench.board(LIVE, WIRED.replace("}", ", SDAACK: open}"))) {
      assertThat(joined.wiring().signals())
          .containsExactly(new Wiring.WiredSignal(0, 1, 0, 1), new Wiring.WiredSignal(1, 1, 1, 1));
      assertThat(open.forecast(0)).isNull();
    }
  }

  @ParameterizedTest
  @CsvSource({"1499,true", "1500,false", "10050,false", "10051,true"})
  void anAckIsValidFromItsDelayUntilTheFilterPassesItsEnd(long ns, boolean invalid) {
    I2cWave wave = wave().write(ADDRESS).bits(0, 8);
    wave.at(wave.now() + ns * NS, SDA, 's').ack(false).stop();

    Report report = run(wave);

    assertThat(count(report, "read-window").checked()).isOne();
    assertThat(broken(report)).isEqualTo(invalid ? Set.of("read-window") : Set.of());
  }

  @Test
  void theWaveformShowsTheAck() {
    StringBuilder vcd = new StringBuilder();
    I2cWave wave = wave().write(ADDRESS).bits(0x01, 8);
    long fellPs = wave.now();
    wave.ack(false).bits(1, 1);

    run(wave, new Simulation.Options(Sampling.EXACT, false, null, vcd), WIRED);

    assertThat(vcd)
        .containsPattern("#" + (fellPs + SPIKE_PS + 1) + "\nx")
        .containsPattern("#" + (fellPs + ACK_DELAY_PS) + "\n0")
        .containsPattern("#" + (fellPs + 2 * GENEROUS_PS + SPIKE_PS + 1) + "\n1");
  }

  @Test
  void aRecordingIsComparedWithTheAck() {
    I2cWave wave = wave().drivingHigh().start().bits(WRITE, 8).ack(true).bits(0, 8).ack(false);

    Report report = run(wave.stop(), RECORDED, WIRED);

    assertThat(broken(report)).containsExactly("recorded-output");
    assertThat(count(report, "recorded-output").checked()).isEqualTo(2);
    assertThat(count(report, "recorded-output").violated()).isOne();
  }

  @Test
  void theEdgesOfAnotherTargetAreExempt() {
    I2cWave wave = wave().drivingHigh().start().bits(WRITE, 8).ack(true).bits(0, 8).ack(true);
    wave.start().bits(0x50 << 1 | 1, 8).with("tSU_DAT", 10 * NS, LOW_PS).ack(true);
    wave.with("tLOW", 60_000 * US, LOW_PS).bits(0xA5, 8);

    assertThat(run(wave, RECORDED, WIRED).findings()).isEmpty();
    assertThat(broken(run(wave.ack(true), RECORDED, WIRED))).contains("tSU_DAT");
  }

  @Test
  void anAckThatComesAfterSclRoseIsNoStart() {
    I2cWave wave = wave().drivingHigh().with("tVD_ACK", LOW_PS, LOW_PS).start().bits(WRITE, 8);
    wave.at(wave.now() + ACK_DELAY_PS, SDA, '0').ack(false);
    wave.with("tVD_ACK", GENEROUS_PS, LOW_PS).bits(0, 8).ack(true).bits(7, 8).ack(true).stop();

    Report report = run(wave, RECORDED, WIRED);

    assertThat(heard(report, 0)).isEqualTo("[c07]");
    assertThat(broken(report)).containsExactly("tVD_ACK");
  }

  @Test
  void anUnknownBitIsReported() {
    I2cWave wave = wave().write(ADDRESS, 0).bits(0x7F, 7);
    wave.at(wave.now() + 500 * NS, SDA, 'x').bits(1, 1).ack(false).stop();

    Report report = run(wave);

    assertThat(broken(report)).containsExactly("unknown-input");
    assertThat(heard(report, 0)).isEqualTo("[cFE]");
  }

  @Test
  void aSlowRiseShortensTheHighTimeUnlessSclIsDrivenHigh() {
    // RC is 200 ns: 80% of VDD comes after RC ln 5, and 20% to 80% takes RC ln 4.
    String load = WIRED + ", pull_up: 2k, bus_capacitance: 100 pF";
    long lostPs = 321_888;

    Report exact = run(stressing("tHIGH", 600 * NS + lostPs), LIVE, load);
    Report missed = run(stressing("tHIGH", 599 * NS + lostPs), LIVE, load);
    I2cWave driven = wave().drivingHigh().with("tHIGH", 600 * NS, LOW_PS).write(0x50, 0).stop();

    assertThat(exact.findings()).isEmpty();
    assertThat(count(exact, "tr").worstSlackPs()).isEqualTo(300 * NS - 277_259);
    assertThat(broken(missed)).containsExactly("tHIGH");
    assertThat(count(run(driven, LIVE, load), "tHIGH").worstSlackPs()).isZero();
  }

  @Test
  void theLoadHasLimitsOfItsOwn() {
    I2cWave wave = wave().write(ADDRESS, 0).stop();

    assertThat(run(wave, LIVE, WIRED + ", bus_capacitance: 400 pF").findings()).isEmpty();
    assertThat(broken(run(wave, LIVE, WIRED + ", bus_capacitance: 401 pF"))).containsExactly("Cb");
    assertThat(broken(run(wave, LIVE, WIRED + ", bus_capacitance: 50 pF, pull_up: 4k7")))
        .containsExactly("tr");
    assertThatThrownBy(() -> run(wave, LIVE, WIRED + ", pull_up: 4k7"))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("needs bus_capacitance");
  }
}
