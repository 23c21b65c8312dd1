package dev.lcdsim.rules;

import static dev.lcdsim.kernel.Time.NS;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class DerivedIntervalsTest {
  private static final long LIMIT_PS = 200 * NS;

  private final Rule rule = CommonRules.NO_ACCESS;
  private final Checks checks =
      new Checks("lcd", List.of(rule), 5, new Sampling(125 * NS, true), finding -> {});
  private final Check check = checks.of(rule);

  @Test
  void anIntervalWithinOneTransactionIsExactAndOneThatLeavesItIsNot() {
    checks.noteTransaction(1000 * NS, 2000 * NS);
    checks.noteTransaction(2100 * NS, 3100 * NS);

    assertThat(check.isShorter(1000 * NS, 1160 * NS, LIMIT_PS)).as("within one").isTrue();
    assertThat(check.isShorter(1990 * NS, 2150 * NS, LIMIT_PS)).as("one to the next").isFalse();
    assertThat(check.isShorter(3100 * NS, 3260 * NS, LIMIT_PS)).as("one to a pin").isFalse();
    assertThat(check.isShorter(3260 * NS, 3420 * NS, LIMIT_PS)).as("pin to pin").isFalse();

    assertThat(checks.counts())
        .containsExactly(new RuleCount(rule.name(), rule.severity(), 4, 1, 3, -40 * NS, 1, 3));
  }

  @Test
  void anIntervalFromAPinIntoATransactionIsDerived() {
    checks.noteTransaction(1000 * NS, 2000 * NS);

    check.isShorter(500 * NS, 1000 * NS, LIMIT_PS);

    assertThat(checks.counts().get(0).derived()).isOne();
  }
}
