package dev.lcdsim.sim;

import dev.lcdsim.report.ChipReport;
import dev.lcdsim.report.Report;
import dev.lcdsim.rules.RuleCount;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;

/** Remembers which rules the tests in this JVM have tripped, for {@link EveryRuleTripsTest}. */
public final class RuleLedger {
  private static final Set<String> TRIPPED = ConcurrentHashMap.newKeySet();

  /** Random traffic trips rules by chance and expects none of them, so it earns no entry. */
  private static final Pattern BY_CHANCE = Pattern.compile("(?i)noise|random|forecast|doors");

  private RuleLedger() {}

  public static Report note(Report report) {
    if (StackWalker.getInstance().walk(frames -> frames.anyMatch(RuleLedger::isByChance))) {
      return report;
    }
    for (ChipReport chip : report.chips()) {
      for (RuleCount rule : chip.rules()) {
        if (rule.violated() > 0) {
          TRIPPED.add(entry(chip.model(), rule.rule()));
        }
      }
    }
    return report;
  }

  private static boolean isByChance(StackWalker.StackFrame frame) {
    return frame.getClassName().startsWith("dev.lcdsim.")
        && BY_CHANCE.matcher(frame.getClassName() + "." + frame.getMethodName()).find();
  }

  static boolean has(String entry) {
    return TRIPPED.contains(entry);
  }

  static String entry(String model, String rule) {
    return model + " " + rule;
  }
}
