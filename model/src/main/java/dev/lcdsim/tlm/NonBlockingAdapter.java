package dev.lcdsim.tlm;

import dev.lcdsim.kernel.Event;
import dev.lcdsim.kernel.SimModule;
import java.util.ArrayDeque;
import java.util.Queue;

/**
 * Serves four-phase requests on a target that has only a blocking handler. That handler may wait,
 * so each request in progress has a thread process, from a pool.
 */
final class NonBlockingAdapter implements NonBlockingTransport {
  private final class Worker {
    private final Event start = module.event("start");
    private GenericPayload payload;

    Worker(GenericPayload first) {
      payload = first;
      module.thread("worker", this::serve).sensitiveTo(start).dontInitialize();
    }

    private void serve() {
      while (true) {
        target.queueResponse(payload, target.blockingTransport(payload, 0));
        idle.add(this);
        module.waitFor();
      }
    }
  }

  private final SimModule module;
  private final TargetSocket target;
  private final Queue<Worker> idle = new ArrayDeque<>();

  NonBlockingAdapter(SimModule module, TargetSocket target) {
    this.module = module;
    this.target = target;
  }

  @Override
  public Sync transport(GenericPayload payload, Handshake handshake) {
    if (handshake.phase() != Phase.BEGIN_REQ) {
      throw target.violation(handshake.phase(), payload, "its response has not begun");
    }
    Worker worker = idle.isEmpty() ? new Worker(payload) : idle.remove();
    worker.payload = payload;
    worker.start.notifyAfter(handshake.delayPs());
    return Sync.ACCEPTED;
  }
}
