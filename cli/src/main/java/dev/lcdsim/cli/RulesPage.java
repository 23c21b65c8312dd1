package dev.lcdsim.cli;

import dev.lcdsim.chip.BusOption;
import dev.lcdsim.chip.ChipModel;
import dev.lcdsim.kernel.Time;
import dev.lcdsim.rules.CommonRules;
import dev.lcdsim.rules.Rule;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** A chip's tables: for each bus its limits by supply range, and its other rules. */
final class RulesPage {
  private final boolean markdown;
  private final List<String> lines = new ArrayList<>();

  private record Supply(double fromVolts, double toVolts) {
    static Supply of(Rule.Limit limit) {
      return new Supply(limit.fromVolts(), limit.toVolts());
    }

    boolean contains(Supply other) {
      return fromVolts <= other.fromVolts && other.toVolts <= toVolts;
    }

    String heading() {
      return Words.decimal(fromVolts) + "–" + Words.decimal(toVolts) + " V";
    }
  }

  private RulesPage(boolean markdown) {
    this.markdown = markdown;
  }

  static List<String> lines(ChipModel model, List<BusOption> buses, boolean markdown) {
    RulesPage page = new RulesPage(markdown);
    page.lines.add(
        (markdown ? "## " : "") + Words.partNumber(model.name()) + ": " + model.summary());
    List<Rule> common = new ArrayList<>();
    if (buses.size() > 1) {
      common.addAll(buses.get(0).rules());
      buses.forEach(bus -> common.retainAll(bus.rules()));
    }
    for (BusOption bus : buses) {
      List<Rule> own = bus.rules().stream().filter(rule -> !common.contains(rule)).toList();
      page.section("Bus: " + bus.name(), own);
    }
    common.addAll(List.of(CommonRules.NO_ACCESS, CommonRules.EXPECTATION));
    page.section("Every bus", common);
    return page.lines;
  }

  private void section(String title, List<Rule> rules) {
    if (rules.isEmpty()) {
      return;
    }
    lines.add("");
    lines.add(markdown ? "### " + title : title);
    limits(rules.stream().filter(rule -> !rule.limits().isEmpty()).toList());
    others(rules.stream().filter(rule -> rule.limits().isEmpty()).toList());
  }

  private void limits(List<Rule> rules) {
    if (rules.isEmpty()) {
      return;
    }
    List<Supply> supplies = narrowestSupplies(rules);
    List<String> supplyHeadings = supplies.stream().map(Supply::heading).toList();
    List<String> headings = new ArrayList<>(List.of("Rule", "Severity", "Limit"));
    headings.addAll(supplyHeadings);
    headings.add("Interval");
    Table table = new Table(headings, new HashSet<>(supplyHeadings));
    for (Rule rule : rules) {
      List<String> row = new ArrayList<>(List.of(name(rule), severity(rule), kind(rule)));
      supplies.forEach(supply -> row.add(limit(rule, supply)));
      row.add(rule.description());
      table.add(row);
    }
    add(table);
  }

  private void others(List<Rule> rules) {
    if (rules.isEmpty()) {
      return;
    }
    Table table = new Table(List.of("Rule", "Severity", "When"), Set.of());
    rules.forEach(rule -> table.add(List.of(name(rule), severity(rule), rule.description())));
    add(table);
  }

  /** A limit for the whole supply range is shown in the column of each part of it. */
  private static List<Supply> narrowestSupplies(List<Rule> rules) {
    List<Supply> all =
        rules.stream().flatMap(rule -> rule.limits().stream()).map(Supply::of).distinct().toList();
    return all.stream()
        .filter(wide -> all.stream().noneMatch(part -> !part.equals(wide) && wide.contains(part)))
        .sorted(Comparator.comparingDouble(Supply::fromVolts))
        .toList();
  }

  /** What a run in the middle of the range is held to. */
  private static String limit(Rule rule, Supply supply) {
    return Time.formatExact(rule.limitPs((supply.fromVolts() + supply.toVolts()) / 2));
  }

  private String name(Rule rule) {
    return markdown ? "`" + rule.name() + "`" : rule.name();
  }

  private static String severity(Rule rule) {
    return switch (rule.kind()) {
      case MINIMUM, MAXIMUM, CONDITION -> rule.severity().label();
      case CHIP -> "chip's own";
      case NOT_CHECKED -> "not checked";
    };
  }

  private static String kind(Rule rule) {
    return switch (rule.kind()) {
      case MINIMUM -> "min";
      case MAXIMUM -> "max";
      case CONDITION, CHIP, NOT_CHECKED -> "";
    };
  }

  private void add(Table table) {
    lines.add("");
    lines.addAll(markdown ? table.markdown() : table.text());
  }
}
