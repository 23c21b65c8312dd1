package dev.lcdsim.kernel.systemc;

import java.util.List;

/**
 * A process network that both kernels interpret; network.hpp reads the fields in this order.
 *
 * <p>Events are numbered: first the plain ones, then three for each wire (changed, posedge,
 * negedge; a wire with no edges repeats changed). Delays count from the last multiple of {@link
 * #GRID_PS}, so a delay's last digit is the last digit of the time at which it ends.
 *
 * @param pokes what the caller does between run calls; the last one ends the run
 */
record Network(int eventCount, List<Wire> wires, List<ProcessSpec> processes, List<Poke> pokes) {
  static final long GRID_PS = 10;
  static final long NO_TIMEOUT = -1;
  static final int EVENTS_PER_WIRE = 3;

  /** Only time-outs end on this digit, so none ties with an event and the log can say who won. */
  static final long TIE_FREE_RESIDUE = 5;

  /** After so many runs at one time a process stops acting, which ends every zero-delay loop. */
  static final int ACTIVE_RUNS_PER_TIME = 3;

  enum WireKind {
    BOOLEAN,
    INT,
    LONG,
    OBJECT,
    RESOLVED,
    CLOCK
  }

  enum Verb {
    NOTIFY_NOW,
    NOTIFY_DELTA,
    NOTIFY_AFTER,
    CANCEL,
    WRITE,
    SPAWN
  }

  /** All but the kind matter only to a clock. */
  record Wire(WireKind kind, long highPs, long lowPs, long firstEdgePs, boolean risesFirst) {}

  /** The subject is an event, a wire or a process; the value is a delay or what is written. */
  record Action(Verb verb, int subject, long value) {}

  /** With no time-out and no events, this is the static sensitivity. */
  record Wait(long timeoutPs, boolean needsAll, List<Integer> events) {}

  /** One activation. A method process first asks for a trigger that it then overrides. */
  record Step(Wait overridden, List<Action> actions, Wait then) {}

  /** The steps repeat; a thread process returns after {@code lifetime} of them. */
  record ProcessSpec(
      boolean thread,
      boolean initialize,
      boolean spawned,
      int lifetime,
      List<Integer> sensitivity,
      List<Step> steps) {}

  record Poke(long timePs, List<Action> actions) {}
}
