package dev.lcdsim.report;

import dev.lcdsim.rules.BusClock;
import dev.lcdsim.rules.RuleCount;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How close a run brought one chip to its limits.
 *
 * @param slacks every rule that measured an interval, the tightest first
 * @param neverExercised the rules about which the run shows nothing
 * @param busClock null if the bus made no whole cycle
 */
public record Margins(
    List<Slack> slacks, List<String> neverExercised, @Nullable BusClock busClock) {

  /** A rule and the least room that it had, which is negative where it broke. */
  public record Slack(RuleCount count, long worstPs) {}

  public Margins {
    slacks = List.copyOf(slacks);
    neverExercised = List.copyOf(neverExercised);
  }

  public static Margins of(ChipReport chip) {
    List<Slack> slacks = new ArrayList<>();
    List<String> neverExercised = new ArrayList<>();
    for (RuleCount count : chip.rules()) {
      Long worstPs = count.worstSlackPs();
      if (worstPs != null) {
        slacks.add(new Slack(count, worstPs));
      } else if (count.checked() == 0) {
        neverExercised.add(count.rule());
      }
    }
    slacks.sort(Comparator.comparingLong(Slack::worstPs));
    return new Margins(slacks, neverExercised, chip.busClock());
  }
}
