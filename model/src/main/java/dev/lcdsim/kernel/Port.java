package dev.lcdsim.kernel;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A module's need for a channel, met by whoever builds the system ({@code sc_port}). It is bound
 * exactly once, before the next run call, to a channel or to a port of an enclosing module.
 *
 * @param <T> the channel's type: a signal, or any interface
 */
public final class Port<T> {
  private final String name;
  private final List<Consumer<T>> listeners = new ArrayList<>();
  private @Nullable Port<? extends T> outer;
  private @Nullable T channel;

  /** Creates a port that must be bound. */
  public Port(SimModule owner, String name) {
    this.name = owner.childName(name);
    owner.beforeRun(this::checkBound);
  }

  /** Returns the hierarchical name. */
  public String name() {
    return name;
  }

  /** Binds this port to a channel. */
  public void bind(T target) {
    checkUnbound();
    connect(target);
  }

  /** Binds this port to whatever another is, or will be, bound to. */
  public void bind(Port<? extends T> outerPort) {
    checkUnbound();
    for (Port<?> port = outerPort; port != null; port = port.outer) {
      if (port == this) {
        throw new IllegalArgumentException("port " + name + " would be bound to itself");
      }
    }
    outer = outerPort;
    outerPort.whenBound(this::connect);
  }

  /** Returns the channel. */
  public T get() {
    if (channel == null) {
      throw new IllegalStateException(unboundMessage());
    }
    return channel;
  }

  /** Names an event of the channel for static sensitivity: {@code event(Clock::posedge)}. */
  public EventFinder event(Function<? super T, Event> selector) {
    return new EventFinder(action -> whenBound(bound -> action.accept(selector.apply(bound))));
  }

  @Override
  public String toString() {
    return name;
  }

  private void whenBound(Consumer<T> listener) {
    if (channel == null) {
      listeners.add(listener);
    } else {
      listener.accept(channel);
    }
  }

  private void connect(T target) {
    channel = target;
    listeners.forEach(listener -> listener.accept(target));
    listeners.clear();
  }

  private void checkUnbound() {
    if (channel != null || outer != null) {
      throw new IllegalStateException(
          "port " + name + " is already bound to " + (outer != null ? outer : channel));
    }
  }

  private void checkBound() {
    if (channel == null) {
      throw new SimulationException(unboundMessage(), null);
    }
  }

  private String unboundMessage() {
    return outer != null ? outer.unboundMessage() : "port " + name + " is not bound";
  }
}
