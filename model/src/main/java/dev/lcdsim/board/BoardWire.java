package dev.lcdsim.board;

import dev.lcdsim.input.Section;
import dev.lcdsim.input.Suggestions;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * A line between chips that no simulator or trace has. Its name hides a signal's.
 *
 * @param clockHz the rate of the square wave that the board puts on it, or 0 for none
 */
public record BoardWire(String name, double clockHz) {
  /** Every edge is an event, and no display clock comes near this. */
  private static final double MOST_HZ = 10e6;

  private static final double LEAST_HZ = 1;

  static List<BoardWire> read(Section board) {
    List<BoardWire> wires = new ArrayList<>();
    Set<String> names = new HashSet<>();
    for (String name : board.texts("wires")) {
      checkName(board, "wires", name, names);
      wires.add(new BoardWire(name, 0));
    }
    Section clocks = board.section("clocks");
    for (String name : clocks.keys()) {
      checkName(board, "clocks", name, names);
      double hz = clocks.hertz(name);
      if (hz < LEAST_HZ || hz > MOST_HZ) {
        throw clocks.error(name, "a board's clock must be from 1 Hz to 10 MHz");
      }
      wires.add(new BoardWire(name, hz));
    }
    return wires;
  }

  private static void checkName(Section board, String key, String name, Set<String> taken) {
    if (!name.matches("[A-Za-z_]\\w*")) {
      throw board.error(
          key,
          Suggestions.quote(name) + " cannot name a wire: use a letter, then letters, digits or _");
    } else if (!taken.add(name)) {
      throw board.error(key, "there are two wires called " + Suggestions.quote(name));
    }
  }
}
