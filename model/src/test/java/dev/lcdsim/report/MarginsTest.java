package dev.lcdsim.report;

import static dev.lcdsim.kernel.Time.MS;
import static dev.lcdsim.kernel.Time.NS;
import static dev.lcdsim.kernel.Time.US;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lcdsim.board.ChipCatalog;
import dev.lcdsim.bus.ParallelTiming;
import dev.lcdsim.bus.SerialTiming;
import dev.lcdsim.rules.BusClock;
import dev.lcdsim.rules.Sampling;
import dev.lcdsim.sim.Rig;
import dev.lcdsim.sim.Simulation;
import dev.lcdsim.tlm.GenericPayload;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.LongFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MarginsTest {
  private static final byte NOP = (byte) 0xE3;

  private static BusClock clock(Report report) {
    return Margins.of(report.chip("lcd")).busClock();
  }

  private static Rig ml9059(String bus, String... settings) {
    return new Rig("ml9059", bus, settings).set("RES", 0).after(US).set("RES", 1).after(MS);
  }

  /** SPI with a clock that is high for a quarter of its period. */
  private static Report spi(long periodPs, String... settings) {
    long highPs = periodPs / 4;
    SerialTiming timing =
        new SerialTiming(highPs, periodPs - highPs, 3, false, periodPs, periodPs, 0, 0, true, true);
    Rig rig = ml9059("serial", settings);
    rig.transact(GenericPayload.write(0, NOP, NOP).setExtension(timing));
    return rig.finish();
  }

  @Test
  void aLopsidedClockIsLimitedByItsShortLevel() {
    // The datasheet's 75 ns of tSHW as a quarter of the period; tSCYC alone would allow 200 ns.
    assertThat(clock(spi(US))).isEqualTo(new BusClock(US, 300 * NS, "tSHW"));
    assertThat(clock(spi(100 * NS))).isEqualTo(new BusClock(100 * NS, 300 * NS, "tSHW"));
    assertThat(spi(300 * NS).passed()).isTrue();
    assertThat(Rig.broken(spi(300 * NS - 1))).containsExactly("tSHW");
  }

  @ParameterizedTest
  @CsvSource({"ml9059, RES, 500, 200", "ml9475, RESET, 200, 500", "ml9489, RESETB, 200, 1000"})
  void aResetOfJustItsLeastWidthIsNoLimitOnTheBus(
      String model, String pin, long resetNs, long datasheetPeriodNs) {
    Rig rig = new Rig(model, "serial").set(pin, 0).after(resetNs * NS).set(pin, 1).after(MS);
    SerialTiming timing = new SerialTiming(US, US, 0, false, 2 * US, 2 * US, 0, 0, true, false);
    rig.transact(GenericPayload.write(0, NOP).setExtension(timing));

    assertThat(clock(rig.finish()).leastPeriodPs()).isEqualTo(datasheetPeriodNs * NS);
  }

  @Test
  void aWaivedRuleSetsNoLimit() {
    assertThat(clock(spi(US, "waivers: [{rule: tSHW, reason: r}]")))
        .isEqualTo(new BusClock(US, 200 * NS, "tSCYC"));
  }

  @Test
  void listsTheTightestFirstAndWhatTheRunNeverTried() {
    Margins margins = Margins.of(spi(400 * NS).chip("lcd"));

    assertThat(margins.slacks().get(0).count().rule()).isEqualTo("tSHW");
    assertThat(margins.slacks()).extracting(Margins.Slack::worstPs).startsWith(25 * NS).isSorted();
    assertThat(margins.neverExercised()).contains("tSAH", "address-range").doesNotContain("tSHW");
  }

  @Test
  void anyParallelWaveformPassesAtItsFastestClockAndFailsJustAbove() {
    Set<String> limits = new TreeSet<>();
    for (int seed = 0; seed < 100; seed++) {
      LongFunction<Report> run = randomBus(new Random(seed));
      BusClock clock = clock(run.apply(US));
      // The waveform is made of hundredths of a period, so the period goes in steps of 100 ps.
      long leastPs = (clock.leastPeriodPs() + 99) / 100 * 100;

      assertThat(Rig.broken(run.apply(leastPs))).as("seed " + seed).isEmpty();
      assertThat(Rig.broken(run.apply(leastPs - 100)))
          .as("seed " + seed)
          .contains(clock.limitedBy());
      limits.add(clock.limitedBy());
    }
    assertThat(limits).contains("tAW8", "tCYC8", "tDS8", "tDH8", "read-window", "contention");
  }

  private static LongFunction<Report> randomBus(Random random) {
    long setup = random.nextLong(1, 30);
    long strobe = random.nextLong(10, 60);
    long hold = 100 - setup - strobe;
    long dataSetup = random.nextLong(1, setup + strobe + 1);
    long dataHold = random.nextLong(1, hold + 1);
    long sample = random.nextLong(1, strobe + 1);
    boolean reads = random.nextBoolean();
    return periodPs -> {
      long step = periodPs / 100;
      ParallelTiming timing =
          new ParallelTiming(
              setup * step,
              strobe * step,
              hold * step,
              dataSetup * step,
              dataHold * step,
              sample * step,
              true);
      Rig rig = ml9059("8080");
      rig.transact(GenericPayload.write(1, NOP, NOP).setExtension(timing));
      if (reads) {
        rig.transact(GenericPayload.read(0, 1).setExtension(timing));
      }
      rig.transact(GenericPayload.write(0, NOP).setExtension(timing));
      return rig.after(US).finish();
    };
  }

  private static Report strobes(Sampling sampling, long setupPs) {
    Simulation.Options options = new Simulation.Options(sampling, false, null, null);
    Rig rig = new Rig(ChipCatalog.installed(), options, Map.of(), "ml9044", "parallel");
    rig.set("RS1", 1)
        .set("RS0", 1)
        .set("RW", 1)
        .set("E", 0)
        .release("DB")
        .at(50 * MS)
        .set("RS0", 0);
    rig.after(setupPs).set("E", 1).after(US).set("E", 0).after(2 * US);
    return rig.set("E", 1).after(US).set("E", 0).after(US).finish();
  }

  @Test
  void noClockMendsTwoEdgesThatComeTogether() {
    assertThat(clock(strobes(Sampling.EXACT, 0)))
        .isEqualTo(new BusClock(3 * US, BusClock.NONE, "tB"));
  }

  @Test
  void aCaptureIsGivenNoBenefitOfTheDoubt() {
    // E may truly have been high for only 900 ns of a cycle of 3.1 µs, and it needs 450 ns.
    assertThat(clock(strobes(new Sampling(100 * NS, false), US)).leastPeriodPs())
        .isEqualTo(1550 * NS);
  }
}
