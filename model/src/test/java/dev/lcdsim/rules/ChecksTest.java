package dev.lcdsim.rules;

import static dev.lcdsim.kernel.Time.NS;
import static dev.lcdsim.kernel.Time.US;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ChecksTest {
  private static final Rule WIDTH =
      Rule.minimum(
          "tW",
          "E rises to E falls",
          List.of(new Rule.Limit(4.5, 5.5, 100 * NS), new Rule.Limit(3.7, 4.5, 200 * NS)));
  private static final Rule LONGEST =
      Rule.maximum("tMAX", "one edge to the next", List.of(new Rule.Limit(3, 6, 70 * NS)));
  private static final Rule OUTPUT = Rule.chipTime("tD", "E rises to data", WIDTH.limits());

  private final List<Finding> findings = new ArrayList<>();

  private Checks checks(Sampling sampling) {
    return new Checks("lcd", List.of(WIDTH, LONGEST, OUTPUT), 5, sampling, findings::add);
  }

  private static IntervalCheck width(Checks checks) {
    return checks.interval(WIDTH, "E was high for %s", "hold E high %s longer");
  }

  @ParameterizedTest
  @CsvSource({"5.5,100", "4.501,100", "4.5,200", "3.7,200", "3.3,200", "6,100"})
  void theSupplyPicksTheLimitAndABoundaryTheStricter(double volts, long limitNs) {
    assertThat(WIDTH.limitPs(volts)).isEqualTo(limitNs * NS);
  }

  @Test
  void aPassingRunKeepsItsWorstSlack() {
    Checks checks = checks(Sampling.EXACT);
    IntervalCheck width = width(checks);
    width.judge(0, 130 * NS);
    width.judge(0, 107 * NS);
    width.judge(Check.NEVER, 1);

    assertThat(checks.counts())
        .containsExactly(
            new RuleCount("tW", Severity.ERROR, 2, 0, 0, 7 * NS, 0, 0),
            new RuleCount("tMAX", Severity.ERROR, 0, 0, 0, null, 0, 0));
    assertThat(findings).isEmpty();
  }

  @Test
  void aFindingSaysWhatHappenedAndWhatToChange() {
    Checks checks = checks(Sampling.EXACT);
    checks.describeActivityWith(() -> "writing data 48H");
    width(checks).judge(1000 * NS, 1060 * NS);

    assertThat(findings)
        .containsExactly(
            new Finding(
                "lcd",
                "tW",
                Severity.ERROR,
                1060 * NS,
                new Finding.Interval(1000 * NS, 1060 * NS, 100 * NS),
                "E was high for 60 ns; it needs 100 ns",
                "writing data 48H",
                "hold E high 40 ns longer",
                null,
                ""));
  }

  @Test
  void aMaximumTurnsTheSlackAround() {
    Checks checks = checks(Sampling.EXACT);
    IntervalCheck longest = checks.interval(LONGEST, "it took %s", "be %s quicker");

    assertThat(longest.judge(0, 70 * NS)).isFalse();
    assertThat(longest.judge(0, 71 * NS)).isTrue();
    assertThat(checks.counts().get(1).worstSlackPs()).isEqualTo(-NS);
    assertThat(findings.get(0).message()).isEqualTo("it took 71 ns; it may take 70 ns");
  }

  @Test
  void countsStayExactWhenTheListIsCapped() {
    Checks checks = checks(Sampling.EXACT);
    IntervalCheck width = width(checks);
    for (int i = 0; i < 1000; i++) {
      width.judge(0, NS);
    }

    assertThat(findings).hasSize(100);
    assertThat(checks.counts().get(0).violated()).isEqualTo(1000);
  }

  @ParameterizedTest
  @CsvSource({
    "20,false,79,1,0",
    "20,false,80,0,1",
    "20,false,120,0,1",
    "20,false,121,0,0",
    "125,false,0,0,1",
    "125,true,0,1,0"
  })
  void anIntervalWithinOneStepOfItsLimitIsUndecided(
      long stepNs, boolean exactZero, long measuredNs, long violated, long undecided) {
    Checks checks = checks(new Sampling(stepNs * NS, exactZero));
    width(checks).judge(0, measuredNs * NS);

    assertThat(checks.counts().get(0).violated()).isEqualTo(violated);
    assertThat(checks.counts().get(0).undecided()).isEqualTo(undecided);
  }

  @Test
  void aRuleMissingFromTheTableIsNamed() {
    assertThatThrownBy(() -> checks(Sampling.EXACT).of(CommonRules.BUSY))
        .hasMessage("the table of lcd lacks rule busy");
  }

  @Test
  void edgesOfOneStoreAreExactlyZeroApartAtAnyTime() {
    assertThat(width(checks(new Sampling(125 * NS, true))).judge(US, US)).isTrue();
  }

  @Test
  void aFindingPastTheCapNeedsNoWordsUnlessAWaiverMayTakeIt() {
    Checks checks = checks(Sampling.EXACT);
    IntervalCheck width = width(checks);
    for (int i = 0; i <= Check.MAX_LISTED; i++) {
      width.judge(0, NS);
    }
    assertThat(checks.of(WIDTH).isListing()).isFalse();

    checks.waive(new Waiver("tW", 0, US, "boot"));

    assertThat(checks.of(WIDTH).isListing()).isTrue();
  }

  @Test
  void aWaiverTakesAViolationOnceHoweverOftenItIsReported() {
    Checks checks = checks(Sampling.EXACT);
    Waiver waiver = new Waiver("tW", 0, US, "boot");
    checks.waive(waiver);
    Check check = checks.of(WIDTH);

    check.breaksIf(true);
    check.report(NS, "", "");
    check.report(NS, "", "");

    assertThat(checks.counts().get(0).violated()).isZero();
    assertThat(checks.waivers()).containsExactly(new Waiver.Use(waiver, 1));
  }
}
