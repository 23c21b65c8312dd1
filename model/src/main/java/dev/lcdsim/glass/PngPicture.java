package dev.lcdsim.glass;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** Draws a glass as a real module would show it. It needs no display and no fonts. */
public final class PngPicture {
  /** What is as expected is drawn pale, so that what is not stands out. */
  private static final Darkness BACKDROP = new Darkness(0.45, 0);

  private PngPicture() {}

  /** Writes the PNG and leaves the stream open. */
  public static void write(View view, OutputStream out) throws IOException {
    write(draw(view, 0), out);
  }

  /**
   * Writes a PNG of how the pixels differ from some rows, in which {@code ?} is anything. A dot
   * that should not be on is solid red, and one that should be is hollow blue.
   */
  public static void writeDifference(View view, List<String> expected, OutputStream out)
      throws IOException {
    List<String> marked = new ArrayList<>(view.pixels());
    boolean hidden = false;
    for (int y = 0; y < Math.min(marked.size(), expected.size()); y++) {
      char[] row = marked.get(y).toCharArray();
      for (int x = 0; x < Math.min(row.length, expected.get(y).length()); x++) {
        char wanted = expected.get(y).charAt(x);
        if (wanted == Frame.ON && row[x] == Frame.OFF) {
          row[x] = DotPainter.MISSING;
        } else if (wanted == Frame.OFF && row[x] == Frame.ON) {
          row[x] = DotPainter.EXTRA;
        }
      }
      String before = marked.set(y, new String(row));
      hidden |= !before.equals(marked.get(y)) && !isDrawn(view, y);
    }
    List<Frame.Band> bands = hidden ? List.of(new Frame.Band(0, marked.size())) : view.bands();
    DotGrid dots = new DotGrid(marked, bands, view.cellWidth());
    write(DotPainter.paint(dots, Collections.nCopies(dots.width(), BACKDROP), 0).image(), out);
  }

  /** A dot matrix gets room for at least some rows. */
  static BufferedImage draw(View view, int rows) {
    SegmentMap segments = view.segments();
    if (segments != null) {
      return SegmentPainter.paint(segments, view).image();
    }
    return DotPainter.paint(DotGrid.of(view), view.darkness(), rows).image();
  }

  private static boolean isDrawn(View view, int row) {
    return view.bands().stream().anyMatch(band -> band.holds(row));
  }

  private static void write(BufferedImage image, OutputStream out) throws IOException {
    // Given a plain stream, ImageIO would buffer in a temporary file.
    try (ImageOutputStream buffered = new MemoryCacheImageOutputStream(out)) {
      if (!ImageIO.write(image, "png", buffered)) {
        throw new IOException("this Java runtime cannot write PNG files");
      }
    }
  }
}
