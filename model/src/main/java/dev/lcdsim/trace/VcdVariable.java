package dev.lcdsim.trace;

import java.util.function.IntPredicate;

/** What one identifier code of a VCD stands for: a signal for every 64 bits, from the lowest. */
final class VcdVariable {
  static final int NOT_A_DIGIT = -1;
  private static final int ONE = 1;
  private static final int Z = 2;
  private static final int X = Z | ONE;

  private final int firstId;
  private final int width;
  private final boolean[] wantedPieces;
  private boolean wanted;

  /** A width of 0 stands for a variable that has no lines, such as a real or a string. */
  VcdVariable(int firstId, int width) {
    this.firstId = firstId;
    this.width = width;
    this.wantedPieces = new boolean[(width + Long.SIZE - 1) / Long.SIZE];
  }

  /** Bit 0 is the value and bit 1 says unknown. Verilog's four states and VHDL's nine are read. */
  static int stateOf(byte digit) {
    // Data is random, so a branch between these two would be mispredicted half the time.
    return (digit & ~ONE) == '0' ? digit & ONE : stateOfLetter(digit);
  }

  private static int stateOfLetter(byte digit) {
    return switch (digit) {
      case 'l', 'L' -> 0;
      case 'h', 'H' -> ONE;
      case 'z', 'Z' -> Z;
      case 'x', 'X', 'u', 'U', 'w', 'W', '-' -> X;
      default -> NOT_A_DIGIT;
    };
  }

  int firstId() {
    return firstId;
  }

  int width() {
    return width;
  }

  int pieces() {
    return wantedPieces.length;
  }

  boolean wanted() {
    return wanted;
  }

  void select(IntPredicate wantedSignal) {
    for (int piece = 0; piece < pieces(); piece++) {
      wantedPieces[piece] = wantedSignal.test(firstId + piece);
      wanted |= wantedPieces[piece];
    }
  }

  /** Whether these are digits that fit the width, apart from any that only pad them. */
  boolean accepts(byte[] digits, int from, int to) {
    if (to - from == 1) {
      return stateOf(digits[from]) != NOT_A_DIGIT;
    }
    for (int at = from; at < to; at++) {
      int state = stateOf(digits[at]);
      if (state == NOT_A_DIGIT || (at < to - width && state != padding(digits[to - width]))) {
        return false;
      }
    }
    return from < to;
  }

  /** Sends a value that this variable {@link #accepts}. */
  void send(long timePs, byte[] digits, int from, int to, ChangeSink sink) {
    if (width == 1) {
      int state = stateOf(digits[to - 1]);
      sink.change(timePs, firstId, state & ONE, state >> 1);
    } else {
      sendVector(timePs, digits, from, to, sink);
    }
  }

  private void sendVector(long timePs, byte[] digits, int from, int to, ChangeSink sink) {
    int padding = padding(digits[from]);
    for (int piece = 0; piece < pieces(); piece++) {
      if (wantedPieces[piece]) {
        int lowBit = piece * Long.SIZE;
        long value = 0;
        long unknown = 0;
        for (int bit = Math.min(width, lowBit + Long.SIZE) - 1; bit >= lowBit; bit--) {
          int at = to - 1 - bit;
          int state = at >= from ? stateOf(digits[at]) : padding;
          value = (value << 1) | (state & ONE);
          unknown = (unknown << 1) | (state >> 1);
        }
        sink.change(timePs, firstId + piece, value, unknown);
      }
    }
  }

  /** A short value is extended with its first digit if that is X or Z, and otherwise with 0. */
  private static int padding(byte firstDigit) {
    int state = stateOf(firstDigit);
    return state == ONE ? 0 : state;
  }
}
