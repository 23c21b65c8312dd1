package dev.lcdsim.bus;

import dev.lcdsim.rules.Finding;
import java.util.List;

/**
 * The levels on a chip's pins around a finding.
 *
 * @param moments in order of time; each lasts until the next
 * @param endPs when the last moment ends, or the run does
 */
public record PinExcerpt(Subject subject, List<Moment> moments, long endPs) {
  public PinExcerpt {
    moments = List.copyOf(moments);
  }

  /** A finding's earlier and later edge, or its time twice. Findings with equal ones share. */
  public record Subject(String chip, long firstPs, long lastPs) {
    public static Subject of(Finding finding) {
      Finding.Interval interval = finding.interval();
      long fromPs = interval == null ? finding.timePs() : interval.fromPs();
      long toPs = interval == null ? finding.timePs() : interval.toPs();
      return new Subject(finding.chip(), Math.min(fromPs, toPs), Math.max(fromPs, toPs));
    }
  }

  /**
   * Pin masks, with the chip's own output. A pin that is not high, low or floating is X.
   *
   * @param own the pins that the chip drives; none in a trace, which cannot tell
   * @param omitted the changes from here to the next moment are left out, and the masks are 0
   */
  public record Moment(long timePs, int high, int low, int floating, int own, boolean omitted) {
    static Moment omission(long timePs) {
      return new Moment(timePs, 0, 0, 0, 0, true);
    }
  }
}
