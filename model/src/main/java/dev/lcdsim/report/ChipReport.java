package dev.lcdsim.report;

import dev.lcdsim.glass.Frame;
import dev.lcdsim.rules.RuleCount;
import java.util.List;

/** A chip at the end of a run, with every rule that applies to it. */
public record ChipReport(
    String name, String model, String bus, Frame frame, List<RuleCount> rules) {

  public ChipReport {
    rules = List.copyOf(rules);
  }

  public RuleCount rule(String rule) {
    return rules.stream()
        .filter(count -> count.rule().equals(rule))
        .findFirst()
        .orElseThrow(() -> new IllegalArgumentException(name + " has no rule " + rule));
  }
}
