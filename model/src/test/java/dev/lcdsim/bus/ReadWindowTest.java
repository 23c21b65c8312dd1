package dev.lcdsim.bus;

import static dev.lcdsim.kernel.Time.NS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.lcdsim.rules.Checks;
import dev.lcdsim.rules.CommonRules;
import dev.lcdsim.rules.Finding;
import dev.lcdsim.rules.Rule;
import dev.lcdsim.rules.Sampling;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Data is valid from 350 ns after E rises, at 1000 ns, until 20 ns after it falls. */
class ReadWindowTest {
  private static final Rule DELAY =
      Rule.chipTime("tD", "", List.of(new Rule.Limit(3, 6, 350 * NS)));
  private static final Rule HOLD = Rule.chipTime("tO", "", List.of(new Rule.Limit(3, 6, 20 * NS)));

  private final List<Finding> findings = new ArrayList<>();
  private final Checks checks =
      new Checks("lcd", List.of(CommonRules.READ_WINDOW), 5, Sampling.EXACT, findings::add);

  private void read(long fallNs, long sampleNs) {
    ReadWindow window = new ReadWindow(checks, DELAY, "E rose", HOLD, "E fell");
    window.open(1000 * NS);
    if (fallNs <= sampleNs) {
      window.close(fallNs * NS);
    }
    window.judge(sampleNs * NS);
  }

  @ParameterizedTest
  @CsvSource({"1500, 1350, 0", "1500, 1500, 150", "1500, 1520, 0", "1350, 1365, 5"})
  void aSampleWithinItHasItsSlack(long fallNs, long sampleNs, long slackNs) {
    read(fallNs, sampleNs);

    assertThat(findings).isEmpty();
    assertThat(checks.counts().get(0).worstSlackPs()).isEqualTo(slackNs * NS);
  }

  @ParameterizedTest
  @CsvSource({
    "1500, 1300, the MCU read the data 300 ns after E rose; the data is valid only after 350 ns (tD), wait 50 ns longer before reading",
    "1340, 1355, E fell 340 ns after E rose; the data is valid only after 350 ns (tD), wait 10 ns longer before reading",
    "1500, 1521, the MCU read the data 21 ns after E fell; it is held for only 20 ns (tO), read the data before the strobe ends"
  })
  void oneOutsideItIsToldWhichEnd(long fallNs, long sampleNs, String message, String advice) {
    read(fallNs, sampleNs);

    assertThat(findings)
        .extracting(Finding::message, Finding::advice)
        .containsExactly(tuple(message, advice));
  }
}
