package dev.lcdsim.cli;

import dev.lcdsim.board.PinSource;
import dev.lcdsim.board.Signal;
import dev.lcdsim.board.SignalTable;
import dev.lcdsim.input.InputException;
import dev.lcdsim.input.Location;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/**
 * Finds signals by what people call them: {@code lcd_cs_n}, {@code nCS} and {@code PB2/CS} are cs.
 */
final class SignalNames {
  private static final Pattern BETWEEN_WORDS =
      Pattern.compile("[^A-Za-z0-9]+|(?<=[a-z]{2})(?=[A-Z])");
  private static final Pattern ACTIVE_LOW = Pattern.compile("^[nx](?=..)|(?<=..)[nbx]$");
  private static final Set<String> DISPLAY_WORDS =
      Set.of("lcd", "lcm", "glcd", "disp", "display", "oled", "panel");
  private static final Set<String> EMPTY_WORDS =
      Set.of("", "n", "b", "l", "o", "i", "io", "out", "pad", "pin", "spi", "i2c", "bus");
  private static final int FOR_FIRST_NAME = 10;
  private static final int FOR_DISPLAY_WORD = 12;
  private static final int FOR_BUS_WORD = 3;
  private static final int FOR_WHOLE_NAME = 4;

  /**
   * A signal that answers to a name.
   *
   * @param ofDisplay its name says that it belongs to a display
   */
  record Match(Signal signal, int points, boolean ofDisplay) {}

  private record Named(Signal signal, List<String> words, boolean whole) {}

  private final SignalTable table;
  private final Map<String, List<Named>> byName = new HashMap<>();

  /** Keeps only the names of a vocabulary, since a dump may have very many signals. */
  SignalNames(List<Signal> signals, Predicate<String> vocabulary) {
    table = new SignalTable(signals);
    for (Signal signal : signals) {
      List<String> words =
          BETWEEN_WORDS.splitAsStream(leaf(signal)).map(SignalNames::fold).toList();
      List<String> telling = new ArrayList<>(words);
      telling.removeIf(word -> EMPTY_WORDS.contains(word) || DISPLAY_WORDS.contains(word));
      String whole = String.join("", telling).replaceFirst("^lcd(?=.)", "");
      Set<String> names = new HashSet<>(telling);
      names.add(whole);
      List.copyOf(names).forEach(name -> names.add(withoutPolarity(name)));
      for (String name : names) {
        if (vocabulary.test(name)) {
          boolean isWhole = name.equals(whole) || name.equals(withoutPolarity(whole));
          byName
              .computeIfAbsent(name, key -> new ArrayList<>())
              .add(new Named(signal, words, isWhole));
        }
      }
    }
  }

  static String fold(String name) {
    return name.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]", "");
  }

  /**
   * The likeliest signal, by the order of the names, then by the rest of its name and its depth.
   */
  Optional<Match> best(List<String> names, String busWord, Predicate<Signal> allowed) {
    Match best = null;
    for (int rank = 0; rank < names.size(); rank++) {
      for (Named named : byName.getOrDefault(names.get(rank), List.of())) {
        boolean ofDisplay = named.words.stream().anyMatch(DISPLAY_WORDS::contains);
        int points =
            (FOR_FIRST_NAME - rank)
                + (ofDisplay ? FOR_DISPLAY_WORD : 0)
                + (named.words.contains(busWord) ? FOR_BUS_WORD : 0)
                + (named.whole ? FOR_WHOLE_NAME : 0);
        Match match = new Match(named.signal, points, ofDisplay);
        if ((best == null || beats(match, best)) && allowed.test(named.signal)) {
          best = match;
        }
      }
    }
    return Optional.ofNullable(best);
  }

  /** The last part of the signal's path if a board can name it so, and else all of it. */
  String reference(Signal signal) {
    try {
      table.resolve(new PinSource.Wire(leaf(signal), signal.width(), 0, new Location("", 0)));
      return leaf(signal);
    } catch (InputException e) {
      return signal.name();
    }
  }

  private static boolean beats(Match one, Match other) {
    return one.points == other.points
        ? depth(one.signal) < depth(other.signal)
        : one.points > other.points;
  }

  private static long depth(Signal signal) {
    return signal.name().chars().filter(c -> c == '.').count();
  }

  private static String leaf(Signal signal) {
    return signal.name().substring(signal.name().lastIndexOf('.') + 1);
  }

  private static String withoutPolarity(String name) {
    return ACTIVE_LOW.matcher(name).replaceFirst("");
  }
}
