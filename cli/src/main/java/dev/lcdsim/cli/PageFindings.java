package dev.lcdsim.cli;

import dev.lcdsim.board.Board;
import dev.lcdsim.bus.PinExcerpt;
import dev.lcdsim.bus.PinSpec;
import dev.lcdsim.report.FindingGroup;
import dev.lcdsim.report.Report;
import dev.lcdsim.rules.Finding;
import dev.lcdsim.rules.Origin;
import dev.lcdsim.rules.Severity;
import dev.lcdsim.rules.Waiver;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** The findings of the report page: a card for each place, with a few examples and their pins. */
record PageFindings(
    Board board, Report report, FindingsText words, Map<PinExcerpt.Subject, PinExcerpt> excerpts) {
  private static final int MOST_CARDS = 100;
  private static final int MOST_EXAMPLES = 5;
  private static final List<String> LEVELS = List.of("error", "warning", "waived");

  Map<String, ?> data() {
    List<List<FindingGroup>> rules = new ArrayList<>(FindingGroup.byRule(report));
    rules.addAll(waived());
    rules.sort(Comparator.comparingInt(places -> LEVELS.indexOf(level(places.get(0).first()))));
    // Every rule gets a card before any gets a second.
    Set<Finding> chosen = new HashSet<>();
    for (int rank = 0; rank < MOST_CARDS; rank++) {
      for (List<FindingGroup> places : rules) {
        if (rank < places.size() && chosen.size() < MOST_CARDS) {
          chosen.add(places.get(rank).first());
        }
      }
    }
    List<FindingGroup> shown =
        rules.stream().flatMap(List::stream).filter(each -> chosen.contains(each.first())).toList();
    long counted =
        shown.stream()
            .filter(group -> group.first().waiver().isEmpty())
            .mapToLong(FindingGroup::count)
            .sum();
    long all = report.violations(Severity.ERROR) + report.violations(Severity.WARNING);
    return Map.of(
        "cards", shown.stream().map(this::card).toList(), "elsewhere", Math.max(0, all - counted));
  }

  private List<List<FindingGroup>> waived() {
    Map<List<String>, List<Finding>> byWaiver = new LinkedHashMap<>();
    for (Finding finding : report.findings()) {
      if (!finding.waiver().isEmpty()) {
        List<String> key = List.of(finding.chip(), finding.rule(), finding.waiver());
        byWaiver.computeIfAbsent(key, absent -> new ArrayList<>()).add(finding);
      }
    }
    return byWaiver.values().stream()
        .map(listed -> List.of(new FindingGroup(listed, Math.max(listed.size(), uses(listed)))))
        .toList();
  }

  private long uses(List<Finding> waived) {
    Finding first = waived.get(0);
    return report.chips().stream()
        .filter(chip -> chip.name().equals(first.chip()))
        .flatMap(chip -> chip.waivers().stream())
        .filter(use -> use.waiver().rule().equals(first.rule()))
        .filter(use -> use.waiver().reason().equals(first.waiver()))
        .mapToLong(Waiver.Use::findings)
        .sum();
  }

  private static String level(Finding finding) {
    return finding.waiver().isEmpty() ? finding.severity().label() : "waived";
  }

  private Map<String, ?> card(FindingGroup group) {
    Finding first = group.first();
    return Map.of(
        "level", level(first),
        "chip", first.chip(),
        "rule", first.rule(),
        "waiver", first.waiver(),
        "count", group.count(),
        "pins", pins(first.chip()),
        "examples", examples(group.listed()).stream().map(this::example).toList());
  }

  /** The first, the worst, those that are worded otherwise, and then the earliest. */
  private static List<Finding> examples(List<Finding> listed) {
    Set<Finding> examples = new LinkedHashSet<>();
    examples.add(listed.get(0));
    examples.add(Collections.max(listed, Comparator.comparingLong(FindingsText::missPs)));
    Set<String> messages = new HashSet<>();
    listed.stream().filter(finding -> messages.add(finding.message())).forEach(examples::add);
    examples.addAll(listed);
    return examples.stream()
        .limit(MOST_EXAMPLES)
        .sorted(Comparator.comparingLong(Finding::timePs))
        .toList();
  }

  /** The diagram's rows: a pin, or a bus with its pins' places in a mask, lowest bit first. */
  private List<?> pins(String chip) {
    List<PinSpec> pins =
        board.chips().stream()
            .filter(spec -> spec.name().equals(chip))
            .flatMap(spec -> spec.bus().pins().stream())
            .toList();
    Map<String, List<Integer>> groups = new LinkedHashMap<>();
    for (int i = 0; i < pins.size(); i++) {
      groups.computeIfAbsent(pins.get(i).group(), absent -> new ArrayList<>()).add(i);
    }
    return groups.entrySet().stream()
        .map(group -> Map.of("name", group.getKey(), "bits", group.getValue()))
        .toList();
  }

  /** Its times count from the finding's own, so that they stay exact in JavaScript. */
  private Map<String, ?> example(Finding finding) {
    long zeroPs = finding.timePs();
    Map<String, Object> data = new HashMap<>();
    data.put("time", PageJson.time(zeroPs));
    data.put("message", finding.message());
    data.put("activity", finding.activity());
    data.put("advice", words.advice(finding));
    Origin origin = finding.origin();
    if (origin != null) {
      data.put("code", lines(origin.to()));
      Origin.Code other = origin.from();
      if (other != null && !lines(other).equals(lines(origin.to()))) {
        data.put("otherCode", lines(other));
      }
    }
    Finding.Interval interval = finding.interval();
    if (interval != null) {
      data.put(
          "interval",
          Map.of(
              "fromPs", interval.fromPs() - zeroPs,
              "toPs", interval.toPs() - zeroPs,
              "limitPs", interval.limitPs()));
    }
    PinExcerpt excerpt = excerpts.get(PinExcerpt.Subject.of(finding));
    if (excerpt != null) {
      List<?> moments = excerpt.moments().stream().map(each -> moment(each, zeroPs)).toList();
      data.put("levels", Map.of("moments", moments, "endPs", excerpt.endPs() - zeroPs));
    }
    return data;
  }

  private static List<?> moment(PinExcerpt.Moment moment, long zeroPs) {
    long timePs = moment.timePs() - zeroPs;
    return moment.omitted()
        ? List.of(timePs)
        : List.<Number>of(timePs, moment.high(), moment.low(), moment.floating(), moment.own());
  }

  private static List<?> lines(Origin.Code code) {
    String address = "0x" + Long.toHexString(code.address());
    Stream<Origin.Line> lines =
        code.lines().isEmpty() ? Stream.of(new Origin.Line("", "", 0)) : code.lines().stream();
    return lines
        .map(
            line ->
                Map.of(
                    "place", line.line() == 0 ? address : line.place(),
                    "name", line.function(),
                    "path", line.line() == 0 ? "" : line.file()))
        .toList();
  }
}
