package dev.lcdsim.tlm;

import dev.lcdsim.kernel.Port;
import dev.lcdsim.kernel.SimModule;
import org.jspecify.annotations.Nullable;

/**
 * Where a module sends transactions ({@code simple_initiator_socket}). It must be bound before the
 * next run call.
 */
public final class InitiatorSocket {
  private final Port<TargetSocket> port;
  private final ReturnPath returnPath;
  private @Nullable NonBlockingTransport backward;

  /** Creates an unbound socket. */
  public InitiatorSocket(SimModule owner, String name) {
    port = new Port<>(owner, name);
    returnPath = new ReturnPath(new SimModule(owner, name), this::receive);
  }

  /** Returns the hierarchical name. */
  public String name() {
    return port.name();
  }

  /** Binds this socket to its one target. */
  public void bind(TargetSocket target) {
    port.bind(target);
  }

  /** Binds this socket to whatever a socket of an enclosing module is, or will be, bound to. */
  public void bind(InitiatorSocket outer) {
    port.bind(outer.port);
  }

  /** Sets the handler for END_REQ and BEGIN_RESP. */
  public InitiatorSocket onNonBlocking(NonBlockingTransport handler) {
    backward = handler;
    return this;
  }

  /** Sends a transaction that begins {@code delayPs} from now; returns when, from now, it ends. */
  public long blockingTransport(GenericPayload payload, long delayPs) {
    return port.get().blockingTransport(payload, delayPs);
  }

  /** Sends BEGIN_REQ or END_RESP to the target. */
  public Sync nonBlockingTransport(GenericPayload payload, Handshake handshake) {
    return port.get().forward(returnPath, payload, handshake);
  }

  /** Reads or writes with no delay and no side effect; returns the bytes transferred. */
  public int debugTransport(GenericPayload payload) {
    return port.get().debugTransport(payload);
  }

  @Override
  public String toString() {
    return name();
  }

  private Sync receive(GenericPayload payload, Handshake handshake) {
    if (backward == null) {
      throw new IllegalStateException(
          "socket " + name() + " has no handler for " + handshake.phase() + "; call onNonBlocking");
    }
    return backward.transport(payload, handshake);
  }
}
