package dev.lcdsim.kernel.systemc;

import dev.lcdsim.kernel.SimModule;
import dev.lcdsim.kernel.systemc.Exchange.TargetKind;
import dev.lcdsim.kernel.systemc.Exchange.Transfer;
import dev.lcdsim.tlm.Command;
import dev.lcdsim.tlm.GenericPayload;
import dev.lcdsim.tlm.Handshake;
import dev.lcdsim.tlm.PayloadEventQueue;
import dev.lcdsim.tlm.Phase;
import dev.lcdsim.tlm.ResponseStatus;
import dev.lcdsim.tlm.Sync;
import dev.lcdsim.tlm.TargetSocket;
import java.util.ArrayDeque;
import java.util.List;
import java.util.Queue;

/** The twin of Memory in exchange.hpp. */
final class ScriptedMemory extends SimModule {
  final TargetSocket socket = new TargetSocket(this, "socket");

  private final TargetKind kind;
  private final boolean logsEndResponse;
  private final List<String> log;
  private final byte[] bytes = new byte[Exchange.MEMORY_BYTES];
  private final PayloadEventQueue queue = new PayloadEventQueue(this, "queue", this::onPhase);
  private final Queue<GenericPayload> responses = new ArrayDeque<>();
  private boolean responding;

  ScriptedMemory(SimModule parent, TargetKind kind, boolean logsEndResponse, List<String> log) {
    super(parent, "memory");
    this.kind = kind;
    this.logsEndResponse = logsEndResponse;
    this.log = log;
    socket.onDebug(this::copy);
    if (kind == TargetKind.FOUR_PHASE) {
      socket.onNonBlocking(this::forward);
    } else {
      socket.onBlocking(this::blocking);
    }
  }

  private int copy(GenericPayload payload) {
    int offset = (int) payload.address();
    if (payload.command() == Command.WRITE) {
      System.arraycopy(payload.data(), 0, bytes, offset, payload.length());
    } else {
      System.arraycopy(bytes, offset, payload.data(), 0, payload.length());
    }
    return payload.length();
  }

  private void execute(GenericPayload payload, long delayPs) {
    log.add(Script.line(payload, "executed", now() + delayPs) + " offset " + payload.address());
    copy(payload);
    payload.setResponse(ResponseStatus.OK);
  }

  private long blocking(GenericPayload payload, long delayPs) {
    execute(payload, delayPs);
    long endPs = delayPs + Script.of(payload).transfer.latencyPs();
    if (kind == TargetKind.WAITING) {
      waitFor(endPs);
      return 0;
    }
    return endPs;
  }

  private Sync forward(GenericPayload payload, Handshake handshake) {
    long delayPs = handshake.delayPs();
    if (handshake.phase() == Phase.END_RESP) {
      queue.notifyAfter(payload, Phase.END_RESP, delayPs);
      return Sync.COMPLETED;
    }
    execute(payload, delayPs);
    Transfer transfer = Script.of(payload).transfer;
    return switch (transfer.targetStyle()) {
      case COMPLETE -> {
        handshake.set(Phase.BEGIN_REQ, delayPs + transfer.latencyPs());
        yield Sync.COMPLETED;
      }
      case RETURN_RESPONSE -> {
        responding = true;
        handshake.set(Phase.BEGIN_RESP, delayPs + transfer.latencyPs());
        yield Sync.UPDATED;
      }
      case RETURN_END_REQUEST -> {
        handshake.set(Phase.END_REQ, delayPs + transfer.acceptPs());
        queue.notifyAfter(payload, Phase.BEGIN_RESP, handshake.delayPs() + transfer.latencyPs());
        yield Sync.UPDATED;
      }
      case CALL_BOTH -> {
        queue.notifyAfter(payload, Phase.END_REQ, delayPs + transfer.acceptPs());
        yield Sync.ACCEPTED;
      }
      case CALL_RESPONSE -> {
        queue.notifyAfter(payload, Phase.BEGIN_RESP, delayPs + transfer.latencyPs());
        yield Sync.ACCEPTED;
      }
    };
  }

  private void onPhase(GenericPayload payload, Phase phase) {
    if (phase == Phase.END_REQ) {
      socket.nonBlockingTransport(payload, new Handshake().set(Phase.END_REQ, 0));
      queue.notifyAfter(payload, Phase.BEGIN_RESP, Script.of(payload).transfer.latencyPs());
    } else if (phase == Phase.BEGIN_RESP) {
      responses.add(payload);
    } else {
      if (logsEndResponse) {
        log.add(Script.line(payload, "END_RESP", now()));
      }
      responding = false;
    }
    while (!responding && !responses.isEmpty()) {
      GenericPayload next = responses.remove();
      Handshake handshake =
          new Handshake().set(Phase.BEGIN_RESP, Script.of(next).transfer.responseDelayPs());
      responding = socket.nonBlockingTransport(next, handshake) == Sync.ACCEPTED;
    }
  }
}
