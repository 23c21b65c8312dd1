package dev.lcdsim.board;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A name that ends in an index or a range: {@code gpio[4]}, {@code pa[11:4]}. */
public record IndexedName(String name, int left, int right) {
  private static final Pattern RANGE =
      Pattern.compile("\\[ *(-?\\d{1,9}) *(?:: *(-?\\d{1,9}) *)?]");

  /** Splits a text, or gives null if it does not end so. */
  public static @Nullable IndexedName parse(String text) {
    int open = text.endsWith("]") ? text.lastIndexOf('[') : -1;
    if (open <= 0) {
      return null;
    }
    Matcher range = RANGE.matcher(text.substring(open));
    if (!range.matches()) {
      return null;
    }
    int left = Integer.parseInt(range.group(1));
    int right = range.group(2) == null ? left : Integer.parseInt(range.group(2));
    return new IndexedName(text.substring(0, open).stripTrailing(), left, right);
  }
}
