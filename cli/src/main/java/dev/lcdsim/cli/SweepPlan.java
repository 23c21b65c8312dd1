package dev.lcdsim.cli;

import dev.lcdsim.board.Board;
import dev.lcdsim.board.ChipSpec;
import dev.lcdsim.chip.Conditions;
import dev.lcdsim.chip.Corner;
import dev.lcdsim.chip.OperatingRange;
import dev.lcdsim.input.InputException;
import dev.lcdsim.input.Section;
import dev.lcdsim.input.Units;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Option;

/** The corners of a board: supply × temperature × oscillator, the last changing fastest. */
record SweepPlan(Board board, List<SweepRail> rails, List<SweepCorner> corners) {
  static final int MOST_CORNERS = 1000;

  private static final String VDD = "vdd";
  private static final String TEMPERATURE = "temperature";
  private static final String OSCILLATOR = "corner";

  /** The options that choose the corners. */
  static final class Flags {
    @Option(
        names = "--" + VDD,
        split = ",",
        paramLabel = "VOLTS",
        description = "Supplies, a range such as 4.5..5.5, or a tolerance such as 10%%.")
    List<String> vdd = new ArrayList<>();

    @Option(
        names = "--" + TEMPERATURE,
        split = ",",
        paramLabel = "CELSIUS",
        description = "Temperatures, or a range such as -20..70.")
    List<String> temperature = new ArrayList<>();

    @Option(
        names = "--" + OSCILLATOR,
        split = ",",
        paramLabel = "SPEED",
        description = "Oscillator corners: slow, typical or fast.")
    List<String> oscillator = new ArrayList<>();
  }

  static SweepPlan of(Board board, Flags flags) {
    Section sweep = Section.parse(board.text(), board.name()).section("sweep");
    sweep.allowOnly(List.of(VDD, TEMPERATURE, OSCILLATOR));
    List<SweepRail> rails = SweepRail.of(board);
    List<List<Double>> supplies = supplies(board, rails, flags, sweep);
    List<Double> temperatures =
        temperatures(board, SweepAxis.of(flags.temperature, sweep, TEMPERATURE));
    List<Corner> speeds =
        SweepAxis.of(flags.oscillator, sweep, OSCILLATOR).points(s -> List.of(Corner.named(s)));
    if (speeds.isEmpty()) {
      speeds = List.of(Corner.values());
    }
    long count = (long) supplies.size() * temperatures.size() * speeds.size();
    if (count > MOST_CORNERS) {
      throw new InputException(
          "the sweep has " + count + " corners, more than the limit of " + MOST_CORNERS);
    }
    List<SweepCorner> corners = new ArrayList<>();
    for (List<Double> railVolts : supplies) {
      for (double celsius : temperatures) {
        for (Corner speed : speeds) {
          corners.add(new SweepCorner(corners.size() + 1, railVolts, celsius, speed));
        }
      }
    }
    return new SweepPlan(board, rails, corners);
  }

  /** The board as it is in a corner. */
  Board boardAt(SweepCorner corner) {
    List<Double> nominal = rails.stream().map(SweepRail::nominalVolts).toList();
    return board.under(
        board.chips().stream()
            .map(ChipSpec::conditions)
            .map(
                own ->
                    new Conditions(
                        corner.railVolts().get(nominal.indexOf(own.vddVolts())),
                        corner.celsius(),
                        corner.oscillator(),
                        own.poweredAtPs()))
            .toList());
  }

  /** The rails step upwards together; one with fewer points waits at its last. */
  private static List<List<Double>> supplies(
      Board board, List<SweepRail> rails, Flags flags, Section sweep) {
    List<List<Double>> byRail = new ArrayList<>();
    if (flags.vdd.isEmpty() && sweep.isSection(VDD)) {
      Section byChip = sweep.section(VDD);
      byChip.allowOnly(board.chips().stream().map(ChipSpec::name).toList());
      rails.forEach(rail -> byRail.add(rail.points(askedOf(rail, byChip))));
    } else {
      SweepAxis asked = SweepAxis.of(flags.vdd, sweep, VDD);
      if (rails.size() > 1 && !asked.items().stream().allMatch(SweepRail::isTolerance)) {
        throw asked
            .refusal()
            .apply(
                "the chips have different supplies; give a tolerance such as 10%, or voltages by"
                    + " chip in the board, as in 'sweep: {vdd: {"
                    + rails.get(0).name()
                    + ": 4.5..5.5}}'");
      }
      rails.forEach(rail -> byRail.add(rail.points(asked)));
    }
    List<List<Double>> steps = new ArrayList<>();
    while (byRail.stream().anyMatch(points -> points.size() > steps.size())) {
      int step = steps.size();
      steps.add(byRail.stream().map(at -> at.get(Math.min(step, at.size() - 1))).toList());
    }
    return steps;
  }

  private static SweepAxis askedOf(SweepRail rail, Section byChip) {
    List<String> named = rail.chips().stream().map(ChipSpec::name).filter(byChip::has).toList();
    if (named.size() > 1) {
      throw byChip.error(named.get(1), "it shares its supply with " + named.get(0) + "; name one");
    }
    return SweepAxis.of(byChip, named.isEmpty() ? rail.name() : named.get(0));
  }

  private static List<Double> temperatures(Board board, SweepAxis asked) {
    List<Double> own = board.chips().stream().map(chip -> chip.conditions().celsius()).toList();
    if (!asked.items().isEmpty()) {
      return asked.points(item -> SweepAxis.valueOrRange(item, Units::celsius, own));
    }
    List<OperatingRange> ranges =
        board.chips().stream().flatMap(chip -> chip.model().temperatures().stream()).toList();
    if (ranges.isEmpty()) {
      return own.stream().distinct().sorted().toList();
    }
    return SweepAxis.span(
        ranges.stream().mapToDouble(OperatingRange::least).max().orElseThrow(),
        ranges.stream().mapToDouble(OperatingRange::most).min().orElseThrow(),
        own);
  }
}
