package dev.lcdsim.server;

import dev.lcdsim.tlm.Extension;

/** One thing that an MCU does. */
sealed interface Step {
  long timePs();

  record Change(long timePs, int signal, long value, long unknown) implements Step {
    Change(long timePs, int signal, long value) {
      this(timePs, signal, value, 0);
    }
  }

  record Latch(long timePs, int signal, long bits) implements Step {}

  record Transfer(long timePs, int address, byte[] data, boolean read, Extension timing)
      implements Step {}

  /** Collects the read data, and looks at the display. */
  record Look(long timePs) implements Step {}
}
