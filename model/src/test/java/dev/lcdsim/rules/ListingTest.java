package dev.lcdsim.rules;

import static dev.lcdsim.kernel.Time.MS;
import static dev.lcdsim.kernel.Time.NS;
import static dev.lcdsim.kernel.Time.US;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Which findings are listed, and whose they are, as docs/findings.md says. */
class ListingTest {
  private static final Rule WIDTH = Rule.minimum("tW", "", List.of(new Rule.Limit(3, 6, 100 * NS)));

  private final List<Finding> announced = new ArrayList<>();
  private final Checks checks =
      new Checks("lcd", List.of(WIDTH), 5, Sampling.EXACT, announced::add);
  private final IntervalCheck width = checks.interval(WIDTH, "%s", "%s longer");
  private final CodeHistory code = new CodeHistory();
  private long nowPs;

  ListingTest() {
    checks.blameWith(code);
  }

  /** Pulses that are too short, one each microsecond from 1 µs on. */
  private void pulses(int count, long from, long to) {
    for (int i = 0; i < count; i++) {
      nowPs += US;
      code.note(nowPs, nowPs, from);
      code.note(nowPs + NS, nowPs + NS, to);
      width.judge(nowPs, nowPs + NS);
    }
  }

  private static Origin origin(long from, long to, long occurrences) {
    return new Origin(new Origin.Code(from), new Origin.Code(to), occurrences);
  }

  @Test
  void pastAHundredComesTheFirstOfEachFurtherPair() {
    pulses(120, 1, 2);
    pulses(2, 1, 3);
    pulses(3, 4, 3);
    pulses(1, 1, 2);

    assertThat(announced).hasSize(102);
    assertThat(checks.findings().subList(99, 102))
        .extracting(Finding::origin)
        .containsExactly(origin(1, 2, 121), origin(1, 3, 2), origin(4, 3, 3));
  }

  @Test
  void thereAreAHundredPairsAtMost() {
    pulses(100, 1, 2);
    for (int to = 3; to < 200; to++) {
      pulses(1, 1, to);
    }

    assertThat(checks.findings()).hasSize(100 + 99);
  }

  @Test
  void waivedFindingsHaveAHundredPlacesOfTheirOwn() {
    Waiver waiver = new Waiver("tW", 0, 110 * US + NS, "boot");
    checks.waive(waiver);
    pulses(220, 1, 2);

    assertThat(announced).filteredOn(finding -> finding.waiver().equals("boot")).hasSize(100);
    assertThat(announced).filteredOn(finding -> finding.waiver().isEmpty()).hasSize(100);
    assertThat(checks.waivers()).containsExactly(new Waiver.Use(waiver, 110));
    assertThat(checks.counts().get(0).violated()).isEqualTo(110);
    assertThat(checks.findings().get(199).origin()).isEqualTo(origin(1, 2, 110));
  }

  @ParameterizedTest
  @CsvSource({"9, false", "10, true", "20, true", "21, false"})
  void aWaiverIncludesBothItsEnds(long timePs, boolean covered) {
    assertThat(new Waiver("tW", 10, 20, "").covers(timePs)).isEqualTo(covered);
  }

  @Test
  void whatComesByThePassingOfTimeNamesNoCode() {
    Check check = checks.of(WIDTH);
    code.note(US, US, 7);
    for (long timePs : new long[] {US, MS}) {
      check.breaksIf(true);
      check.reportState(timePs, "", "");
      check.breaksIf(true);
      check.reportState(new Finding.Interval(0, timePs, 0), "", "");
    }

    assertThat(announced)
        .extracting(finding -> finding.origin() != null)
        .containsExactly(true, true, false, false);
  }

  @Test
  void edgesInTheWrongOrderAreSaidToBe() {
    assertThat(width.judge(US, US - 5 * NS)).isTrue();
    width.judge(US, US);

    assertThat(announced)
        .extracting(Finding::message, Finding::advice)
        .containsExactly(
            tuple("-5 ns (the edges came in the wrong order); it needs 100 ns", "105 ns longer"),
            tuple("0 ns; it needs 100 ns", "100 ns longer"));
  }

  @ParameterizedTest
  @CsvSource({
    "10, 20, true",
    "9, 20, false",
    "10, 21, false",
    "30, 40, true",
    "29, 40, false",
    "30, 41, false"
  })
  void aTransactionSpansBothItsEnds(long fromPs, long toPs, boolean held) {
    TransactionSpans spans = new TransactionSpans();
    spans.add(10, 20);
    spans.add(30, 40);

    assertThat(spans.holdBoth(fromPs, toPs)).isEqualTo(held);
  }

  @Test
  void anIntervalOfNoAccessNamesTheCodeAtItsEndThoughOtherCodeRanSince() {
    Check check = checks.of(WIDTH);
    code.note(US, US, 7);
    code.note(2 * US, 2 * US, 8);

    check.isShorter(US - NS, US, 100 * NS);
    check.reportState(new Finding.Interval(US - NS, US, 100 * NS), "", "");

    assertThat(announced.get(0).origin().to()).isEqualTo(new Origin.Code(7));
  }

  @Test
  void eachWaiverCountsWhatItCovers() {
    Waiver boot = new Waiver("tW", 0, 2 * US + NS, "boot");
    Waiver later = new Waiver("tW", 0, MS, "later");
    checks.waive(boot);
    checks.waive(later);

    pulses(5, 1, 2);

    assertThat(checks.waivers()).containsExactly(new Waiver.Use(boot, 2), new Waiver.Use(later, 3));
  }
}
