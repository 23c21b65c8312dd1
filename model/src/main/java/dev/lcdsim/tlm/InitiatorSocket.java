package dev.lcdsim.tlm;

import dev.lcdsim.kernel.Port;
import dev.lcdsim.kernel.SimModule;

/** Where a module sends transactions. It must be bound before the next run call. */
public final class InitiatorSocket {
  private final Port<TargetSocket> port;

  /** Creates an unbound socket. */
  public InitiatorSocket(SimModule owner, String name) {
    port = new Port<>(owner, name);
  }

  /** Binds this socket to its one target. */
  public void bind(TargetSocket target) {
    port.bind(target);
  }

  /** Sends a transaction that begins {@code delayPs} from now; returns when, from now, it ends. */
  public long blockingTransport(GenericPayload payload, long delayPs) {
    return port.get().blockingTransport(payload, delayPs);
  }

  /** Reads or writes with no delay and no side effect; returns the bytes transferred. */
  public int debugTransport(GenericPayload payload) {
    return port.get().debugTransport(payload);
  }
}
