package dev.lcdsim.cli;

import dev.lcdsim.kernel.Time;
import dev.lcdsim.report.ChipReport;
import dev.lcdsim.report.Margins;
import dev.lcdsim.report.Report;
import dev.lcdsim.rules.BusClock;
import dev.lcdsim.rules.RuleCount;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;

/** Every margin of every chip, for {@code --margins}. */
final class MarginsText {
  /** Down, so that the clock as printed passes too. */
  private static final MathContext SAFE_DIGITS = new MathContext(4, RoundingMode.DOWN);

  private MarginsText() {}

  /** {@code edges} gives the interval that a rule measures, from the names of chip and rule. */
  static List<String> lines(
      Report report, BiFunction<String, String, String> edges, Terminal terminal) {
    List<String> lines = new ArrayList<>();
    for (ChipReport chip : report.chips()) {
      Margins margins = Margins.of(chip);
      lines.add(terminal.styled(Terminal.Style.HEADING, "Margins of " + chip.name()));
      Table table =
          new Table(List.of("Rule", "Slack", "Checks", "Interval"), Set.of("Slack", "Checks"));
      for (Margins.Slack slack : margins.slacks()) {
        RuleCount count = slack.count();
        table.add(
            List.of(
                count.rule(),
                slack(slack.worstPs()),
                Words.grouped(count.checked()),
                (chip.waived(count.rule()) > 0 ? "(waived) " : "")
                    + edges.apply(chip.name(), count.rule())));
      }
      lines.addAll(margins.slacks().isEmpty() ? List.of() : table.text());
      if (!margins.neverExercised().isEmpty()) {
        lines.add("  Never exercised: " + String.join(", ", margins.neverExercised()));
      }
      BusClock clock = margins.busClock();
      lines.add("  Bus clock: " + (clock == null ? "no cycle was measured" : busClock(clock)));
      lines.add("");
    }
    return lines;
  }

  static String slack(long slackPs) {
    return (slackPs > 0 ? "+" : "") + Time.format(slackPs);
  }

  static String busClock(BusClock clock) {
    String now = frequency(clock.hertz()) + " at its fastest; ";
    if (!clock.canPass()) {
      return now + "no change of speed alone is sure to meet " + clock.limitedBy();
    }
    return now
        + ("this waveform meets the bus timing up to " + frequency(clock.fastestHertz()))
        + (", set by " + clock.limitedBy());
  }

  private static String frequency(double hertz) {
    return Words.frequency(BigDecimal.valueOf(hertz).round(SAFE_DIGITS));
  }
}
