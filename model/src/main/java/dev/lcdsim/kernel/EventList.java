package dev.lcdsim.kernel;

import java.util.Arrays;

/** Several events to wait for. Build it once and reuse it; waiting then allocates nothing. */
public final class EventList {
  final Event[] events;
  final int needed;

  private EventList(Event[] listed, boolean needsAll) {
    if (listed.length == 0) {
      throw new IllegalArgumentException("an event list needs at least one event");
    }
    events = Arrays.stream(listed).distinct().toArray(Event[]::new);
    needed = needsAll ? events.length : 1;
    for (Event event : events) {
      event.checkBelongsTo(events[0].scheduler);
    }
  }

  /** Returns the list that the first of these events satisfies ({@code a | b}). */
  public static EventList anyOf(Event... events) {
    return new EventList(events, false);
  }

  /** Returns the list that is satisfied once each event has happened ({@code a & b}). */
  public static EventList allOf(Event... events) {
    return new EventList(events, true);
  }
}
