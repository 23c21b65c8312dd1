package dev.lcdsim.cli;

import dev.lcdsim.board.Board;
import dev.lcdsim.board.ChipSpec;
import dev.lcdsim.chip.OperatingRange;
import dev.lcdsim.input.InputException;
import dev.lcdsim.input.Suggestions;
import dev.lcdsim.input.Units;
import dev.lcdsim.rules.Rule;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;

/** The chips to which a board gives one VDD. A sweep moves them together. */
record SweepRail(double nominalVolts, List<ChipSpec> chips) {
  private static final String TOLERANCE = "(±|\\+-)? *(\\d{1,2}(\\.\\d+)?) *%";
  private static final double PERCENT = 100;

  /** In the order of their first chips. */
  static List<SweepRail> of(Board board) {
    Map<Double, List<ChipSpec>> byVolts = new LinkedHashMap<>();
    for (ChipSpec chip : board.chips()) {
      byVolts.computeIfAbsent(chip.conditions().vddVolts(), volts -> new ArrayList<>()).add(chip);
    }
    return byVolts.entrySet().stream().map(e -> new SweepRail(e.getKey(), e.getValue())).toList();
  }

  static boolean isTolerance(String item) {
    return item.strip().endsWith("%");
  }

  String name() {
    return chips.get(0).name();
  }

  /** The voltages to try, in rising order. */
  List<Double> points(SweepAxis asked) {
    TreeSet<Double> boundaries = new TreeSet<>();
    double least = 0;
    double most = Double.POSITIVE_INFINITY;
    for (ChipSpec chip : chips) {
      TreeSet<Double> own = boundaries(chip);
      if (!own.isEmpty()) {
        least = Math.max(least, own.first());
        most = Math.min(most, own.last());
      }
      boundaries.addAll(own);
      // A board that is itself outside this range must not pass by being swept elsewhere.
      Optional<OperatingRange> wired =
          chip.model().wiredVdd(chip.settings()).filter(range -> range.contains(nominalVolts));
      if (wired.isPresent()) {
        least = Math.max(least, wired.get().least());
        most = Math.min(most, wired.get().most());
      }
    }
    if (!asked.items().isEmpty()) {
      return asked.points(item -> read(item, boundaries));
    } else if (least > most) {
      throw new InputException(
          chips.get(0).settings().location("vdd"),
          "no voltage suits all the chips that share this VDD; give the sweep's with --vdd");
    }
    return boundaries.isEmpty() ? List.of(nominalVolts) : SweepAxis.span(least, most, boundaries);
  }

  /** Where a chip's table begins, ends, or changes from one column to the next. */
  private static TreeSet<Double> boundaries(ChipSpec chip) {
    TreeSet<Double> volts = new TreeSet<>();
    for (Rule rule : chip.bus().rules()) {
      for (Rule.Limit limit : rule.limits()) {
        volts.add(limit.fromVolts());
        volts.add(limit.toVolts());
      }
    }
    volts.removeIf(end -> end <= 0 || end.isInfinite());
    return volts;
  }

  private List<Double> read(String item, TreeSet<Double> boundaries) {
    List<Double> points;
    if (!isTolerance(item)) {
      points = SweepAxis.valueOrRange(item, Units::volts, boundaries);
    } else if (item.strip().matches(TOLERANCE)) {
      double share = Double.parseDouble(item.strip().replaceFirst(TOLERANCE, "$2")) / PERCENT;
      points = SweepAxis.span(nominalVolts * (1 - share), nominalVolts * (1 + share), boundaries);
    } else {
      throw new IllegalArgumentException(
          Suggestions.quote(item) + " is not a tolerance below 100%, such as 10%");
    }
    if (points.get(0) <= 0) {
      throw new IllegalArgumentException("the supply must be above 0 V");
    }
    return points;
  }
}
