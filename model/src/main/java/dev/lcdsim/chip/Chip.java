package dev.lcdsim.chip;

import dev.lcdsim.glass.Frame;

/** A chip in a running simulation. It hears its pins through the decoders that it attaches. */
public interface Chip {

  /** What the glass shows at a time not before the chip's last access. Changes nothing. */
  Frame frame(long timePs);

  /** Judges what can only be judged once the run is over. */
  default void finish(long timePs) {}
}
