package dev.lcdsim.report;

import dev.lcdsim.glass.Frame;
import dev.lcdsim.rules.BusClock;
import dev.lcdsim.rules.RuleCount;
import dev.lcdsim.rules.Waiver;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A chip at the end of a run, with every rule that applies to it. */
public record ChipReport(
    String name,
    String model,
    String bus,
    Frame frame,
    List<RuleCount> rules,
    List<Waiver.Use> waivers,
    @Nullable BusClock busClock) {

  public ChipReport {
    rules = List.copyOf(rules);
    waivers = List.copyOf(waivers);
  }

  /** How many findings of a rule were waived. */
  public long waived(String rule) {
    return waivers.stream()
        .filter(use -> use.waiver().rule().equals(rule))
        .mapToLong(Waiver.Use::findings)
        .sum();
  }

  public RuleCount rule(String rule) {
    return rules.stream()
        .filter(count -> count.rule().equals(rule))
        .findFirst()
        .orElseThrow(() -> new IllegalArgumentException(name + " has no rule " + rule));
  }
}
