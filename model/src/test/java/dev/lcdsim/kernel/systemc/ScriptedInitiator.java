package dev.lcdsim.kernel.systemc;

import dev.lcdsim.kernel.Event;
import dev.lcdsim.kernel.SimModule;
import dev.lcdsim.kernel.systemc.Exchange.EndStyle;
import dev.lcdsim.kernel.systemc.Exchange.InitiatorSpec;
import dev.lcdsim.kernel.systemc.Exchange.Transfer;
import dev.lcdsim.tlm.Command;
import dev.lcdsim.tlm.GenericPayload;
import dev.lcdsim.tlm.Handshake;
import dev.lcdsim.tlm.InitiatorSocket;
import dev.lcdsim.tlm.PayloadEventQueue;
import dev.lcdsim.tlm.Phase;
import dev.lcdsim.tlm.QuantumKeeper;
import dev.lcdsim.tlm.Sync;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The twin of Initiator in exchange.hpp. */
final class ScriptedInitiator extends SimModule {
  final InitiatorSocket socket = new InitiatorSocket(this, "socket").onNonBlocking(this::backward);

  private final InitiatorSpec spec;
  private final QuantumKeeper keeper;
  private final List<String> log;
  private final PayloadEventQueue queue = new PayloadEventQueue(this, "queue", this::onPhase);
  private final Event progress = event("progress");
  private @Nullable GenericPayload requesting;
  private int outstanding;

  ScriptedInitiator(SimModule parent, InitiatorSpec spec, long quantumPs, List<String> log) {
    super(parent, "initiator");
    this.spec = spec;
    this.log = log;
    keeper = new QuantumKeeper(this, quantumPs);
    thread("run", () -> spec.transfers().forEach(this::send));
  }

  private void send(Transfer transfer) {
    GenericPayload payload = GenericPayload.read(transfer.address(), transfer.length());
    payload.setExtension(new Script(transfer));
    if (transfer.write()) {
      payload.setCommand(Command.WRITE);
      for (int i = 0; i < transfer.length(); i++) {
        payload.data()[i] = (byte) (transfer.id() + i);
      }
    }
    if (transfer.debug()) {
      log.add(Script.line(payload, "debug", now()) + " count " + socket.debugTransport(payload));
      logResult(payload, "debugged", 0);
    } else if (spec.fourPhase()) {
      sendInPhases(payload, transfer);
    } else {
      sendBlocking(payload, transfer);
    }
  }

  private void sendBlocking(GenericPayload payload, Transfer transfer) {
    keeper.advance(transfer.gapPs());
    long delayPs = socket.blockingTransport(payload, keeper.localTimePs());
    logResult(payload, "returned", delayPs);
    keeper.setAndSync(delayPs);
    log.add(Script.line(payload, "kept", now()) + " ahead " + keeper.localTimePs());
  }

  private void sendInPhases(GenericPayload payload, Transfer transfer) {
    waitFor(transfer.gapPs());
    requesting = payload;
    outstanding++;
    Handshake handshake = new Handshake().set(Phase.BEGIN_REQ, transfer.requestDelayPs());
    Sync answer = socket.nonBlockingTransport(payload, handshake);
    if (answer == Sync.COMPLETED) {
      Script.of(payload).ended = true;
      queue.notifyAfter(payload, Phase.BEGIN_RESP, handshake.delayPs());
    } else if (answer == Sync.UPDATED) {
      queue.notifyAfter(payload, handshake.phase(), handshake.delayPs());
    }
    while (requesting != null || (!spec.pipelined() && outstanding > 0)) {
      waitFor(progress);
    }
  }

  private Sync backward(GenericPayload payload, Handshake handshake) {
    queue.notifyAfter(payload, handshake.phase(), handshake.delayPs());
    Script script = Script.of(payload);
    if (handshake.phase() == Phase.END_REQ || script.transfer.endStyle() == EndStyle.CALL) {
      return Sync.ACCEPTED;
    }
    script.ended = true;
    handshake.set(Phase.END_RESP, handshake.delayPs());
    return script.transfer.endStyle() == EndStyle.UPDATE ? Sync.UPDATED : Sync.COMPLETED;
  }

  private void onPhase(GenericPayload payload, Phase phase) {
    Script script = Script.of(payload);
    if (requesting == payload) {
      requesting = null;
    }
    if (phase == Phase.END_REQ) {
      log.add(Script.line(payload, "END_REQ", now()));
    } else if (phase == Phase.BEGIN_RESP) {
      logResult(payload, "BEGIN_RESP", 0);
      queue.notifyAfter(payload, Phase.END_RESP, script.transfer.holdPs());
    } else {
      if (!script.ended) {
        socket.nonBlockingTransport(payload, new Handshake().set(Phase.END_RESP, 0));
      }
      outstanding--;
    }
    progress.notifyDelta();
  }

  private void logResult(GenericPayload payload, String what, long delayPs) {
    StringBuilder line = new StringBuilder(Script.line(payload, what, now() + delayPs));
    line.append(" TLM_").append(payload.response()).append("_RESPONSE");
    for (byte value : payload.data()) {
      line.append(' ').append(Byte.toUnsignedInt(value));
    }
    log.add(line.toString());
  }
}
