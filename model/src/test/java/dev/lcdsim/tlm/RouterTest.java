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

class RouterTest {
  private final Kernel kernel = new Kernel();
  private final SimModule top = new SimModule(kernel, "top");
  private final List<String> log = new ArrayList<>();

  @AfterEach
  void closeKernel() {
    kernel.close();
  }

  private final Router router = new Router(top, "router");

  @Test
  void mapsUnsignedRangesAndRestoresTheAddress() {
    router.map(-16, 16, recorder("high")).map(0x100, 4, recorder("low"));
    InitiatorSocket cpu = initiator("cpu");
    GenericPayload last = GenericPayload.read(-1, 1);
    GenericPayload straddling = GenericPayload.read(0x103, 2);

    assertThat(cpu.blockingTransport(last, NS)).isEqualTo(2 * NS);
    cpu.blockingTransport(straddling, 0);
    cpu.blockingTransport(GenericPayload.read(0x103, 64).setStreamingWidth(1), 0);

    assertThat(log).containsExactly("high 15", "low 3");
    assertThat(last.address()).isEqualTo(-1);
    assertThat(straddling.response()).isEqualTo(ResponseStatus.ADDRESS_ERROR);
  }

  @Test
  void refusesOverlappingEmptyAndWrappingRanges() {
    router.map(0x10, 0x10, recorder("a"));

    assertThatThrownBy(() -> router.map(0, 0x11, recorder("b")))
        .hasMessage("in top.router, top.b at 0x0..0x10 overlaps top.a at 0x10..0x1F");
    assertThatThrownBy(() -> router.map(0x1F, 1, recorder("c"))).hasMessageContaining("overlaps");
    assertThatThrownBy(() -> router.map(0, 0, recorder("d"))).hasMessageContaining("cannot map");
    assertThatThrownBy(() -> router.map(-1, 2, recorder("e"))).hasMessageContaining("cannot map");
  }

  @Test
  void requestsToOneTargetWaitForEndRequestAndReturnToTheirInitiators() {
    TargetSocket slow = new TargetSocket(top, "slow");
    PayloadEventQueue replies =
        new PayloadEventQueue(
            top,
            "replies",
            (payload, phase) -> slow.nonBlockingTransport(payload, new Handshake().set(phase, 0)));
    slow.onNonBlocking(
        (payload, handshake) -> {
          replies.notifyAfter(payload, Phase.END_REQ, 10 * NS);
          replies.notifyAfter(payload, Phase.BEGIN_RESP, 25 * NS);
          return Sync.ACCEPTED;
        });
    router.map(100, 8, slow);

    initiator("a").nonBlockingTransport(GenericPayload.read(101, 1), new Handshake());
    initiator("b").nonBlockingTransport(GenericPayload.read(102, 1), new Handshake());
    kernel.run();

    assertThat(log)
        .containsExactly(
            "a END_REQ at 10",
            "b END_REQ at 20",
            "a BEGIN_RESP for 101 at 25",
            "b BEGIN_RESP for 102 at 35");
  }

  @Test
  void responsesToOneInitiatorWaitForEndResponse() {
    TargetSocket prompt =
        new TargetSocket(top, "prompt").onNonBlocking((payload, handshake) -> Sync.COMPLETED);
    router.map(0, 8, prompt);
    InitiatorSocket a = initiator("a");
    GenericPayload first = GenericPayload.read(1, 1);
    a.nonBlockingTransport(first, new Handshake());
    kernel.runFor(NS);
    a.nonBlockingTransport(GenericPayload.read(2, 1), new Handshake());
    initiator("b").nonBlockingTransport(GenericPayload.read(3, 1), new Handshake());
    kernel.runFor(NS);

    a.nonBlockingTransport(first, new Handshake().set(Phase.END_RESP, 5 * NS));
    kernel.run();

    assertThat(log)
        .containsExactly(
            "a BEGIN_RESP for 1 at 0", "b BEGIN_RESP for 3 at 1", "a BEGIN_RESP for 2 at 7");
  }

  private TargetSocket recorder(String name) {
    return new TargetSocket(top, name)
        .onBlocking(
            (payload, delayPs) -> {
              log.add(name + " " + payload.address());
              return delayPs + NS;
            });
  }

  private InitiatorSocket initiator(String name) {
    InitiatorSocket socket = new InitiatorSocket(top, name);
    socket.bind(router.input());
    return socket.onNonBlocking(
        (payload, handshake) -> {
          String address = handshake.phase() == Phase.END_REQ ? "" : " for " + payload.address();
          long atNs = (top.now() + handshake.delayPs()) / NS;
          log.add(name + " " + handshake.phase() + address + " at " + atNs);
          return Sync.ACCEPTED;
        });
  }
}
