package dev.lcdsim.glass;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * What some chips show at one time of a run.
 *
 * @param expected these are the chips of which the board expects something now; if not, those whose
 *     picture has changed
 * @param frames by the names of their chips
 */
public record Snapshot(long timePs, boolean expected, Map<String, Frame> frames) {
  public Snapshot {
    frames = Collections.unmodifiableMap(new LinkedHashMap<>(frames));
  }
}
