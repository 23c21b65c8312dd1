package dev.lcdsim.junit;

import dev.lcdsim.input.Suggestions;
import dev.lcdsim.kernel.Time;
import dev.lcdsim.rules.Finding;
import dev.lcdsim.rules.RuleCount;
import dev.lcdsim.rules.Severity;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.opentest4j.AssertionFailedError;

/** Which findings a test has acknowledged. It goes by counts, since a chip lists only so many. */
final class Ledger {
  private final List<Finding> open = new ArrayList<>();
  private final Map<String, Finding> latest = new HashMap<>();
  private final Map<String, Long> acknowledged = new HashMap<>();
  private final Set<String> allowed = new HashSet<>();
  private List<RuleCount> counts = List.of();

  void add(Finding finding) {
    if (finding.waiver().isEmpty() && !allowed.contains(finding.rule())) {
      open.add(finding);
      latest.put(finding.rule(), finding);
    }
  }

  void update(List<RuleCount> now) {
    counts = now;
  }

  List<Finding> open() {
    return List.copyOf(open);
  }

  void allow(String rule) {
    allowed.add(count(rule).rule());
    open.removeIf(finding -> finding.rule().equals(rule));
  }

  Finding acknowledge(String rule) {
    RuleCount count = count(rule);
    if (allowed.contains(rule)) {
      throw new IllegalStateException(rule + " is allowed in this test, so it cannot be asserted");
    } else if (unacknowledged(count) == 0) {
      String slack =
          count.worstSlackPs() == null
              ? ""
              : ", with a worst slack of " + Time.format(count.worstSlackPs());
      String others = describe(true);
      throw new AssertionFailedError(
          ("expected a " + (count.violated() == 0 ? "" : "new ") + "finding of " + rule)
              + (", but there is none; checks so far: " + count.checked() + slack)
              + (others.isEmpty() ? "" : "\nother findings:\n" + others));
    }
    Finding first = example(rule);
    acknowledged.put(rule, count.violated());
    open.removeIf(finding -> finding.rule().equals(rule));
    return first;
  }

  void requireNone(boolean warningsToo) {
    String findings = describe(warningsToo);
    if (!findings.isEmpty()) {
      throw new AssertionFailedError(
          "the driver broke the chip's rules:\n"
              + findings
              + "\nif the test means to, say so with assertFinding(rule) or allow(rule)");
    }
  }

  private RuleCount count(String rule) {
    for (RuleCount count : counts) {
      if (count.rule().equals(rule)) {
        return count;
      }
    }
    List<String> names = counts.stream().map(RuleCount::rule).toList();
    throw new IllegalArgumentException(
        "the chip has no rule "
            + Suggestions.quote(rule)
            + Suggestions.didYouMeanOrList(rule, names));
  }

  private long unacknowledged(RuleCount count) {
    return allowed.contains(count.rule())
        ? 0
        : count.violated() - acknowledged.getOrDefault(count.rule(), 0L);
  }

  /** The first open finding of a rule or, once the chip lists no more, the last that it listed. */
  private Finding example(String rule) {
    return open.stream()
        .filter(finding -> finding.rule().equals(rule))
        .findFirst()
        .or(() -> Optional.ofNullable(latest.get(rule)))
        .orElseThrow();
  }

  private String describe(boolean warningsToo) {
    return counts.stream()
        .filter(count -> unacknowledged(count) > 0)
        .filter(count -> warningsToo || count.severity() == Severity.ERROR)
        .sorted(Comparator.comparingLong(count -> example(count.rule()).timePs()))
        .map(count -> describe(example(count.rule()), unacknowledged(count) - 1))
        .collect(Collectors.joining("\n"));
  }

  private static String describe(Finding finding, long more) {
    return (finding.severity().label() + "[" + finding.rule() + "]")
        + (" at " + Time.format(finding.timePs()) + ": " + finding.message())
        + (finding.activity().isEmpty() ? "" : "\n  while " + finding.activity())
        + (finding.advice().isEmpty() ? "" : "\n  " + finding.advice())
        + (more == 0 ? "" : "\n  " + more + " more like it");
  }
}
