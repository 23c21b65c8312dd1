package dev.lcdsim.glass;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What someone in front of a glass sees at one moment.
 *
 * @param pixels from the top left, as mounted; on a segment glass, its chips' frames side by side
 * @param text the characters or digits, line by line; empty on a graphic display
 * @param bands the rows that are drawn, as gaps group them
 * @param cellWidth columns in a character cell, or 0 for an unbroken row
 * @param darkness for each column, as its chip drives it
 * @param segments null for a dot matrix
 */
public record View(
    List<String> pixels,
    List<String> text,
    List<Frame.Band> bands,
    int cellWidth,
    List<Darkness> darkness,
    @Nullable SegmentMap segments) {

  public View {
    pixels = List.copyOf(pixels);
    text = List.copyOf(text);
    bands = List.copyOf(bands);
    darkness = List.copyOf(darkness);
  }

  /** The icons that are on, in the board's order. One whose state is unknown ends in {@code ?}. */
  public List<String> icons() {
    return segments == null ? List.of() : segments.icons(pixels);
  }

  /** Some lines as {@link #text} would have them: seven segments cannot tell S from 5. */
  public List<String> asRead(List<String> lines) {
    return segments == null ? lines : segments.asRead(lines, pixels);
  }
}
