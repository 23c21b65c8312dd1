package dev.lcdsim.kernel;

import java.util.Arrays;

/** Events that fire together. Each knows its slot, so a cancellation takes constant time. */
final class EventBag {
  private static final int INITIAL_CAPACITY = 4;

  private Event[] events = new Event[INITIAL_CAPACITY];
  private int size;

  boolean isEmpty() {
    return size == 0;
  }

  void add(Event event) {
    if (size == events.length) {
      events = Arrays.copyOf(events, 2 * size);
    }
    event.slot = size;
    events[size++] = event;
  }

  void remove(Event event) {
    Event last = events[--size];
    last.slot = event.slot;
    events[event.slot] = last;
  }

  void fireAll() {
    // Firing one event may cancel a later one, a time-out, so the size is read each time round.
    for (int i = 0; i < size; i++) {
      events[i].fire();
    }
    size = 0;
  }
}
