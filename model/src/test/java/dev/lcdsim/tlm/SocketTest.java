package dev.lcdsim.tlm;

import static dev.lcdsim.kernel.Time.NS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lcdsim.kernel.Kernel;
import dev.lcdsim.kernel.SimModule;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class SocketTest {
  private record Tag(int value) implements Extension {}

  private record Other() implements Extension {}

  private final Kernel kernel = new Kernel();
  private final SimModule top = new SimModule(kernel, "top");
  private final List<String> log = new ArrayList<>();

  @AfterEach
  void closeKernel() {
    kernel.close();
  }

  private final InitiatorSocket initiator = new InitiatorSocket(top, "out");
  private final TargetSocket target = new TargetSocket(top, "in");
  private final GenericPayload payload = GenericPayload.write(0, (byte) 1, (byte) 2, (byte) 3);

  @Test
  void anInnerSocketReachesTheTargetOfAnOuterOne() {
    InitiatorSocket inner = new InitiatorSocket(new SimModule(top, "core"), "out");
    inner.bind(initiator);
    assertThatThrownBy(kernel::run).hasMessage("port top.out is not bound");
    initiator.bind(target.onDebug(GenericPayload::length));

    assertThat(inner.debugTransport(payload)).isEqualTo(3);
  }

  @Test
  void aTargetWithoutHandlersSaysSo() {
    initiator.bind(target);

    assertThat(initiator.debugTransport(payload)).isZero();
    assertThatThrownBy(() -> initiator.blockingTransport(payload, 0))
        .hasMessage("socket top.in has no transport handler");
  }

  @Test
  void protocolErrorsNameTheSocketAndThePhase() {
    initiator.bind(target.onNonBlocking((sent, handshake) -> Sync.ACCEPTED));
    Handshake handshake = new Handshake();

    assertThatThrownBy(() -> initiator.blockingTransport(payload, 0))
        .hasMessageContaining("needs a thread process");
    assertThatThrownBy(() -> target.nonBlockingTransport(payload, handshake.set(Phase.END_REQ, 0)))
        .hasMessageContainingAll("top.in", "END_REQ", "not in progress");
    assertThatThrownBy(() -> initiator.nonBlockingTransport(payload, handshake))
        .hasMessageContaining("only a target sends");
    initiator.nonBlockingTransport(payload, handshake.set(Phase.BEGIN_REQ, 0));
    assertThatThrownBy(() -> initiator.nonBlockingTransport(payload, handshake))
        .hasMessageContaining("has not ended");
    assertThatThrownBy(() -> target.nonBlockingTransport(payload, handshake.set(Phase.END_REQ, 0)))
        .hasMessageContaining("top.out has no handler for END_REQ");
  }

  @Test
  void blockingCallersQueueForAFourPhaseTargetAndReuseTheirPayloads() {
    target.onNonBlocking(
        (sent, handshake) -> {
          handshake.set(Phase.BEGIN_REQ, 10 * NS);
          return Sync.COMPLETED;
        });
    initiator.bind(target);
    for (String name : List.of("a", "b")) {
      top.thread(
          name,
          () -> {
            GenericPayload own = GenericPayload.read(0, 1);
            for (int i = 0; i < 2; i++) {
              initiator.blockingTransport(own, 0);
              log.add(name + top.now() / NS);
            }
          });
    }

    kernel.run();

    assertThat(log).containsExactly("a10", "b20", "a30", "b40");
  }

  @Test
  void aPayloadHoldsOneExtensionOfEachClass() {
    payload.setExtension(new Tag(1)).setExtension(new Other()).setExtension(new Tag(2));
    assertThat(payload.extension(Tag.class)).isEqualTo(new Tag(2));

    payload.clearExtension(Tag.class);
    assertThat(payload.extension(Tag.class)).isNull();
    assertThat(payload.extension(Other.class)).isNotNull();
  }

  @Test
  void byteEnablesRepeatAndLengthsMustFit() {
    payload.setByteEnables(new byte[] {GenericPayload.BYTE_DISABLED, GenericPayload.BYTE_ENABLED});

    assertThat(payload.isByteEnabled(1)).isTrue();
    assertThat(payload.isByteEnabled(2)).isFalse();
    assertThatThrownBy(() -> payload.setLength(4)).hasMessageContaining("buffer of 3 bytes");
  }
}
