package dev.lcdsim.chip;

import dev.lcdsim.glass.Frame;
import java.util.Locale;

/** A chip in a running simulation. It hears its pins through the decoders that it attaches. */
public interface Chip {

  /** What the glass shows at a time not before the chip's last access. Changes nothing. */
  Frame frame(long timePs);

  /** Whether its dots now change with time alone. A history of its frames then never rests. */
  default boolean isBlinking() {
    return false;
  }

  /** Completes "raise the drive voltage by 20 %, " with how to multiply it by a factor. */
  default String adviseDrive(double factor, long timePs) {
    return String.format(Locale.ROOT, "to about %.1f V", frame(timePs).vlcd() * factor);
  }

  /** Judges what can only be judged once the run is over. */
  default void finish(long timePs) {}
}
