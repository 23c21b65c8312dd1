package dev.lcdsim.rules;

import static dev.lcdsim.kernel.Time.MS;
import static dev.lcdsim.kernel.Time.NS;
import static dev.lcdsim.kernel.Time.US;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The fastest clock of docs/findings.md: the same waveform, scaled by one factor. */
class BusClockTest {
  private static final Rule PERIOD = Rule.minimum("period", "", List.of());
  private static final Rule WIDTH = Rule.minimum("width", "", List.of());
  private static final Rule HOLD = Rule.maximum("hold", "", List.of());

  private Checks checks = checks(Sampling.EXACT);

  private static Checks checks(Sampling sampling) {
    Checks checks = new Checks("lcd", List.of(PERIOD, WIDTH, HOLD), 5, sampling, finding -> {});
    checks.clockedBy(PERIOD);
    return checks;
  }

  /** A period of 1 µs, where 250 ns would do. */
  private void cycle() {
    checks.of(PERIOD).isShorter(3 * US, 4 * US, 250 * NS);
  }

  @Test
  void periodsBecomeFrequencies() {
    BusClock clock = new BusClock(US, 250 * NS, "period");
    BusClock hopeless = new BusClock(US, BusClock.NONE, "width");

    assertThat(clock.hertz()).isEqualTo(1e6);
    assertThat(clock.fastestHertz()).isEqualTo(4e6);
    assertThat(clock.canPass()).isTrue();
    assertThat(hopeless.fastestHertz()).isZero();
    assertThat(hopeless.canPass()).isFalse();
  }

  @Test
  void thereIsNoneBeforeAWholeCycle() {
    checks.of(WIDTH).isShorter(0, US, 100 * NS);
    assertThat(checks.of(PERIOD).isShorter(Check.NEVER, US, 250 * NS)).isFalse();
    assertThat(checks.of(HOLD).isLonger(Check.NEVER, US, 250 * NS)).isFalse();

    assertThat(checks.busClock()).isNull();
  }

  @ParameterizedTest
  @CsvSource({
    "200, 0, 100, 500, width",
    "400, 0, 100, 250, period",
    "50, 0, 100, 2000, width",
    "300, 100, 200, 500, width",
    "0, 0, 0, 250, period",
    "0, 0, 100, 0, width",
    "-10, 0, 100, 0, width"
  })
  void theTightestMinimumSetsIt(
      long widthNs, long fixedNs, long limitNs, long leastNs, String rule) {
    cycle();
    checks.of(WIDTH).isShorter(US, US + widthNs * NS, limitNs * NS, fixedNs * NS);

    assertThat(checks.busClock()).isEqualTo(new BusClock(US, leastNs * NS, rule));
  }

  /** At four times the speed, 400 ns become 100 ns. */
  @ParameterizedTest
  @CsvSource({"100, 250, period", "99, 0, hold"})
  void aMaximumMayLeaveNoSpeedThatPasses(long limitNs, long leastNs, String rule) {
    cycle();
    checks.of(HOLD).isLonger(US, US + 400 * NS, limitNs * NS);

    assertThat(checks.busClock()).isEqualTo(new BusClock(US, leastNs * NS, rule));
  }

  @Test
  void aNeedBoundsItAndIsNoCheck() {
    cycle();
    checks.of(WIDTH).needs(US, US + 200 * NS, 100 * NS);

    assertThat(checks.busClock()).isEqualTo(new BusClock(US, 500 * NS, "width"));
    assertThat(checks.of(WIDTH).count().checked()).isZero();
  }

  @Test
  void waivedIntervalsAndThoseApartFromTheBusSetNoLimit() {
    checks.waive(new Waiver("width", 0, 2 * US, "known"));
    checks.apartFromBus(HOLD);
    cycle();
    checks.of(WIDTH).isShorter(US, US + NS, 100 * NS);
    checks.of(HOLD).isLonger(0, MS, NS);

    assertThat(checks.busClock()).isEqualTo(new BusClock(US, 250 * NS, "period"));
  }

  /** The period may be 1.1 µs, and the width only 100 ns, unless one transaction holds them. */
  @ParameterizedTest
  @CsvSource({"0, 1100", "5, 500"})
  void aResolutionCountsEachIntervalOneStepWorse(long transactionEndUs, long leastNs) {
    checks = checks(new Sampling(100 * NS, false));
    checks.noteTransaction(0, transactionEndUs * US);
    cycle();
    checks.of(WIDTH).isShorter(US, US + 200 * NS, 100 * NS);

    assertThat(checks.busClock()).isEqualTo(new BusClock(US, leastNs * NS, "width"));
  }

  /** A hold of 200 ns may be 300 ns, and the least factor is 250 / 900. */
  @ParameterizedTest
  @CsvSource({"84, period", "83, hold"})
  void aResolutionLengthensAMaximum(long limitNs, String rule) {
    checks = checks(new Sampling(100 * NS, false));
    cycle();
    checks.of(HOLD).isLonger(US, US + 200 * NS, limitNs * NS);

    assertThat(checks.busClock().limitedBy()).isEqualTo(rule);
  }

  @Test
  void aResolutionDoesNotSwapEdgesThatComeTogether() {
    checks = checks(new Sampling(500 * NS, false));
    cycle();
    checks.of(WIDTH).isShorter(US, US, 0);

    assertThat(checks.busClock()).isEqualTo(new BusClock(US, 750 * NS, "period"));
  }
}
