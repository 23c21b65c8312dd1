package dev.lcdsim.proto.client;

import dev.lcdsim.proto.v1.Open;
import dev.lcdsim.proto.v1.Opened;
import dev.lcdsim.proto.v1.SimulateRequest;

/** Sees what a bridge tells the kernel, on the stream's own thread. */
public interface StreamTap {
  /** The kernel has accepted the run. */
  default void opened(Open open, Opened opened) {}

  /** A Batch or the Finish is about to be sent. */
  default void sending(SimulateRequest request) {}
}
