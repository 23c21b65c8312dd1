package dev.lcdsim.rules;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Chooses which findings of one rule are listed: the first hundred, and after them the first from
 * each further place in the firmware, so that one busy loop cannot hide another fault.
 */
final class Listing {
  private static final int MAX_SITES = 100;

  private static final class Site {
    final long from;
    final long to;
    long occurrences;
    boolean listed;

    Site(long from, long to) {
      this.from = from;
      this.to = to;
    }
  }

  private record Entry(Finding finding, @Nullable Site site) {}

  private final List<Site> sites = new ArrayList<>();
  private final List<Entry> entries = new ArrayList<>();
  private @Nullable Site site;
  private int listed;
  private int listedWaived;

  /** Counts a violation by the code at two addresses. */
  void note(long from, long to) {
    if (site == null || site.from != from || site.to != to) {
      site = find(from, to);
    }
    if (site != null) {
      site.occurrences++;
    }
  }

  /** Whether the violation noted last would be listed. */
  boolean wants() {
    return listed < Check.MAX_LISTED || (site != null && !site.listed);
  }

  /** Takes back the violation noted last, which a waiver covers. */
  void unnote() {
    if (site != null) {
      site.occurrences--;
    }
  }

  /** Whether there is room for the violation noted last. Waived ones have room of their own. */
  boolean admits(boolean waived) {
    return waived ? listedWaived < Check.MAX_LISTED : wants();
  }

  /** Lists the violation noted last, and returns it as listed. */
  Finding add(Finding finding, boolean blamesCode) {
    boolean waived = !finding.waiver().isEmpty();
    listed += waived ? 0 : 1;
    listedWaived += waived ? 1 : 0;
    if (site != null) {
      site.listed |= !waived;
    }
    Entry entry = new Entry(finding, blamesCode ? site : null);
    entries.add(entry);
    return withOrigin(entry);
  }

  List<Finding> findings() {
    return entries.stream().map(Listing::withOrigin).toList();
  }

  private @Nullable Site find(long from, long to) {
    if (to == CodeHistory.UNKNOWN) {
      return null;
    }
    for (int i = 0; i < sites.size(); i++) {
      if (sites.get(i).from == from && sites.get(i).to == to) {
        return sites.get(i);
      }
    }
    if (sites.size() == MAX_SITES) {
      return null;
    }
    sites.add(new Site(from, to));
    return sites.get(sites.size() - 1);
  }

  private static Finding withOrigin(Entry entry) {
    Site at = entry.site();
    if (at == null) {
      return entry.finding();
    }
    Origin.Code from = at.from == CodeHistory.UNKNOWN ? null : new Origin.Code(at.from);
    return entry.finding().withOrigin(new Origin(from, new Origin.Code(at.to), at.occurrences));
  }
}
