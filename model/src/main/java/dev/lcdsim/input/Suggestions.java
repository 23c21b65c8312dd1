package dev.lcdsim.input;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;

/** Finds the names that someone may have meant, and words them for an error message. */
public final class Suggestions {
  static final char NO_BREAK_SPACE = '\u00A0';

  private static final int MOST_SUGGESTED = 3;
  private static final int MOST_LISTED = 24;
  private static final int LONGEST_QUOTE = 120;
  private static final int LETTERS_PER_EDIT = 3;

  private record Match(String name, int edits) {}

  private Suggestions() {}

  /** Gives {@code "; did you mean 'x'?"}, or nothing if no name is near. */
  public static String didYouMean(String wrong, Collection<String> names) {
    return didYouMean(nearest(wrong, names));
  }

  /** Words the given names as a question; nothing if there are none. */
  public static String didYouMean(List<String> nearest) {
    if (nearest.isEmpty()) {
      return "";
    }
    List<String> quoted = nearest.stream().map(Suggestions::quote).toList();
    return "; did you mean " + String.join(" or ", quoted) + "?";
  }

  /** Suggests the nearest names, or lists them all if none is near. */
  public static String didYouMeanOrList(String wrong, Collection<String> names) {
    String question = didYouMean(wrong, names);
    return question.isEmpty() && !names.isEmpty() ? "; the choices are " + list(names) : question;
  }

  /** Up to three names that are near, ignoring case, the nearest first. */
  public static List<String> nearest(String wrong, Collection<String> names) {
    String typed = wrong.toLowerCase(Locale.ROOT);
    if (typed.length() > LONGEST_QUOTE) {
      return List.of();
    }
    int allowed = Math.max(1, typed.length() / LETTERS_PER_EDIT);
    List<Match> matches = new ArrayList<>();
    for (String name : new LinkedHashSet<>(names)) {
      String known = name.toLowerCase(Locale.ROOT);
      boolean similarLength = Math.abs(known.length() - typed.length()) <= allowed;
      int edits = similarLength ? edits(typed, known) : Integer.MAX_VALUE;
      if (edits <= allowed && edits < Math.max(typed.length(), known.length())) {
        matches.add(new Match(name, edits));
      } else if (holds(known, typed) || holds(typed, known)) {
        matches.add(new Match(name, allowed + 1));
      }
    }
    matches.sort(Comparator.comparingInt(Match::edits).thenComparingInt(m -> m.name.length()));
    return matches.stream()
        .filter(match -> match.edits == matches.get(0).edits)
        .limit(MOST_SUGGESTED)
        .map(Match::name)
        .toList();
  }

  /** The names with commas between them, cut short if there are many. */
  public static String list(Collection<String> names) {
    String first =
        String.join(", ", names.stream().limit(MOST_LISTED).map(Suggestions::printable).toList());
    int more = names.size() - MOST_LISTED;
    return more > 0 ? first + " and " + more + " more" : first;
  }

  /** Quotes input for a message: cut short if long, and with nothing that a terminal acts on. */
  public static String quote(String text) {
    return "'" + printable(text) + "'";
  }

  static String printable(String text) {
    StringBuilder shown = new StringBuilder();
    for (int i = 0; i < Math.min(text.length(), LONGEST_QUOTE); i++) {
      char c = text.charAt(i);
      shown.append(
          Character.isISOControl(c) || c == NO_BREAK_SPACE ? String.format("\\x%02X", (int) c) : c);
    }
    return text.length() > LONGEST_QUOTE ? shown + "..." : shown.toString();
  }

  private static boolean holds(String whole, String part) {
    return part.length() > 1 && whole.contains(part);
  }

  /** Insertions, deletions, replacements and swaps of neighbours that turn one into the other. */
  private static int edits(String a, String b) {
    int[] twoBack = new int[b.length() + 1];
    int[] previous = new int[b.length() + 1];
    int[] row = new int[b.length() + 1];
    for (int j = 0; j <= b.length(); j++) {
      row[j] = j;
    }
    for (int i = 1; i <= a.length(); i++) {
      int[] spare = twoBack;
      twoBack = previous;
      previous = row;
      row = spare;
      row[0] = i;
      for (int j = 1; j <= b.length(); j++) {
        int replaced = previous[j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        row[j] = Math.min(replaced, Math.min(previous[j], row[j - 1]) + 1);
        if (i > 1
            && j > 1
            && a.charAt(i - 1) == b.charAt(j - 2)
            && a.charAt(i - 2) == b.charAt(j - 1)) {
          row[j] = Math.min(row[j], twoBack[j - 2] + 1);
        }
      }
    }
    return row[b.length()];
  }
}
