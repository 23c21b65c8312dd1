package dev.lcdsim.trace;

import dev.lcdsim.board.IndexedName;
import dev.lcdsim.board.Signal;
import dev.lcdsim.input.Suggestions;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** Turns the scopes and variables of a VCD into signals. Faults are IllegalArgumentExceptions. */
final class VcdDeclarations {
  private static final int MOST_SIGNALS = 500_000;
  private static final int MOST_WIDTH = 1 << 20;
  private static final int MOST_SCOPE_DEPTH = 256;
  private static final int MOST_NAME_MEBIBYTES = 48;
  private static final Set<String> TYPES_WITHOUT_LINES =
      Set.of("real", "realtime", "shortreal", "real_parameter", "string");

  private final List<Signal> signals = new ArrayList<>();
  private final VcdCodes codes = new VcdCodes();
  private final Deque<Integer> outerPathLengths = new ArrayDeque<>();
  private final StringBuilder path = new StringBuilder();
  private int nextId;
  private int declared;
  private long nameCharacters;

  List<Signal> signals() {
    return List.copyOf(signals);
  }

  VcdCodes codes() {
    return codes;
  }

  void enterScope(String name) {
    if (outerPathLengths.size() == MOST_SCOPE_DEPTH) {
      throw new IllegalArgumentException(
          "scopes are nested deeper than the limit of " + MOST_SCOPE_DEPTH);
    }
    outerPathLengths.push(path.length());
    if (!name.isEmpty()) {
      path.append(unescaped(name)).append('.');
    }
  }

  void leaveScope() {
    // Some tools close one scope too many, which does no harm.
    if (!outerPathLengths.isEmpty()) {
      path.setLength(outerPathLengths.pop());
    }
  }

  /** Adds a variable, or another name for one. The reference is its name, with any range. */
  void declare(String type, String size, byte[] code, String reference) {
    int width = widthOf(type.toLowerCase(Locale.ROOT), size);
    VcdVariable variable = codes.find(code, 0, code.length);
    if (variable == null) {
      variable = new VcdVariable(nextId, width);
      nextId += variable.pieces();
      codes.add(code, variable);
    } else if (variable.width() != width) {
      throw new IllegalArgumentException(
          "%s has %d bits, but shares its code with a variable of %d"
              .formatted(Suggestions.quote(reference), width, variable.width()));
    }
    IndexedName range = rangeOf(unescaped(reference), width);
    String name = path + range.name();
    declared += Math.max(1, variable.pieces());
    nameCharacters += name.length() + code.length;
    if (declared > MOST_SIGNALS) {
      throw tooMany("there are more signals than the limit of " + MOST_SIGNALS);
    } else if (nameCharacters > MOST_NAME_MEBIBYTES << 20) {
      throw tooMany("the signals' names exceed the limit of " + MOST_NAME_MEBIBYTES + " MiB");
    }
    int step = range.left() >= range.right() ? 1 : -1;
    for (int piece = 0; piece < variable.pieces(); piece++) {
      int lowBit = piece * Long.SIZE;
      int highBit = Math.min(width, lowBit + Long.SIZE) - 1;
      signals.add(
          new Signal(
              variable.firstId() + piece,
              name,
              range.right() + step * highBit,
              range.right() + step * lowBit));
    }
  }

  private static int widthOf(String type, String size) {
    if (type.equals("port")) {
      throw new IllegalArgumentException(
          "this is extended VCD, from $dumpports; record with $dumpvars instead");
    } else if (TYPES_WITHOUT_LINES.contains(type)) {
      return 0;
    }
    try {
      int width = Integer.parseInt(size);
      if (width >= 0 && width <= MOST_WIDTH) {
        return width;
      }
    } catch (NumberFormatException expected) {
      // Reported below, like a number out of range.
    }
    throw new IllegalArgumentException(
        Suggestions.quote(size) + " is not a width from 0 to the limit of " + MOST_WIDTH);
  }

  /** Brackets that do not fit the width are part of the name, as on an element of an array. */
  private static IndexedName rangeOf(String reference, int width) {
    IndexedName range = IndexedName.parse(reference);
    if (range != null && Math.abs(range.left() - range.right()) + 1 == width) {
      return range;
    }
    return new IndexedName(reference.replace(" [", "["), width - 1, 0);
  }

  private static String unescaped(String identifier) {
    return identifier.length() > 1 && identifier.startsWith("\\")
        ? identifier.substring(1)
        : identifier;
  }

  private static IllegalArgumentException tooMany(String cause) {
    return new IllegalArgumentException(cause + "; record fewer scopes");
  }
}
