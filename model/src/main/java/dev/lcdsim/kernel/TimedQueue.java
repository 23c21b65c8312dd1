package dev.lcdsim.kernel;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Timed notifications. Events due at the same time share a bag and only the bags are ordered, so
 * thousands of processes on a few periods cost a heap of a few entries.
 *
 * <p>A direct-mapped cache finds the bag for a time. A miss merely opens a second bag for that
 * time.
 */
final class TimedQueue {
  private static final int INITIAL_CAPACITY = 8;
  private static final int CACHE_BITS = 9;
  private static final long GOLDEN_RATIO_HASH = 0x9E3779B97F4A7C15L;
  private static final long UNUSED = -1;

  // A binary min-heap. The ids past its size are those of the unused bags.
  private long[] heapTimesPs = {Long.MAX_VALUE};
  private int[] heapIds = {};
  private int size;

  // By bag id.
  private EventBag[] bags = {};
  private long[] bagTimesPs = {};
  private int[] heapPositions = {};

  private final int[] cachedIds = new int[1 << CACHE_BITS];

  // A lone notification, as of a model with one clock, stays out of the heap.
  private @Nullable Event only;
  private long onlyTimePs;

  TimedQueue() {
    growTo(INITIAL_CAPACITY);
  }

  boolean isEmpty() {
    return size == 0 && only == null;
  }

  /** Returns {@link Long#MAX_VALUE} when empty. */
  long firstTimePs() {
    return only == null ? heapTimesPs[0] : onlyTimePs;
  }

  void add(Event event, long timePs) {
    if (only != null) {
      addToHeap(only, onlyTimePs);
      only = null;
    } else if (size == 0) {
      only = event;
      onlyTimePs = timePs;
      return;
    }
    addToHeap(event, timePs);
  }

  private void addToHeap(Event event, long timePs) {
    int line = (int) ((timePs * GOLDEN_RATIO_HASH) >>> (Long.SIZE - CACHE_BITS));
    int id = cachedIds[line];
    if (bagTimesPs[id] != timePs) {
      id = openBag(timePs);
      cachedIds[line] = id;
    }
    event.bagId = id;
    bags[id].add(event);
  }

  void remove(Event event) {
    if (only != null) {
      only = null;
      return;
    }
    EventBag bag = bags[event.bagId];
    bag.remove(event);
    if (bag.isEmpty()) {
      closeBagAt(heapPositions[event.bagId]);
    }
  }

  /** Fires every event that is due at the first time. */
  void fireFirst() {
    Event event = only;
    if (event == null) {
      fireFirstBags();
    } else {
      only = null;
      event.fire();
    }
  }

  private void fireFirstBags() {
    long timePs = heapTimesPs[0];
    do {
      EventBag bag = bags[heapIds[0]];
      closeBagAt(0);
      bag.fireAll();
    } while (size > 0 && heapTimesPs[0] == timePs);
  }

  private int openBag(long timePs) {
    if (size == bags.length) {
      growTo(2 * size);
    }
    int id = heapIds[size];
    bagTimesPs[id] = timePs;
    place(siftUp(size++, timePs), timePs, id);
    return id;
  }

  private void closeBagAt(int position) {
    int id = heapIds[position];
    bagTimesPs[id] = UNUSED;
    int last = --size;
    if (position != last) {
      long timePs = heapTimesPs[last];
      int movedId = heapIds[last];
      heapIds[last] = id;
      place(siftDown(siftUp(position, timePs), timePs), timePs, movedId);
    }
    heapTimesPs[last] = Long.MAX_VALUE;
  }

  private int siftUp(int hole, long timePs) {
    while (hole > 0) {
      int parent = (hole - 1) >>> 1;
      if (heapTimesPs[parent] <= timePs) {
        break;
      }
      place(hole, heapTimesPs[parent], heapIds[parent]);
      hole = parent;
    }
    return hole;
  }

  private int siftDown(int hole, long timePs) {
    for (int child = 2 * hole + 1; child < size; child = 2 * hole + 1) {
      if (child + 1 < size && heapTimesPs[child + 1] < heapTimesPs[child]) {
        child++;
      }
      if (timePs <= heapTimesPs[child]) {
        break;
      }
      place(hole, heapTimesPs[child], heapIds[child]);
      hole = child;
    }
    return hole;
  }

  private void place(int position, long timePs, int id) {
    heapTimesPs[position] = timePs;
    heapIds[position] = id;
    heapPositions[id] = position;
  }

  private void growTo(int capacity) {
    int oldCapacity = bags.length;
    heapTimesPs = Arrays.copyOf(heapTimesPs, capacity);
    heapIds = Arrays.copyOf(heapIds, capacity);
    bags = Arrays.copyOf(bags, capacity);
    bagTimesPs = Arrays.copyOf(bagTimesPs, capacity);
    heapPositions = Arrays.copyOf(heapPositions, capacity);
    for (int id = oldCapacity; id < capacity; id++) {
      heapIds[id] = id;
      bags[id] = new EventBag();
      bagTimesPs[id] = UNUSED;
    }
  }
}
