package dev.lcdsim.bus;

import java.util.Arrays;

/** The part of a transaction's waveform that is still to come, kept in order of time. */
public final class Edges {
  private static final int FIRST_CAPACITY = 32;

  private long[] timePs = new long[FIRST_CAPACITY];
  private int[] mask = new int[FIRST_CAPACITY];
  private int[] high = new int[FIRST_CAPACITY];
  private int[] driven = new int[FIRST_CAPACITY];
  private boolean[] sample = new boolean[FIRST_CAPACITY];
  private int head;
  private int tail;
  private int samples;

  Edges() {}

  /** The MCU drives some pins: high where {@code levels} has a bit, else low. */
  public void drive(long atPs, int pins, int levels) {
    insert(atPs, pins, levels, pins, false);
  }

  /** The MCU makes a condition hold, or with {@code on} false drives its pins the other way. */
  public void drive(long atPs, Levels condition, boolean on) {
    drive(atPs, condition.pins(), on ? condition.high() : condition.low());
  }

  /** The MCU stops driving some pins. */
  public void release(long atPs, int pins) {
    insert(atPs, pins, 0, 0, false);
  }

  /** The MCU latches some pins, before any edge at that time. */
  public void sample(long atPs, int pins) {
    insert(atPs, pins, 0, 0, true);
    samples++;
  }

  int samplesLeft() {
    return samples;
  }

  boolean isEmpty() {
    return head == tail;
  }

  long timePs() {
    return timePs[head];
  }

  int mask() {
    return mask[head];
  }

  int high() {
    return high[head];
  }

  int driven() {
    return driven[head];
  }

  boolean isSample() {
    return sample[head];
  }

  void pop() {
    samples -= sample[head] ? 1 : 0;
    head++;
  }

  private void insert(long atPs, int pins, int levels, int drivenPins, boolean isSample) {
    if (tail == timePs.length) {
      makeRoom();
    }
    int at = tail;
    while (at > head
        && (timePs[at - 1] > atPs || (timePs[at - 1] == atPs && isSample && !sample[at - 1]))) {
      at--;
    }
    if (at < tail) {
      move(at, at + 1, tail - at);
    }
    timePs[at] = atPs;
    mask[at] = pins;
    high[at] = levels;
    driven[at] = drivenPins;
    sample[at] = isSample;
    tail++;
  }

  private void makeRoom() {
    move(head, 0, tail - head);
    tail -= head;
    head = 0;
    if (tail > timePs.length / 2) {
      int capacity = 2 * timePs.length;
      timePs = Arrays.copyOf(timePs, capacity);
      mask = Arrays.copyOf(mask, capacity);
      high = Arrays.copyOf(high, capacity);
      driven = Arrays.copyOf(driven, capacity);
      sample = Arrays.copyOf(sample, capacity);
    }
  }

  private void move(int from, int to, int count) {
    System.arraycopy(timePs, from, timePs, to, count);
    System.arraycopy(mask, from, mask, to, count);
    System.arraycopy(high, from, high, to, count);
    System.arraycopy(driven, from, driven, to, count);
    System.arraycopy(sample, from, sample, to, count);
  }
}
