package dev.lcdsim.tlm;

/** A target's handler for access with no delay and no side effect ({@code transport_dbg}). */
@FunctionalInterface
public interface DebugTransport {
  /** Reads or writes, and returns how many bytes it transferred. */
  int transport(GenericPayload payload);
}
