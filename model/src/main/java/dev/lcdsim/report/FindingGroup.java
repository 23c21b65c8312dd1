package dev.lcdsim.report;

import dev.lcdsim.rules.Finding;
import dev.lcdsim.rules.Origin;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The findings that one change would mend: those of one rule, chip and place in the firmware.
 *
 * @param listed never empty, and in order of time
 * @param count how often it happened, with the findings that the report's list left off
 */
public record FindingGroup(List<Finding> listed, long count) {
  /** The lines of both edges, or their addresses where there are no lines. */
  private record Place(List<?> from, List<?> to) {
    static final Place UNKNOWN = new Place(List.of(), List.of());

    static Place of(@Nullable Origin origin) {
      return origin == null ? UNKNOWN : new Place(key(origin.from()), key(origin.to()));
    }

    private static List<?> key(Origin.@Nullable Code code) {
      if (code == null) {
        return List.of();
      }
      return code.hasSource() ? code.lines() : List.of(code.address());
    }
  }

  public FindingGroup {
    listed = List.copyOf(listed);
  }

  /** A report's findings but the waived: a list for each rule of each chip, earliest first. */
  public static List<List<FindingGroup>> byRule(Report report) {
    Map<List<String>, Map<Place, List<Finding>>> sorted = new LinkedHashMap<>();
    for (Finding finding : report.findings()) {
      if (finding.waiver().isEmpty()) {
        sorted
            .computeIfAbsent(List.of(finding.chip(), finding.rule()), key -> new LinkedHashMap<>())
            .computeIfAbsent(Place.of(finding.origin()), key -> new ArrayList<>())
            .add(finding);
      }
    }
    return sorted.values().stream().map(places -> groups(report, places)).toList();
  }

  public Finding first() {
    return listed.get(0);
  }

  private static List<FindingGroup> groups(Report report, Map<Place, List<Finding>> places) {
    Finding any = places.values().iterator().next().get(0);
    // Where the kernel was lost before it could describe its chips, the list is all there is.
    long total = report.chips().isEmpty() ? 0 : report.chip(any.chip()).rule(any.rule()).violated();
    long unplaced = total - places.values().stream().mapToLong(FindingGroup::occurrences).sum();
    List<FindingGroup> groups = new ArrayList<>();
    places.forEach(
        (place, listed) -> {
          long count = place.equals(Place.UNKNOWN) ? unplaced : occurrences(listed);
          groups.add(new FindingGroup(listed, Math.max(listed.size(), count)));
        });
    return groups;
  }

  /** One line may be several instructions, as in an unrolled loop. */
  private static long occurrences(List<Finding> listed) {
    Map<List<Long>, Long> byCode = new LinkedHashMap<>();
    for (Origin origin :
        listed.stream().flatMap(each -> Stream.ofNullable(each.origin())).toList()) {
      long from = origin.from() == null ? 0 : origin.from().address();
      byCode.merge(List.of(from, origin.to().address()), origin.occurrences(), Math::max);
    }
    return byCode.values().stream().mapToLong(Long::longValue).sum();
  }
}
