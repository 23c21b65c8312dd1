package dev.lcdsim.kernel.systemc;

import static dev.lcdsim.kernel.systemc.Network.GRID_PS;
import static dev.lcdsim.kernel.systemc.Network.NO_TIMEOUT;

import dev.lcdsim.kernel.Logic;
import dev.lcdsim.kernel.systemc.Network.Action;
import dev.lcdsim.kernel.systemc.Network.Poke;
import dev.lcdsim.kernel.systemc.Network.ProcessSpec;
import dev.lcdsim.kernel.systemc.Network.Step;
import dev.lcdsim.kernel.systemc.Network.Verb;
import dev.lcdsim.kernel.systemc.Network.Wait;
import dev.lcdsim.kernel.systemc.Network.Wire;
import dev.lcdsim.kernel.systemc.Network.WireKind;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * Makes random networks whose outcome does not depend on the order of the processes within an
 * evaluation phase, which IEEE 1666 leaves open. Races are ruled out by role:
 *
 * <ul>
 *   <li>Anyone may give a <em>shared</em> event delta and timed notifications, which commute, and
 *       drive a resolved wire. Only its owner cancels an <em>owned</em> event or writes a signal.
 *   <li>A process notifies immediately only its <em>private</em> event, which no other sees, and
 *       its two <em>calls</em>, which are all that its <em>followers</em> ever wait for.
 *   <li>The <em>soloist</em> wakes only at times when nothing else is due, and the caller acts
 *       before any process. Being first, both may do anything to shared and owned events.
 * </ul>
 */
final class NetworkGenerator {
  private static final int SHARED_EVENTS = 3;
  private static final int OWNED = 0;
  private static final int PRIVATE = 1;
  private static final int FIRST_CALL = 2;
  private static final int EVENTS_PER_PROCESS = 4;
  private static final int SOLOIST = 0;
  private static final long SOLO_RESIDUE = 3;
  private static final long END_PS = 800;
  private static final Wait STATIC = new Wait(NO_TIMEOUT, false, List.of());

  private final SplittableRandom random;
  private final int processCount;
  private final int eventCount;
  private final List<Wire> wires;
  private final List<Integer> publicEvents = new ArrayList<>();
  private final List<Integer> spawnable = new ArrayList<>();

  private NetworkGenerator(long seed) {
    random = new SplittableRandom(seed);
    processCount = random.nextInt(3, oneIn(10) ? 40 : 12);
    eventCount = SHARED_EVENTS + processCount * EVENTS_PER_PROCESS;
    wires = listOf(random.nextInt(2, 8), i -> wire());
    IntStream.range(0, SHARED_EVENTS).forEach(publicEvents::add);
    IntStream.range(0, processCount).forEach(id -> publicEvents.add(eventOf(id, OWNED)));
    IntStream.range(1, processCount).filter(id -> oneIn(8)).forEach(spawnable::add);
  }

  static Network generate(long seed) {
    NetworkGenerator generator = new NetworkGenerator(seed);
    List<ProcessSpec> processes = listOf(generator.processCount, generator::process);
    return new Network(generator.eventCount, generator.wires, processes, generator.pokes());
  }

  private Wire wire() {
    long firstEdgePs = oneIn(2) ? 0 : delay();
    return new Wire(pick(List.of(WireKind.values())), delay(), delay(), firstEdgePs, oneIn(2));
  }

  private ProcessSpec process(int id) {
    if (id == SOLOIST) {
      return soloist();
    }
    boolean spawned = spawnable.contains(id);
    boolean follows = !spawned && id > 1 && oneIn(4);
    int firstCall = follows ? eventOf(random.nextInt(1, id), FIRST_CALL) : 0;
    IntFunction<Integer> event = i -> follows ? firstCall + random.nextInt(2) : anyEventFor(id);
    List<Step> steps =
        listOf(
            random.nextInt(1, 7),
            i ->
                new Step(
                    oneIn(4) ? randomWait(event, !follows) : STATIC,
                    listOf(random.nextInt(5), j -> action(id)),
                    randomWait(event, !follows)));
    int lifetime = oneIn(4) ? random.nextInt(1, 20) : Integer.MAX_VALUE;
    List<Integer> sensitivity = listOf(random.nextInt(1, 4), event);
    return new ProcessSpec(oneIn(3), !follows && !oneIn(4), spawned, lifetime, sensitivity, steps);
  }

  /** Its first step runs at initialization, among the others, so it does nothing. */
  private ProcessSpec soloist() {
    List<Step> steps =
        listOf(
            random.nextInt(2, 10),
            i ->
                new Step(
                    STATIC,
                    listOf(i == 0 ? 0 : random.nextInt(1, 5), j -> firstAction(true)),
                    new Wait(delay() + SOLO_RESIDUE, false, List.of())));
    return new ProcessSpec(oneIn(2), true, false, Integer.MAX_VALUE, List.of(), steps);
  }

  private List<Poke> pokes() {
    List<Poke> pokes = new ArrayList<>();
    for (long timePs = 0; timePs < END_PS; timePs += delay() * random.nextInt(1, 5)) {
      // SystemC forbids immediate notification during elaboration.
      boolean started = timePs > 0;
      pokes.add(new Poke(timePs, listOf(random.nextInt(4), i -> firstAction(started))));
    }
    pokes.add(new Poke(END_PS, List.of()));
    return pokes;
  }

  private Wait randomWait(IntFunction<Integer> event, boolean mayTimeOut) {
    long timeoutPs = NO_TIMEOUT;
    if (mayTimeOut && !oneIn(3)) {
      timeoutPs = oneIn(6) ? 0 : delay() + (oneIn(2) ? Network.TIE_FREE_RESIDUE : 0);
    }
    return new Wait(timeoutPs, oneIn(2), listOf(random.nextInt(4), event));
  }

  private int anyEventFor(int id) {
    if (oneIn(6)) {
      return eventOf(id, PRIVATE);
    }
    if (oneIn(3)) {
      return eventCount + random.nextInt(wires.size() * Network.EVENTS_PER_WIRE);
    }
    return oneIn(2) ? random.nextInt(SHARED_EVENTS) : pick(publicEvents);
  }

  private Action action(int id) {
    int wire = random.nextInt(wires.size());
    boolean ownsWire = wire % (processCount - 1) + 1 == id;
    WireKind kind = wires.get(wire).kind();
    if ((kind == WireKind.RESOLVED && oneIn(3)) || (ownsWire && kind != WireKind.CLOCK)) {
      return write(wire);
    }
    if (!spawnable.isEmpty() && oneIn(10)) {
      return new Action(Verb.SPAWN, pick(spawnable), 0);
    }
    return switch (random.nextInt(4)) {
      case 0 -> onEvent(random.nextInt(SHARED_EVENTS), Verb.NOTIFY_DELTA, Verb.NOTIFY_AFTER);
      case 1 -> onEvent(eventOf(id, OWNED), Verb.NOTIFY_DELTA, Verb.CANCEL);
      case 2 -> onEvent(eventOf(id, PRIVATE), Verb.NOTIFY_NOW, Verb.CANCEL);
      default -> new Action(Verb.NOTIFY_NOW, eventOf(id, FIRST_CALL) + random.nextInt(2), 0);
    };
  }

  private Action firstAction(boolean mayNotifyNow) {
    int wire = random.nextInt(wires.size());
    if (wires.get(wire).kind() != WireKind.CLOCK && oneIn(3)) {
      return write(wire);
    }
    Verb first = mayNotifyNow ? Verb.NOTIFY_NOW : Verb.NOTIFY_DELTA;
    return onEvent(pick(publicEvents), first, Verb.CANCEL);
  }

  private Action onEvent(int event, Verb first, Verb last) {
    Verb verb = Verb.values()[random.nextInt(first.ordinal(), last.ordinal() + 1)];
    return new Action(verb, event, oneIn(10) ? 0 : delay());
  }

  private Action write(int wire) {
    long value =
        switch (wires.get(wire).kind()) {
          case BOOLEAN, CLOCK -> random.nextInt(2);
          case INT -> random.nextInt(-1, 2);
          case LONG, OBJECT -> random.nextLong(3) << Integer.SIZE;
          case RESOLVED -> oneIn(2) ? Logic.Z.ordinal() : random.nextInt(Logic.values().length);
        };
    return new Action(Verb.WRITE, wire, value);
  }

  private static int eventOf(int process, int role) {
    return SHARED_EVENTS + process * EVENTS_PER_PROCESS + role;
  }

  private long delay() {
    return GRID_PS * random.nextInt(1, oneIn(5) ? 20 : 5);
  }

  private boolean oneIn(int odds) {
    return random.nextInt(odds) == 0;
  }

  private <T> T pick(List<T> items) {
    return items.get(random.nextInt(items.size()));
  }

  private static <T> List<T> listOf(int size, IntFunction<T> item) {
    return IntStream.range(0, size).mapToObj(item).toList();
  }
}
