package dev.lcdsim.tlm;

import dev.lcdsim.kernel.SimModule;
import java.util.Arrays;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * Passes each transaction to the target that is mapped at its address, in no simulated time. The
 * target sees an offset from its base; the initiator gets its own address back with the response. A
 * transaction that does not lie within one range gets {@link ResponseStatus#ADDRESS_ERROR}.
 *
 * <p>Four-phase requests queue for each target, and responses for each initiator.
 */
public final class Router extends SimModule {
  private final class Route {
    final long base;
    final long lastOffset;
    final TargetSocket target;
    private @Nullable Requester requester;

    Route(long base, long lastOffset, TargetSocket target) {
      this.base = base;
      this.lastOffset = lastOffset;
      this.target = target;
    }

    boolean contains(long address) {
      return Long.compareUnsigned(address - base, lastOffset) <= 0;
    }

    /** Returns how many of the bytes that start at an address in this range lie in it. */
    int bytesWithin(long address, int length) {
      long following = lastOffset - (address - base);
      return Long.compareUnsigned(following, length) < 0 ? (int) following + 1 : length;
    }

    Requester requester() {
      if (requester == null) {
        SimModule module = new SimModule(Router.this, hex(base));
        requester = new Requester(module, target, Router.this::endRequest, this::respond);
      }
      return requester;
    }

    private void respond(GenericPayload payload, long delayPs) {
      input.queueResponse(payload.setAddress(payload.address() + base), delayPs);
    }

    @Override
    public String toString() {
      return target + " at " + hex(base) + ".." + hex(base + lastOffset);
    }
  }

  private final TargetSocket input;
  private final Handshake backward = new Handshake();

  /** Sorted by base. */
  private Route[] routes = {};

  /** Creates a router with nothing mapped. */
  public Router(SimModule parent, String name) {
    super(parent, name);
    input = new TargetSocket(this, "input");
    input.onBlocking(this::blocking).onNonBlocking(this::nonBlocking).onDebug(this::debug);
  }

  /** Returns the socket to which the initiators bind. */
  public TargetSocket input() {
    return input;
  }

  /** Maps {@code size} bytes from {@code base}, both unsigned, to a target. */
  public Router map(long base, long size, TargetSocket target) {
    if (size == 0 || Long.compareUnsigned(base + size - 1, base) < 0) {
      throw new IllegalArgumentException(
          name() + " cannot map " + hex(size) + " bytes at " + hex(base) + " to " + target);
    }
    Route added = new Route(base, size - 1, target);
    for (Route route : routes) {
      if (route.contains(base) || added.contains(route.base)) {
        throw new IllegalArgumentException("in " + name() + ", " + added + " overlaps " + route);
      }
    }
    routes = Arrays.copyOf(routes, routes.length + 1);
    routes[routes.length - 1] = added;
    Arrays.sort(routes, (a, b) -> Long.compareUnsigned(a.base, b.base));
    return this;
  }

  private long blocking(GenericPayload payload, long delayPs) {
    Route route = decode(payload);
    if (route == null) {
      return delayPs;
    }
    long address = payload.address();
    try {
      return route.target.blockingTransport(payload.setAddress(address - route.base), delayPs);
    } finally {
      payload.setAddress(address);
    }
  }

  private Sync nonBlocking(GenericPayload payload, Handshake handshake) {
    if (handshake.phase() != Phase.BEGIN_REQ) {
      throw input.violation(handshake.phase(), payload, "its response has not begun");
    }
    Route route = decode(payload);
    if (route == null) {
      input.queueResponse(payload, handshake.delayPs());
    } else {
      payload.setAddress(payload.address() - route.base);
      route.requester().request(payload, handshake.delayPs());
    }
    return Sync.ACCEPTED;
  }

  private void endRequest(GenericPayload payload, long delayPs) {
    input.nonBlockingTransport(payload, backward.set(Phase.END_REQ, delayPs));
  }

  /** A debug access that runs off the end of a range is cut short there. */
  private int debug(GenericPayload payload) {
    long address = payload.address();
    int length = payload.length();
    Route route = routeAt(address);
    if (route == null) {
      return 0;
    }
    try {
      payload.setAddress(address - route.base).setLength(route.bytesWithin(address, length));
      return route.target.debugTransport(payload);
    } finally {
      payload.setAddress(address).setLength(length);
    }
  }

  /** Returns the route that holds the whole transaction, or sets the error and returns null. */
  private @Nullable Route decode(GenericPayload payload) {
    int width = payload.streamingWidth();
    int span = width == 0 ? payload.length() : Math.min(width, payload.length());
    Route route = routeAt(payload.address());
    if (route == null || route.bytesWithin(payload.address(), span) < span) {
      payload.setResponse(ResponseStatus.ADDRESS_ERROR);
      return null;
    }
    return route;
  }

  private @Nullable Route routeAt(long address) {
    int low = 0;
    int high = routes.length - 1;
    while (low <= high) {
      int middle = (low + high) >>> 1;
      Route route = routes[middle];
      if (route.contains(address)) {
        return route;
      }
      if (Long.compareUnsigned(address, route.base) < 0) {
        high = middle - 1;
      } else {
        low = middle + 1;
      }
    }
    return null;
  }

  private static String hex(long value) {
    return String.format(Locale.ROOT, "0x%X", value);
  }
}
