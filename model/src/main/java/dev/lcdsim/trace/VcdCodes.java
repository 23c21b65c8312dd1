package dev.lcdsim.trace;

import java.util.Arrays;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** A VCD's variables by identifier code: a hash table whose keys are ranges of a buffer. */
final class VcdCodes {
  private static final int FIRST_SLOTS = 1 << 10;
  private static final int KEY_RADIX = 257;

  /** A code of up to this length has a key that no other such code has. */
  private static final int LONGEST_EXACT = 7;

  private static final long GOLDEN_RATIO = 0x9E3779B97F4A7C15L;

  private static final class Entry {
    final long key;
    final byte[] code;
    final VcdVariable variable;

    Entry(byte[] code, VcdVariable variable) {
      this.key = keyOf(code, 0, code.length);
      this.code = code;
      this.variable = variable;
    }
  }

  private @Nullable Entry[] slots = new Entry[FIRST_SLOTS];
  private int size;

  @Nullable VcdVariable find(byte[] bytes, int from, int to) {
    long key = keyOf(bytes, from, to);
    int length = to - from;
    for (int slot = slotOf(key); ; slot = after(slot)) {
      Entry entry = slots[slot];
      if (entry == null) {
        return null;
      } else if (entry.key == key
          && entry.code.length == length
          && (length <= LONGEST_EXACT || Arrays.equals(entry.code, 0, length, bytes, from, to))) {
        return entry.variable;
      }
    }
  }

  /** Adds a code that is not yet here. */
  void add(byte[] code, VcdVariable variable) {
    if (2 * ++size > slots.length) {
      @Nullable Entry[] old = slots;
      slots = new Entry[2 * old.length];
      for (Entry entry : old) {
        if (entry != null) {
          place(entry);
        }
      }
    }
    place(new Entry(code, variable));
  }

  void select(IntPredicate wantedSignal) {
    for (Entry entry : slots) {
      if (entry != null) {
        entry.variable.select(wantedSignal);
      }
    }
  }

  /** Whether a longer code begins with these bytes. */
  boolean hasLonger(byte[] bytes, int from, int to) {
    int length = to - from;
    for (Entry entry : slots) {
      if (entry != null
          && entry.code.length > length
          && Arrays.equals(entry.code, 0, length, bytes, from, to)) {
        return true;
      }
    }
    return false;
  }

  private void place(Entry entry) {
    int slot = slotOf(entry.key);
    while (slots[slot] != null) {
      slot = after(slot);
    }
    slots[slot] = entry;
  }

  private int slotOf(long key) {
    return (int) ((key * GOLDEN_RATIO) >>> Integer.SIZE) & (slots.length - 1);
  }

  private int after(int slot) {
    return (slot + 1) & (slots.length - 1);
  }

  private static long keyOf(byte[] bytes, int from, int to) {
    long key = 0;
    for (int at = from; at < to; at++) {
      key = key * KEY_RADIX + Byte.toUnsignedInt(bytes[at]);
    }
    return key;
  }
}
