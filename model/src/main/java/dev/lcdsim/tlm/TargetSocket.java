package dev.lcdsim.tlm;

import dev.lcdsim.kernel.SimModule;
import java.util.IdentityHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Where a module receives transactions ({@code simple_target_socket}). Any number of initiators may
 * bind to it, or none. With a handler for only one of blocking and non-blocking transport, it
 * converts calls of the other kind.
 */
public final class TargetSocket {
  private final SimModule module;
  private final IdentityHashMap<GenericPayload, ReturnPath> inProgress = new IdentityHashMap<>();
  private @Nullable BlockingTransport blocking;
  private @Nullable NonBlockingTransport nonBlocking;
  private DebugTransport debug = payload -> 0;

  /** Creates a socket with no handlers. */
  public TargetSocket(SimModule owner, String name) {
    module = new SimModule(owner, name);
  }

  /** Returns the hierarchical name. */
  public String name() {
    return module.name();
  }

  /** Sets the handler for blocking transport. */
  public TargetSocket onBlocking(BlockingTransport handler) {
    blocking = handler;
    return this;
  }

  /** Sets the handler for BEGIN_REQ and END_RESP. */
  public TargetSocket onNonBlocking(NonBlockingTransport handler) {
    nonBlocking = handler;
    return this;
  }

  /** Sets the handler for debug transport. Without one, no bytes are transferred. */
  public TargetSocket onDebug(DebugTransport handler) {
    debug = handler;
    return this;
  }

  /** Sends END_REQ or BEGIN_RESP back to the initiator that sent this payload. */
  public Sync nonBlockingTransport(GenericPayload payload, Handshake handshake) {
    Phase phase = handshake.phase();
    if (phase != Phase.END_REQ && phase != Phase.BEGIN_RESP) {
      throw violation(phase, payload, "only an initiator sends that phase");
    }
    Sync answer = returnPath(phase, payload).initiator.transport(payload, handshake);
    if (handshake.endsTransaction(answer)) {
      inProgress.remove(payload);
    }
    return answer;
  }

  @Override
  public String toString() {
    return name();
  }

  long blockingTransport(GenericPayload payload, long delayPs) {
    if (blocking == null) {
      checkHasHandler();
      blocking = new BlockingAdapter(module, this);
    }
    return blocking.transport(payload, delayPs);
  }

  int debugTransport(GenericPayload payload) {
    return debug.transport(payload);
  }

  Sync forward(ReturnPath from, GenericPayload payload, Handshake handshake) {
    if (nonBlocking == null) {
      checkHasHandler();
      nonBlocking = new NonBlockingAdapter(module, this);
    }
    return switch (handshake.phase()) {
      case BEGIN_REQ -> beginRequest(nonBlocking, from, payload, handshake);
      case END_RESP -> endResponse(nonBlocking, payload, handshake);
      case END_REQ, BEGIN_RESP ->
          throw violation(handshake.phase(), payload, "only a target sends that phase");
    };
  }

  /** Takes the response phases off the handler's hands, observing the exclusion rule. */
  void queueResponse(GenericPayload payload, long delayPs) {
    returnPath(Phase.BEGIN_RESP, payload).queueResponse(this, payload, delayPs);
  }

  private Sync beginRequest(
      NonBlockingTransport handler, ReturnPath from, GenericPayload payload, Handshake handshake) {
    if (inProgress.containsKey(payload)) {
      throw violation(Phase.BEGIN_REQ, payload, "its last transaction has not ended");
    }
    inProgress.put(payload, from);
    Sync answer = handler.transport(payload, handshake);
    if (answer == Sync.COMPLETED) {
      inProgress.remove(payload);
    }
    return answer;
  }

  private Sync endResponse(
      NonBlockingTransport handler, GenericPayload payload, Handshake handshake) {
    if (returnPath(Phase.END_RESP, payload).endQueuedResponse(payload, handshake.delayPs())) {
      inProgress.remove(payload);
      return Sync.COMPLETED;
    }
    Sync answer = handler.transport(payload, handshake);
    inProgress.remove(payload);
    return answer;
  }

  private ReturnPath returnPath(Phase phase, GenericPayload payload) {
    ReturnPath path = inProgress.get(payload);
    if (path == null) {
      throw violation(phase, payload, "that transaction is not in progress");
    }
    return path;
  }

  private void checkHasHandler() {
    if (blocking == null && nonBlocking == null) {
      throw new IllegalStateException("socket " + name() + " has no transport handler");
    }
  }

  IllegalStateException violation(Phase phase, GenericPayload payload, String reason) {
    return new IllegalStateException(
        "socket " + name() + " cannot carry " + phase + " for " + payload + ": " + reason);
  }
}
