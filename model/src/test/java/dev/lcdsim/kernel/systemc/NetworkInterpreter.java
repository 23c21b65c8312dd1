package dev.lcdsim.kernel.systemc;

import static dev.lcdsim.kernel.systemc.Network.GRID_PS;
import static dev.lcdsim.kernel.systemc.Network.NO_TIMEOUT;

import dev.lcdsim.kernel.BooleanSignal;
import dev.lcdsim.kernel.Clock;
import dev.lcdsim.kernel.Event;
import dev.lcdsim.kernel.EventList;
import dev.lcdsim.kernel.IntSignal;
import dev.lcdsim.kernel.Kernel;
import dev.lcdsim.kernel.Logic;
import dev.lcdsim.kernel.LongSignal;
import dev.lcdsim.kernel.MethodProcess;
import dev.lcdsim.kernel.ResolvedSignal;
import dev.lcdsim.kernel.Signal;
import dev.lcdsim.kernel.SignalBase;
import dev.lcdsim.kernel.SimModule;
import dev.lcdsim.kernel.ThreadProcess;
import dev.lcdsim.kernel.systemc.Network.Action;
import dev.lcdsim.kernel.systemc.Network.Poke;
import dev.lcdsim.kernel.systemc.Network.ProcessSpec;
import dev.lcdsim.kernel.systemc.Network.Step;
import dev.lcdsim.kernel.systemc.Network.Wait;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.LongSupplier;
import java.util.function.ObjLongConsumer;

/** Runs a {@link Network} on our kernel, logging as network.hpp does on SystemC. */
final class NetworkInterpreter extends SimModule {
  private static final int CALLER = -1;

  /** {@code write} takes the id of the writing process, and the value. */
  private record Probe(SignalBase signal, LongSupplier read, ObjLongConsumer<Integer> write) {}

  private final class Runner {
    private final int id;
    private final ProcessSpec spec;
    private boolean logsTimeout;
    private int runs;
    private long lastTimePs = -1;
    private int runsAtThisTime;

    Runner(int id) {
      this.id = id;
      spec = network.processes().get(id);
      Event[] sensitivity = eventsOf(spec.sensitivity());
      if (spec.thread()) {
        ThreadProcess process = thread("process" + id, this::live).sensitiveTo(sensitivity);
        if (!spec.initialize()) {
          process.dontInitialize();
        }
      } else {
        MethodProcess process = method("process" + id, this::activate).sensitiveTo(sensitivity);
        if (!spec.initialize()) {
          process.dontInitialize();
        }
      }
    }

    private void live() {
      while (runs < spec.lifetime()) {
        activate();
      }
    }

    private void activate() {
      int index = runs++ % spec.steps().size();
      Step step = spec.steps().get(index);
      log(id, index, logsTimeout);
      runsAtThisTime = lastTimePs == now() ? runsAtThisTime + 1 : 1;
      lastTimePs = now();
      boolean active = runsAtThisTime <= Network.ACTIVE_RUNS_PER_TIME;
      if (!spec.thread()) {
        triggerOn(step.overridden(), step.overridden().timeoutPs());
      }
      if (active) {
        step.actions().forEach(action -> perform(id, action));
      }
      Wait then = step.then();
      logsTimeout =
          !then.events().isEmpty() && then.timeoutPs() % GRID_PS == Network.TIE_FREE_RESIDUE;
      long timeoutPs = then.timeoutPs() == 0 && !active ? GRID_PS : then.timeoutPs();
      if (spec.thread()) {
        waitOn(then, timeoutPs);
      } else {
        triggerOn(then, timeoutPs);
      }
    }
  }

  private final Network network;
  private final List<Event> events = new ArrayList<>();
  private final List<Probe> probes = new ArrayList<>();
  private final Set<Integer> started = new HashSet<>();
  private final List<String> log = new ArrayList<>();

  private NetworkInterpreter(Kernel kernel, Network network) {
    super(kernel, "top");
    this.network = network;
    for (int i = 0; i < network.eventCount(); i++) {
      events.add(event("event" + i));
    }
    network.wires().forEach(wire -> addWire(wire, "wire" + probes.size()));
    for (int id = 0; id < network.processes().size(); id++) {
      if (!network.processes().get(id).spawned()) {
        start(id);
      }
    }
  }

  static List<String> run(Network network) {
    try (Kernel kernel = new Kernel()) {
      NetworkInterpreter top = new NetworkInterpreter(kernel, network);
      for (Poke poke : network.pokes()) {
        kernel.advanceTo(poke.timePs());
        poke.actions().forEach(action -> top.perform(CALLER, action));
      }
      return top.log;
    }
  }

  private void addWire(Network.Wire wire, String name) {
    switch (wire.kind()) {
      case BOOLEAN -> addBoolean(new BooleanSignal(this, name, false));
      case CLOCK ->
          addBoolean(
              Clock.of(
                  this, name, wire.highPs(), wire.lowPs(), wire.firstEdgePs(), wire.risesFirst()));
      case INT -> {
        IntSignal signal = new IntSignal(this, name, 0);
        addPlain(new Probe(signal, signal::read, (id, value) -> signal.write((int) value)));
      }
      case LONG -> {
        LongSignal signal = new LongSignal(this, name, 0);
        addPlain(new Probe(signal, signal::read, (id, value) -> signal.write(value)));
      }
      case OBJECT -> {
        Signal<Long> signal = new Signal<>(this, name, 0L);
        addPlain(new Probe(signal, signal::read, (id, value) -> signal.write(value)));
      }
      case RESOLVED -> addResolved(new ResolvedSignal(this, name));
    }
  }

  private void addPlain(Probe probe) {
    add(probe, probe.signal().changed(), probe.signal().changed());
  }

  private void addBoolean(BooleanSignal signal) {
    Probe probe =
        new Probe(signal, () -> signal.read() ? 1 : 0, (id, value) -> signal.write(value != 0));
    add(probe, signal.posedge(), signal.negedge());
  }

  /** SystemC gives each writing process a driver. */
  private void addResolved(ResolvedSignal signal) {
    Map<Integer, ResolvedSignal.Driver> drivers = new HashMap<>();
    ObjLongConsumer<Integer> write =
        (id, value) ->
            drivers.computeIfAbsent(id, i -> signal.newDriver()).write(Logic.values()[(int) value]);
    add(
        new Probe(signal, () -> signal.read().ordinal(), write),
        signal.posedge(),
        signal.negedge());
  }

  private void add(Probe probe, Event posedge, Event negedge) {
    probes.add(probe);
    events.addAll(List.of(probe.signal().changed(), posedge, negedge));
  }

  private void start(int id) {
    if (started.add(id)) {
      new Runner(id);
    }
  }

  private void log(int id, int step, boolean withTimeout) {
    StringBuilder line = new StringBuilder();
    line.append(now()).append(" delta ").append(kernel().deltaCount());
    line.append(" process ").append(id).append(" step ").append(step);
    if (withTimeout) {
      line.append(timedOut() ? " timeout" : " in-time");
    }
    for (Probe probe : probes) {
      line.append(' ').append(probe.read().getAsLong());
      line.append(probe.signal().justChanged() ? "*" : "");
    }
    log.add(line.toString());
  }

  private void perform(int id, Action action) {
    int subject = action.subject();
    switch (action.verb()) {
      case NOTIFY_NOW -> events.get(subject).notifyNow();
      case NOTIFY_DELTA -> events.get(subject).notifyDelta();
      case NOTIFY_AFTER -> events.get(subject).notifyAfter(fromGrid(action.value()));
      case CANCEL -> events.get(subject).cancel();
      case WRITE -> probes.get(subject).write().accept(id, action.value());
      case SPAWN -> start(subject);
    }
  }

  private void waitOn(Wait wait, long timeoutPs) {
    Event[] awaited = eventsOf(wait.events());
    if (timeoutPs == NO_TIMEOUT) {
      switch (awaited.length) {
        case 0 -> waitFor();
        case 1 -> waitFor(awaited[0]);
        default -> waitFor(listOf(wait));
      }
    } else {
      switch (awaited.length) {
        case 0 -> waitFor(fromGrid(timeoutPs));
        case 1 -> waitFor(fromGrid(timeoutPs), awaited[0]);
        default -> waitFor(fromGrid(timeoutPs), listOf(wait));
      }
    }
  }

  private void triggerOn(Wait wait, long timeoutPs) {
    Event[] awaited = eventsOf(wait.events());
    if (timeoutPs == NO_TIMEOUT) {
      switch (awaited.length) {
        case 0 -> nextTrigger();
        case 1 -> nextTrigger(awaited[0]);
        default -> nextTrigger(listOf(wait));
      }
    } else {
      switch (awaited.length) {
        case 0 -> nextTrigger(fromGrid(timeoutPs));
        case 1 -> nextTrigger(fromGrid(timeoutPs), awaited[0]);
        default -> nextTrigger(fromGrid(timeoutPs), listOf(wait));
      }
    }
  }

  private EventList listOf(Wait wait) {
    Event[] listed = eventsOf(wait.events());
    return wait.needsAll() ? EventList.allOf(listed) : EventList.anyOf(listed);
  }

  private Event[] eventsOf(List<Integer> numbers) {
    return numbers.stream().map(events::get).toArray(Event[]::new);
  }

  private long fromGrid(long ps) {
    return ps == 0 ? 0 : ps - now() % GRID_PS;
  }
}
