package dev.lcdsim.glass;

import java.util.ArrayList;
import java.util.List;

/** Draws a glass in Unicode: half blocks where they fit, braille where they do not. */
public final class TerminalPicture {
  private static final int BORDER_COLUMNS = 2;
  private static final int BRAILLE_WIDTH = 2;
  private static final int BRAILLE_HEIGHT = 4;
  private static final char BRAILLE_BLANK = '\u2800';

  /** The bit that Unicode gives each dot of a braille cell, by row and column. */
  private static final int[][] BRAILLE_BITS = {{0, 3}, {1, 4}, {2, 5}, {6, 7}};

  /** Indexed by the upper dot plus twice the lower. */
  private static final String HALF_BLOCKS = " ▀▄█";

  /** Stands in the text for a character that only the glass can show. */
  private static final char CUSTOM_CHARACTER = '□';

  // Ink and paper from the 256-colour palette.
  private static final String GLASS_COLOUR = "\033[38;5;234;48;5;149m";
  private static final String UNKNOWN_COLOUR = "\033[38;5;234;48;5;179m";
  private static final String NO_COLOUR = "\033[0m";

  private final DotGrid dots;
  private final boolean braille;
  private final boolean colour;

  private TerminalPicture(DotGrid dots, boolean braille, boolean colour) {
    this.dots = dots;
    this.braille = braille;
    this.colour = colour;
  }

  /**
   * The lines of the picture, then those of its text, then its icons.
   *
   * @param columns the room for the picture; one too wide even in braille is cut into strips
   * @param colour whether to use ANSI escapes; the characters are the same without
   */
  public static List<String> lines(View view, int columns, boolean colour) {
    SegmentMap map = view.segments();
    DotGrid dots = map == null ? DotGrid.of(view) : SegmentDots.of(map, view.pixels());
    int room = Math.max(1, columns - BORDER_COLUMNS);
    List<String> lines = new TerminalPicture(dots, dots.width() > room, colour).strips(room);
    for (String text : view.text()) {
      lines.add("│" + printable(text) + "│");
    }
    if (map != null && !map.icons().isEmpty()) {
      lines.add("icons: " + (view.icons().isEmpty() ? "none" : String.join(" ", view.icons())));
    }
    return lines;
  }

  private List<String> strips(int room) {
    int width = braille ? (dots.width() + 1) / BRAILLE_WIDTH : dots.width();
    List<String> lines = new ArrayList<>();
    for (int first = 0; first < width; first += room) {
      int count = Math.min(room, width - first);
      lines.add("┌" + "─".repeat(count) + "┐");
      for (int y = 0; y < dots.height(); y += braille ? BRAILLE_HEIGHT : 2) {
        lines.add("│" + line(first, count, y) + "│");
      }
      lines.add("└" + "─".repeat(count) + "┘");
    }
    return lines;
  }

  private String line(int firstColumn, int count, int y) {
    StringBuilder line = new StringBuilder();
    String inUse = NO_COLOUR;
    for (int column = firstColumn; column < firstColumn + count; column++) {
      char glyph = braille ? brailleAt(column * BRAILLE_WIDTH, y) : halfBlockAt(column, y);
      String wanted = glyph == Frame.UNKNOWN ? UNKNOWN_COLOUR : GLASS_COLOUR;
      if (colour && !wanted.equals(inUse)) {
        line.append(wanted);
        inUse = wanted;
      }
      line.append(glyph);
    }
    return colour ? line + NO_COLOUR : line.toString();
  }

  private char halfBlockAt(int x, int y) {
    char upper = dots.at(x, y);
    char lower = dots.at(x, y + 1);
    if (upper == Frame.UNKNOWN || lower == Frame.UNKNOWN) {
      return Frame.UNKNOWN;
    }
    return HALF_BLOCKS.charAt((upper == Frame.ON ? 1 : 0) + (lower == Frame.ON ? 2 : 0));
  }

  private char brailleAt(int x, int y) {
    int bits = 0;
    for (int row = 0; row < BRAILLE_HEIGHT; row++) {
      for (int column = 0; column < BRAILLE_WIDTH; column++) {
        char dot = dots.at(x + column, y + row);
        if (dot == Frame.UNKNOWN) {
          return Frame.UNKNOWN;
        }
        bits |= dot == Frame.ON ? 1 << BRAILLE_BITS[row][column] : 0;
      }
    }
    return (char) (BRAILLE_BLANK + bits);
  }

  private static String printable(String text) {
    StringBuilder shown = new StringBuilder(text);
    for (int i = 0; i < shown.length(); i++) {
      char c = shown.charAt(i);
      if (Character.getType(c) == Character.PRIVATE_USE || Character.isISOControl(c)) {
        shown.setCharAt(i, CUSTOM_CHARACTER);
      }
    }
    return shown.toString();
  }
}
