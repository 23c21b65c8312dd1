package dev.lcdsim.glass;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * What a display shows at one moment.
 *
 * @param pixels a string for each COM pin in pin order, COMS last, with a character for each SEG
 * @param text the lines of a character display or a segment glass; empty for any other
 * @param frameHz the frame rate as the registers set it
 * @param vlcd the drive voltage as the registers set it, in volts
 * @param state whatever else the chip tells of itself, such as its power mode; sorted by key
 * @param bands the rows in use, as the gaps on the glass group them
 * @param cellWidth SEG pins in a character cell, or 0 for an unbroken row
 * @param onVolts the RMS voltage really across a dot that is on; 0 while the glass is not driven
 * @param offVolts the same for a dot that is off
 */
public record Frame(
    List<String> pixels,
    List<String> text,
    double frameHz,
    double vlcd,
    Map<String, String> state,
    List<Band> bands,
    int cellWidth,
    double onVolts,
    double offVolts) {
  public static final char ON = '#';
  public static final char OFF = '.';
  public static final char UNKNOWN = '?';

  /** Neighbouring rows of the glass, as indices into the pixels. */
  public record Band(int firstRow, int rows) {
    boolean holds(int row) {
      return row >= firstRow && row < firstRow + rows;
    }
  }

  public Frame {
    pixels = List.copyOf(pixels);
    text = List.copyOf(text);
    state = Collections.unmodifiableMap(new TreeMap<>(state));
    bands = List.copyOf(bands);
  }

  /** A frame with no drive. */
  public Frame(
      List<String> pixels,
      List<String> text,
      double frameHz,
      double vlcd,
      Map<String, String> state,
      List<Band> bands,
      int cellWidth) {
    this(pixels, text, frameHz, vlcd, state, bands, cellWidth, 0, 0);
  }

  /** Whether no glass could tell it from another. */
  public boolean looksLike(Frame other) {
    return pixels.equals(other.pixels)
        && text.equals(other.text)
        && bands.equals(other.bands)
        && onVolts == other.onVolts
        && offVolts == other.offVolts;
  }

  /** This frame with the text that its segments spell. */
  public Frame withText(List<String> lines) {
    return new Frame(pixels, lines, frameHz, vlcd, state, bands, cellWidth, onVolts, offVolts);
  }

  /** This frame with the RMS voltages of its dots. */
  public Frame withDrive(double on, double off) {
    return new Frame(pixels, text, frameHz, vlcd, state, bands, cellWidth, on, off);
  }
}
