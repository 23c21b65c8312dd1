package dev.lcdsim.cli;

import dev.lcdsim.input.InputException;
import dev.lcdsim.input.Section;
import dev.lcdsim.input.Suggestions;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;

/**
 * What the user asks of one dimension of a sweep, in a flag or in the board.
 *
 * @param items values and ranges as written; empty if nothing was asked
 * @param refusal makes an error that says where they were written
 */
record SweepAxis(List<String> items, Function<String, InputException> refusal) {
  private static final String RANGE = "..";
  private static final double THOUSANDTHS = 1000;

  /** A flag replaces the board's key of the same name. */
  static SweepAxis of(List<String> flag, Section sweep, String key) {
    return flag.isEmpty()
        ? of(sweep, key)
        : new SweepAxis(flag, cause -> new InputException("--" + key + ": " + cause));
  }

  static SweepAxis of(Section section, String key) {
    if (section.has(key) && section.texts(key).isEmpty()) {
      throw section.error(key, "give a value or a list of them");
    }
    return new SweepAxis(section.texts(key), cause -> section.error(key, cause));
  }

  /** A range's ends, and the landmarks between them. */
  static List<Double> span(double from, double to, Collection<Double> landmarks) {
    TreeSet<Double> points = new TreeSet<>(List.of(rounded(from), rounded(to)));
    landmarks.stream().filter(at -> at > from && at < to).forEach(at -> points.add(rounded(at)));
    return List.copyOf(points);
  }

  /** Reads a value, or a range as in {@code 4.5..5.5}. */
  static List<Double> valueOrRange(
      String item, ToDoubleFunction<String> unit, Collection<Double> landmarks) {
    int dots = item.indexOf(RANGE);
    double from = unit.applyAsDouble(dots < 0 ? item : item.substring(0, dots));
    double to = dots < 0 ? from : unit.applyAsDouble(item.substring(dots + RANGE.length()));
    if (to < from) {
      throw new IllegalArgumentException(Suggestions.quote(item) + " must have its low end first");
    }
    return span(from, to, landmarks);
  }

  /** What the items stand for, in rising order and each once. */
  <T extends Comparable<T>> List<T> points(Function<String, List<T>> reader) {
    TreeSet<T> points = new TreeSet<>();
    for (String item : items) {
      try {
        points.addAll(reader.apply(item));
      } catch (IllegalArgumentException e) {
        throw refusal.apply(String.valueOf(e.getMessage()));
      }
    }
    return new ArrayList<>(points);
  }

  /** To the digits that the results show, so that no two corners look the same. */
  private static double rounded(double value) {
    return Math.round(value * THOUSANDTHS) / THOUSANDTHS;
  }
}
