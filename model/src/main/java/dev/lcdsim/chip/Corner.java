package dev.lcdsim.chip;

import dev.lcdsim.input.Suggestions;
import java.util.Locale;

/** Where in its datasheet range a chip's oscillator runs. */
public enum Corner {
  SLOW,
  TYPICAL,
  FAST;

  /** The corner with a label, in any case. */
  public static Corner named(String label) {
    for (Corner corner : values()) {
      if (corner.label().equalsIgnoreCase(label.strip())) {
        return corner;
      }
    }
    throw new IllegalArgumentException(Suggestions.quote(label) + " is not slow, typical or fast");
  }

  /** As a board names it. */
  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Picks this corner's figure. */
  public double of(double slow, double typical, double fast) {
    return switch (this) {
      case SLOW -> slow;
      case TYPICAL -> typical;
      case FAST -> fast;
    };
  }
}
