package dev.lcdsim.board;

import dev.lcdsim.input.InputException;
import dev.lcdsim.input.Suggestions;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Finds the lines that a board names among the signals of a simulator or a trace. Not safe for use
 * by several threads at once.
 */
public final class SignalTable {
  private static final int MOST_NAMED_IN_ERRORS = 4;

  /** How a net's path matches a name, the best way first. */
  private enum Fit {
    FULL_PATH,
    AFTER_DOT,
    AFTER_SLASH,
    FULL_PATH_IN_OTHER_CASE,
    AFTER_DOT_IN_OTHER_CASE,
    AFTER_SLASH_IN_OTHER_CASE,
    NONE
  }

  /** The nets that match a name best. */
  private record Matches(Fit fit, List<Net> nets) {}

  /** The indices of a net that a reference may mean. */
  private record Selection(Net net, int left, int right) {
    long width() {
      return Math.abs((long) left - right) + 1;
    }

    long index(int offset) {
      return left >= right ? (long) right + offset : (long) right - offset;
    }

    boolean exists() {
      return !net.linesAt(left).isEmpty() && !net.linesAt(right).isEmpty();
    }
  }

  private final NetFinder finder;
  private final Map<String, Matches> matchesByName = new HashMap<>();

  public SignalTable(List<Signal> signals) {
    finder = new NetFinder(signals);
  }

  /**
   * The line that a wire names.
   *
   * @throws InputException at the wire's place in the board, if its reference is unknown, is
   *     ambiguous or has the wrong width
   */
  public SignalBit resolve(PinSource.Wire wire) {
    List<Selection> selections = select(wire);
    Selection first = selections.get(0);
    if (selections.stream().noneMatch(selection -> selection.width() == wire.width())) {
      throw wrongWidth(wire, first);
    }
    for (Selection other : selections) {
      if (other.width() != wire.width() || !lines(wire, other).equals(lines(wire, first))) {
        throw ambiguous(wire, selections);
      }
    }
    return lines(wire, first).get(wire.offset());
  }

  /** Brackets at the end may be part of the name or may pick bits, so both are tried. */
  private List<Selection> select(PinSource.Wire wire) {
    Matches whole = matches(wire.reference());
    List<Selection> selections = new ArrayList<>();
    for (Net net : whole.nets) {
      selections.add(new Selection(net, net.left(), net.right()));
    }
    IndexedName part = IndexedName.parse(wire.reference());
    if (part != null) {
      Matches vectors = matches(part.name());
      List<Selection> parts =
          vectors.nets.stream()
              .map(net -> new Selection(net, part.left(), part.right()))
              .filter(Selection::exists)
              .toList();
      if (selections.isEmpty() && parts.isEmpty() && !vectors.nets.isEmpty()) {
        Net net = vectors.nets.get(0);
        throw missingBit(
            wire, net, net.linesAt(part.left()).isEmpty() ? part.left() : part.right());
      } else if (!parts.isEmpty() && vectors.fit.compareTo(whole.fit) < 0) {
        return parts;
      } else if (vectors.fit == whole.fit) {
        selections.addAll(parts);
      }
    }
    if (selections.isEmpty()) {
      throw unknown(wire, part == null ? wire.reference() : part.name());
    }
    return selections;
  }

  private Matches matches(String name) {
    return matchesByName.computeIfAbsent(name, this::search);
  }

  private Matches search(String name) {
    Fit best = Fit.NONE;
    List<Net> found = new ArrayList<>();
    for (Net net : finder.endingIn(name)) {
      Fit fit = fit(net.name(), name);
      if (fit.compareTo(best) < 0) {
        best = fit;
        found.clear();
      }
      if (fit == best) {
        found.add(net);
      }
    }
    return new Matches(best, found);
  }

  private static Fit fit(String path, String suffix) {
    boolean sameCase = path.endsWith(suffix);
    int separator = path.length() - suffix.length() - 1;
    if (separator < 0) {
      return sameCase ? Fit.FULL_PATH : Fit.FULL_PATH_IN_OTHER_CASE;
    } else if (path.charAt(separator) == '.') {
      return sameCase ? Fit.AFTER_DOT : Fit.AFTER_DOT_IN_OTHER_CASE;
    }
    return sameCase ? Fit.AFTER_SLASH : Fit.AFTER_SLASH_IN_OTHER_CASE;
  }

  private static List<SignalBit> lines(PinSource.Wire wire, Selection selection) {
    List<SignalBit> lines = new ArrayList<>();
    for (int offset = 0; offset < wire.width(); offset++) {
      Set<SignalBit> found = selection.net.linesAt(selection.index(offset));
      if (found.isEmpty()) {
        throw missingBit(wire, selection.net, selection.index(offset));
      } else if (found.size() > 1) {
        throw error(wire, "is ambiguous: different signals have the path " + quote(selection.net));
      }
      lines.addAll(found);
    }
    return lines;
  }

  private static InputException missingBit(PinSource.Wire wire, Net net, long index) {
    return error(
        wire,
        "needs bit %d, which %s [%d:%d] does not have"
            .formatted(index, quote(net), net.left(), net.right()));
  }

  private static InputException wrongWidth(PinSource.Wire wire, Selection found) {
    String hint = "";
    if (found.width() > wire.width()) {
      String range = (wire.width() > 1 ? found.index(wire.width() - 1) + ":" : "") + found.right;
      hint = "; pick from it, as in " + Suggestions.quote(found.net.name() + "[" + range + "]");
    } else if (wire.width() > 1) {
      hint = "; wire the pins one by one to use fewer";
    }
    return error(
        wire,
        "has %d %s, but %d must be wired here%s"
            .formatted(found.width(), found.width() == 1 ? "bit" : "bits", wire.width(), hint));
  }

  private static InputException ambiguous(PinSource.Wire wire, List<Selection> selections) {
    List<String> paths = selections.stream().map(one -> quote(one.net)).distinct().toList();
    int named = Math.min(paths.size(), MOST_NAMED_IN_ERRORS);
    String more = paths.size() > named ? " and " + (paths.size() - named) + " more" : "";
    return error(
        wire,
        "is ambiguous: it matches %s%s; give more of the path"
            .formatted(String.join(", ", paths.subList(0, named)), more));
  }

  private InputException unknown(PinSource.Wire wire, String name) {
    boolean level = wire.reference().matches("[01]([.,]0+)?");
    String hint = level ? " (a fixed level is 0 or 1, without quotes)" : "";
    return new InputException(
        wire.location(),
        "there is no signal " + Suggestions.quote(wire.reference()) + hint + finder.hint(name));
  }

  private static InputException error(PinSource.Wire wire, String predicate) {
    return new InputException(
        wire.location(), "the signal " + Suggestions.quote(wire.reference()) + " " + predicate);
  }

  private static String quote(Net net) {
    return Suggestions.quote(net.name());
  }
}
