package dev.lcdsim.glass;

import static dev.lcdsim.glass.SegmentShapes.DIGIT_HEIGHT;
import static dev.lcdsim.glass.SegmentShapes.DIGIT_PITCH;
import static dev.lcdsim.glass.SegmentShapes.ICON_HEIGHT;

import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.image.BufferedImage;
import java.awt.image.Raster;
import java.util.ArrayList;
import java.util.List;

/** Draws a segment glass: its icons in rows at the top, and its lines of digits below them. */
final class SegmentPainter {
  // Sizes in pixels of the image.
  private static final int LINE_GAP = 16;
  private static final int ICON_GAP = 8;

  /** Icons wrap at the width of the digits, or at this if that is less. */
  private static final int LEAST_WRAP = 4 * DIGIT_PITCH;

  private static final double OPAQUE = 255;

  private record Electrode(Shape shape, Dot dot) {}

  private final List<Electrode> electrodes = new ArrayList<>();
  private final Rectangle extent = new Rectangle();

  private SegmentPainter(SegmentMap map) {
    int digits = map.lines().stream().mapToInt(List::size).max().orElse(0);
    int top = placeIcons(map.icons(), Math.max(LEAST_WRAP, digits * DIGIT_PITCH));
    for (List<Digit> line : map.lines()) {
      for (int i = 0; i < line.size(); i++) {
        SegmentFont font = line.get(i).font();
        for (var entry : line.get(i).dots().entrySet()) {
          place(SegmentShapes.of(entry.getKey(), font), i * DIGIT_PITCH, top, entry.getValue());
        }
      }
      top += DIGIT_HEIGHT + LINE_GAP;
    }
  }

  static Canvas paint(SegmentMap map, View view) {
    SegmentPainter painter = new SegmentPainter(map);
    Canvas canvas = new Canvas(painter.extent.width, painter.extent.height);
    for (Electrode electrode : painter.electrodes) {
      int column = electrode.dot().column();
      char pixel = electrode.dot().in(view.pixels());
      Darkness darkness =
          column < view.darkness().size() ? view.darkness().get(column) : Darkness.IDEAL;
      fill(canvas, electrode.shape(), pixel == Frame.UNKNOWN, darkness.of(pixel));
    }
    return canvas;
  }

  /** Returns the top of what may follow. */
  private int placeIcons(List<SegmentMap.Icon> icons, int wrap) {
    int left = 0;
    int top = 0;
    for (SegmentMap.Icon icon : icons) {
      int width = SegmentShapes.iconWidth(icon.name());
      if (left > 0 && left + width > wrap) {
        left = 0;
        top += ICON_HEIGHT + ICON_GAP;
      }
      place(SegmentShapes.icon(icon.name()), left, top, icon.dot());
      left += width + ICON_GAP;
    }
    return icons.isEmpty() ? 0 : top + ICON_HEIGHT + LINE_GAP;
  }

  private void place(Shape shape, int left, int top, Dot dot) {
    Shape placed = AffineTransform.getTranslateInstance(left, top).createTransformedShape(shape);
    electrodes.add(new Electrode(placed, dot));
    extent.add(placed.getBounds());
  }

  private static void fill(Canvas canvas, Shape shape, boolean unknown, double darkness) {
    Rectangle box = shape.getBounds();
    Raster cover = cover(shape, box);
    for (int y = 0; y < box.height; y++) {
      for (int x = 0; x < box.width; x++) {
        double share = cover.getSample(x, y, 0) / OPAQUE;
        if (unknown && share >= 0.5) {
          canvas.hatch(box.x + x, box.y + y);
        } else {
          canvas.darken(box.x + x, box.y + y, share * darkness);
        }
      }
    }
  }

  /** How much of each pixel of a box lies within a shape. */
  private static Raster cover(Shape shape, Rectangle box) {
    BufferedImage mask = new BufferedImage(box.width, box.height, BufferedImage.TYPE_BYTE_GRAY);
    Graphics2D pen = mask.createGraphics();
    pen.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    pen.translate(-box.x, -box.y);
    pen.fill(shape);
    pen.dispose();
    return mask.getRaster();
  }
}
