package dev.lcdsim.glass;

import java.util.Collections;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** One character of a segment glass, with the dot that drives each segment that it has. */
public record Digit(Map<Segment, Dot> dots) {
  public Digit {
    dots = Collections.unmodifiableMap(new EnumMap<>(dots));
  }

  SegmentFont font() {
    return dots.keySet().stream().anyMatch(Segment::needsFourteen)
        ? SegmentFont.FOURTEEN
        : SegmentFont.SEVEN;
  }

  /** Its character, then its point and its colon if they are on. */
  String read(List<String> pixels) {
    Set<Segment> bars = EnumSet.noneOf(Segment.class);
    StringBuilder marks = new StringBuilder();
    boolean unknown = false;
    for (Map.Entry<Segment, Dot> entry : dots.entrySet()) {
      char state = entry.getValue().in(pixels);
      if (state == Frame.OFF) {
        continue;
      }
      if (entry.getKey().isBar()) {
        bars.add(entry.getKey());
        unknown |= state == Frame.UNKNOWN;
      } else if (state == Frame.UNKNOWN) {
        marks.append(Frame.UNKNOWN);
      } else {
        marks.append(entry.getKey() == Segment.DP ? '.' : ':');
      }
    }
    return (unknown ? Frame.UNKNOWN : font().read(bars)) + marks.toString();
  }
}
