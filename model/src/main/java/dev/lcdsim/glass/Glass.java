package dev.lcdsim.glass;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A piece of glass on the pins of one or more chips. Their frames lie side by side, and a column is
 * an index into that joint row.
 *
 * @param name that of its chip, or of the panel
 * @param columns the SEG pins in use, from the left before any mirroring; empty for all
 * @param rows the COM pins in use, from the top before any mirroring; empty for all
 * @param segments null for a dot matrix
 * @param crystal null if any drive voltage shows perfectly
 */
public record Glass(
    String name,
    List<String> chips,
    List<Integer> columns,
    List<Integer> rows,
    Mounting mounting,
    @Nullable SegmentMap segments,
    @Nullable Crystal crystal) {
  private static final int NO_BAND = -1;

  public Glass {
    chips = List.copyOf(chips);
    columns = List.copyOf(columns);
    rows = List.copyOf(rows);
  }

  /** A dot matrix on all the pins of one chip. */
  public static Glass plain(String chip, Mounting mounting) {
    return new Glass(chip, List.of(chip), List.of(), List.of(), mounting, null, null);
  }

  /** Whether it is a panel of the board, not the glass that a chip has to itself. */
  public boolean isPanel() {
    return !chips.contains(name);
  }

  /** What it shows, given frames by the names of their chips; null if one of its own is missing. */
  public @Nullable View show(Map<String, Frame> frames) {
    List<Frame> own = new ArrayList<>();
    for (String chip : chips) {
      Frame frame = frames.get(chip);
      if (frame == null) {
        return null;
      }
      own.add(frame);
    }
    return show(own);
  }

  /** What it shows, given the frames of its chips in their order. */
  public View show(List<Frame> frames) {
    Frame first = frames.get(0);
    List<String> joint = sideBySide(frames.stream().map(Frame::pixels).toList());
    List<Darkness> jointDarkness = new ArrayList<>();
    for (Frame frame : frames) {
      Darkness darkness = crystal == null ? Darkness.IDEAL : crystal.darkness(frame);
      int width = frame.pixels().stream().mapToInt(String::length).max().orElse(0);
      jointDarkness.addAll(Collections.nCopies(width, darkness));
    }
    List<Integer> across = mounted(columns, jointDarkness.size(), mounting.mirrorX());
    List<Integer> down = mounted(rows, joint.size(), mounting.mirrorY());
    List<String> pixels = new ArrayList<>();
    for (int row : down) {
      StringBuilder dots = new StringBuilder();
      across.forEach(column -> dots.append(new Dot(row, column).in(joint)));
      pixels.add(dots.toString());
    }
    return new View(
        pixels,
        segments == null ? characters(frames) : segments.text(pixels),
        bands(first, down),
        first.cellWidth(),
        across.stream()
            .map(x -> x < jointDarkness.size() ? jointDarkness.get(x) : Darkness.IDEAL)
            .toList(),
        segments);
  }

  private static List<Integer> mounted(List<Integer> chosen, int all, boolean mirrored) {
    List<Integer> pins =
        new ArrayList<>(chosen.isEmpty() ? IntStream.range(0, all).boxed().toList() : chosen);
    if (mirrored) {
      Collections.reverse(pins);
    }
    return pins;
  }

  private static List<String> sideBySide(List<List<String>> blocks) {
    List<StringBuilder> joint = new ArrayList<>();
    for (List<String> block : blocks) {
      for (int row = 0; row < block.size(); row++) {
        if (row == joint.size()) {
          joint.add(new StringBuilder());
        }
        joint.get(row).append(block.get(row));
      }
    }
    return joint.stream().map(StringBuilder::toString).toList();
  }

  /** A character display's text, as far as the glass has cells for it. */
  private List<String> characters(List<Frame> frames) {
    int cellWidth = frames.get(0).cellWidth();
    int cells =
        columns.isEmpty() || cellWidth == 0 ? Integer.MAX_VALUE : columns.size() / cellWidth;
    return sideBySide(frames.stream().map(Frame::text).toList()).stream()
        .map(line -> line.substring(0, Math.min(cells, line.length())))
        .toList();
  }

  /** Rows stay together as they do in the chip's bands. Unless it is chosen, no other is drawn. */
  private List<Frame.Band> bands(Frame frame, List<Integer> down) {
    List<Frame.Band> bands = new ArrayList<>();
    if (rows.isEmpty() && !frame.bands().isEmpty()) {
      for (Frame.Band band : frame.bands()) {
        if (mounting.mirrorY()) {
          bands.add(0, new Frame.Band(down.size() - band.firstRow() - band.rows(), band.rows()));
        } else {
          bands.add(band);
        }
      }
      return bands;
    }
    int start = 0;
    for (int end = 1; end <= down.size(); end++) {
      int band = bandOf(frame, down.get(start));
      if (end == down.size() || bandOf(frame, down.get(end)) != band) {
        bands.add(new Frame.Band(start, end - start));
        start = end;
      }
    }
    return bands;
  }

  private static int bandOf(Frame frame, int row) {
    for (int i = 0; i < frame.bands().size(); i++) {
      if (frame.bands().get(i).holds(row)) {
        return i;
      }
    }
    return NO_BAND;
  }
}
