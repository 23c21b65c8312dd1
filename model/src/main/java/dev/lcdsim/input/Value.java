package dev.lcdsim.input;

import java.util.List;
import java.util.Locale;
import java.util.Map;

/** A value of a YAML file. An alias shares its anchor's value, so nothing is ever expanded. */
sealed interface Value {

  int line();

  /** A single value, as it was written. */
  record Scalar(String text, boolean quoted, int line) implements Value {
    boolean isNull() {
      return !quoted && (text.isEmpty() || text.equals("~") || text.equals("null"));
    }
  }

  /** A list. */
  record Sequence(List<Value> items, int line) implements Value {}

  /** Keys and their values in the order written, by {@link #fold folded} key. */
  record Mapping(Map<String, Entry> entries, int line) implements Value {}

  /** A key as it was written, its line and its value. */
  record Entry(String key, int line, Value value) {}

  static String fold(String key) {
    return key.toLowerCase(Locale.ROOT);
  }
}
