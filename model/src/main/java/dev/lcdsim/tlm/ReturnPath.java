package dev.lcdsim.tlm;

import dev.lcdsim.kernel.SimModule;
import org.jspecify.annotations.Nullable;

/** The way back from a target socket to one of its initiators. */
final class ReturnPath {
  final NonBlockingTransport initiator;

  private final SimModule owner;
  private final Handshake handshake = new Handshake();
  private @Nullable ExclusionGate responses;

  ReturnPath(SimModule owner, NonBlockingTransport initiator) {
    this.owner = owner;
    this.initiator = initiator;
  }

  /** Sends BEGIN_RESP after a delay, once every earlier response on this path has ended. */
  void queueResponse(TargetSocket from, GenericPayload payload, long delayPs) {
    if (responses == null) {
      responses = newGate(from);
    }
    responses.offer(payload, delayPs);
  }

  /** Ends a response if it was one from {@link #queueResponse}, and says whether it was. */
  boolean endQueuedResponse(GenericPayload payload, long delayPs) {
    return responses != null && responses.release(payload, delayPs);
  }

  private ExclusionGate newGate(TargetSocket from) {
    return new ExclusionGate(owner, "responses", payload -> beginResponse(from, payload));
  }

  private void beginResponse(TargetSocket from, GenericPayload payload) {
    Sync answer = from.nonBlockingTransport(payload, handshake.set(Phase.BEGIN_RESP, 0));
    if (handshake.endsTransaction(answer)) {
      endQueuedResponse(payload, handshake.delayPs());
    }
  }
}
