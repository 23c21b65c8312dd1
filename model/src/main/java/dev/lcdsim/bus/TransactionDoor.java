package dev.lcdsim.bus;

import dev.lcdsim.kernel.Event;
import dev.lcdsim.rules.Checks;
import dev.lcdsim.tlm.Command;
import dev.lcdsim.tlm.GenericPayload;
import dev.lcdsim.tlm.ResponseStatus;
import dev.lcdsim.tlm.TargetSocket;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A chip's TLM target. A transaction costs one kernel event: its edges wait in a queue and are
 * played when a pin changes or it ends. One that reads must answer at once, so it runs ahead of the
 * kernel as far as its last sample.
 */
final class TransactionDoor {
  private static final int MAX_BYTES = 65_536;

  private final Pins pins;
  private final Edges edges;
  private final TargetSocket socket;
  private final Event over;
  private final List<TransactionDoor> neighbours = new ArrayList<>();
  private @Nullable Transactor transactor;
  private @Nullable Checks checks;
  private @Nullable GenericPayload reading;
  private int samplesTaken;
  private long endPs;
  private boolean inStep;

  TransactionDoor(Pins pins, Edges edges) {
    this.pins = pins;
    this.edges = edges;
    socket = new TargetSocket(pins, "socket").onBlocking(this::transport);
    over = pins.event("transactionOver");
    pins.method("finishTransaction", this::finish).sensitiveTo(over).dontInitialize();
  }

  void open(Transactor chosen) {
    transactor = chosen;
  }

  void playInStep() {
    inStep = true;
  }

  void meet(TransactionDoor other) {
    Object bus = transactor == null ? null : transactor.sharedBus();
    if (bus != null && other.transactor != null && bus.equals(other.transactor.sharedBus())) {
      neighbours.add(other);
      other.neighbours.add(this);
    }
  }

  void reportTo(Checks chipChecks) {
    checks = chipChecks;
  }

  TargetSocket socket() {
    return socket;
  }

  long endPs() {
    return endPs;
  }

  void collect(int high) {
    if (transactor != null && reading != null) {
      transactor.store(reading, samplesTaken++, high);
    }
  }

  private long transport(GenericPayload payload, long delayPs) {
    if (transactor == null) {
      payload.setResponse(ResponseStatus.COMMAND_ERROR);
      return delayPs;
    }
    payload.setResponse(vet(transactor, payload));
    if (payload.response() != ResponseStatus.OK || payload.command() == Command.IGNORE) {
      return delayPs;
    }
    transactor.prepare(payload);
    long startPs = Math.max(pins.now() + delayPs, endPs);
    play(payload, startPs);
    for (int i = 0; i < neighbours.size(); i++) {
      neighbours.get(i).play(payload, startPs);
    }
    return endPs - pins.now();
  }

  private void play(GenericPayload payload, long startPs) {
    Transactor bus = Objects.requireNonNull(transactor);
    pins.settleIdle(bus.idle(payload), bus.released());
    endPs = bus.draw(payload, startPs, edges);
    if (checks != null) {
      checks.noteTransaction(startPs, endPs);
    }
    reading = payload;
    samplesTaken = 0;
    while (edges.samplesLeft() > 0) {
      pins.playNext();
    }
    reading = null;
    awaitEnd();
  }

  private static ResponseStatus vet(Transactor bus, GenericPayload payload) {
    boolean forI2c =
        payload.extension(I2cTiming.class) != null || payload.extension(I2cAcks.class) != null;
    if (forI2c && !(bus instanceof I2cTransactor)) {
      return ResponseStatus.COMMAND_ERROR;
    }
    if (payload.byteEnables() != null) {
      return ResponseStatus.BYTE_ENABLE_ERROR;
    }
    if (payload.length() < bus.leastBytes()
        || payload.length() > Math.min(MAX_BYTES, payload.data().length)) {
      return ResponseStatus.BURST_ERROR;
    }
    return bus.vet(payload);
  }

  private void finish() {
    pins.playBefore(pins.now());
    if (!edges.isEmpty()) {
      awaitEnd();
    }
  }

  // Just past the end, so that whatever else happens at that very time happens together with it.
  private void awaitEnd() {
    long duePs = inStep && !edges.isEmpty() ? Math.max(edges.timePs(), pins.now()) : endPs;
    over.notifyAfter(duePs + 1 - pins.now());
  }
}
