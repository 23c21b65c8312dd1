package dev.lcdsim.tlm;

import dev.lcdsim.kernel.SimModule;
import org.jspecify.annotations.Nullable;

/** Where a module receives transactions. Any number of initiators may bind to it, or none. */
public final class TargetSocket {
  private final String name;
  private @Nullable BlockingTransport blocking;
  private DebugTransport debug = payload -> 0;

  /** Creates a socket with no handlers. */
  public TargetSocket(SimModule owner, String name) {
    this.name = owner.childName(name);
  }

  /** Sets the handler for blocking transport. */
  public TargetSocket onBlocking(BlockingTransport handler) {
    blocking = handler;
    return this;
  }

  /** Sets the handler for debug transport. Without one, no bytes are transferred. */
  public TargetSocket onDebug(DebugTransport handler) {
    debug = handler;
    return this;
  }

  long blockingTransport(GenericPayload payload, long delayPs) {
    if (blocking == null) {
      throw new IllegalStateException("socket " + name + " has no transport handler");
    }
    return blocking.transport(payload, delayPs);
  }

  int debugTransport(GenericPayload payload) {
    return debug.transport(payload);
  }
}
