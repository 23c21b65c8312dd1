package dev.lcdsim.tlm;

import dev.lcdsim.kernel.SimModule;
import java.util.function.ObjLongConsumer;

/** Plays the initiator's side of the base protocol for a router or a blocking caller. */
final class Requester {
  private final TargetSocket target;
  private final ObjLongConsumer<GenericPayload> onEndRequest;
  private final ObjLongConsumer<GenericPayload> onResponse;
  private final Handshake handshake = new Handshake();
  private final ExclusionGate gate;
  private final ReturnPath returnPath;

  /** The listeners get each payload with the delay after which its phase takes effect. */
  Requester(
      SimModule owner,
      TargetSocket target,
      ObjLongConsumer<GenericPayload> onEndRequest,
      ObjLongConsumer<GenericPayload> onResponse) {
    this.target = target;
    this.onEndRequest = onEndRequest;
    this.onResponse = onResponse;
    gate = new ExclusionGate(owner, "requests", this::beginRequest);
    returnPath = new ReturnPath(owner, this::backward);
  }

  void request(GenericPayload payload, long delayPs) {
    gate.offer(payload, delayPs);
  }

  private void beginRequest(GenericPayload payload) {
    Sync answer = target.forward(returnPath, payload, handshake.set(Phase.BEGIN_REQ, 0));
    if (answer == Sync.ACCEPTED) {
      return;
    }
    gate.release(payload, handshake.delayPs());
    if (answer == Sync.UPDATED && handshake.phase() == Phase.END_REQ) {
      onEndRequest.accept(payload, handshake.delayPs());
      return;
    }
    if (answer == Sync.UPDATED) {
      target.forward(returnPath, payload, handshake.set(Phase.END_RESP, handshake.delayPs()));
    }
    onResponse.accept(payload, handshake.delayPs());
  }

  private Sync backward(GenericPayload payload, Handshake received) {
    gate.release(payload, received.delayPs());
    if (received.phase() == Phase.END_REQ) {
      onEndRequest.accept(payload, received.delayPs());
      return Sync.ACCEPTED;
    }
    onResponse.accept(payload, received.delayPs());
    return Sync.COMPLETED;
  }
}
