package dev.lcdsim.tlm;

import static java.util.Objects.requireNonNull;

import dev.lcdsim.kernel.Event;
import dev.lcdsim.kernel.SimModule;
import java.util.ArrayDeque;
import java.util.IdentityHashMap;
import java.util.Queue;

/** Serves blocking calls, from thread processes, on a target that knows only the four phases. */
final class BlockingAdapter implements BlockingTransport {
  private final SimModule module;
  private final Requester requester;
  private final IdentityHashMap<GenericPayload, Event> callers = new IdentityHashMap<>();
  private final Queue<Event> spareEvents = new ArrayDeque<>();

  BlockingAdapter(SimModule module, TargetSocket target) {
    this.module = module;
    requester = new Requester(module, target, (payload, delayPs) -> {}, this::wakeCaller);
  }

  @Override
  public long transport(GenericPayload payload, long delayPs) {
    if (!module.canWait()) {
      throw new IllegalStateException(
          "socket " + module + " is non-blocking, so a blocking call needs a thread process");
    }
    Event responded = spareEvents.isEmpty() ? module.event("responded") : spareEvents.remove();
    requester.request(payload, delayPs);
    callers.put(payload, responded);
    module.waitFor(responded);
    spareEvents.add(responded);
    return 0;
  }

  private void wakeCaller(GenericPayload payload, long delayPs) {
    requireNonNull(callers.remove(payload)).notifyAfter(delayPs);
  }
}
