package dev.lcdsim.glass;

import java.awt.BasicStroke;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Area;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.awt.geom.RoundRectangle2D;
import java.util.Set;
import java.util.stream.Stream;

/** The outlines of segments and icons, in pixels of the image from their own top left. */
final class SegmentShapes {
  static final int DIGIT_HEIGHT = 96;
  static final int ICON_HEIGHT = 24;

  private static final double DIGIT_WIDTH = 54;
  private static final double SLANT = 0.09;
  private static final double SEVEN_BAR = 11;
  private static final double FOURTEEN_BAR = 8;
  private static final float DIAGONAL_BAR = 7;
  private static final double GAP = 1.3;

  /** Room after a digit, with its point and colon in the middle. */
  private static final double SPACING = 22;

  private static final double POINT = 10;
  private static final double COLON_SPREAD = 18;

  static final int DIGIT_PITCH = (int) (DIGIT_WIDTH + SPACING);

  // An icon is its name in a frame, lettered with the shapes of fourteen-segment characters.
  private static final int LETTER_WIDTH = 7;
  private static final int LETTER_HEIGHT = 12;
  private static final int LETTER_PITCH = 11;
  private static final int ICON_PADDING = 8;
  private static final int ICON_CORNER = 8;
  private static final BasicStroke PEN =
      new BasicStroke(2, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND);

  private SegmentShapes() {}

  static Shape of(Segment segment, SegmentFont font) {
    double thickness = font == SegmentFont.SEVEN ? SEVEN_BAR : FOURTEEN_BAR;
    Shape upright =
        switch (segment) {
          case DP -> point(DIGIT_HEIGHT - POINT / 2);
          case COL -> {
            Path2D both = new Path2D.Double(point(DIGIT_HEIGHT / 2.0 - COLON_SPREAD));
            both.append(point(DIGIT_HEIGHT / 2.0 + COLON_SPREAD), false);
            yield both;
          }
          case H, K, L, N -> diagonal(segment, thickness);
          default -> bar(segment, thickness);
        };
    return new AffineTransform(1, 0, -SLANT, 1, SLANT * DIGIT_HEIGHT, 0)
        .createTransformedShape(upright);
  }

  static int iconWidth(String name) {
    return 2 * ICON_PADDING + (name.length() - 1) * LETTER_PITCH + LETTER_WIDTH;
  }

  static Shape icon(String name) {
    Path2D strokes =
        new Path2D.Double(
            new RoundRectangle2D.Double(
                1, 1, iconWidth(name) - 2, ICON_HEIGHT - 2, ICON_CORNER, ICON_CORNER));
    double top = (ICON_HEIGHT - LETTER_HEIGHT) / 2.0;
    for (int i = 0; i < name.length(); i++) {
      double left = ICON_PADDING + i * LETTER_PITCH;
      for (Segment bar : letter(name.charAt(i))) {
        strokes.moveTo(
            left + bar.fromX * LETTER_WIDTH / 2.0, top + bar.fromY * LETTER_HEIGHT / 2.0);
        strokes.lineTo(left + bar.toX * LETTER_WIDTH / 2.0, top + bar.toY * LETTER_HEIGHT / 2.0);
      }
    }
    return PEN.createStrokedShape(strokes);
  }

  /** A capital where there is one, since µ has none; failing both, a dash. */
  private static Set<Segment> letter(char character) {
    return Stream.of(Character.toUpperCase(character), character, '-')
        .map(SegmentFont.FOURTEEN::shape)
        .filter(shape -> !shape.isEmpty())
        .findFirst()
        .orElseThrow();
  }

  private static Shape point(double y) {
    return new Ellipse2D.Double(DIGIT_WIDTH + (SPACING - POINT) / 2, y - POINT / 2, POINT, POINT);
  }

  private static Line2D axis(Segment bar, double thickness) {
    double across = (DIGIT_WIDTH - thickness) / 2;
    double down = (DIGIT_HEIGHT - thickness) / 2;
    double inset = thickness / 2;
    return new Line2D.Double(
        inset + bar.fromX * across,
        inset + bar.fromY * down,
        inset + bar.toX * across,
        inset + bar.toY * down);
  }

  /** A long hexagon, whose points meet those of its neighbours. */
  private static Shape bar(Segment bar, double thickness) {
    Line2D axis = axis(bar, thickness);
    double half = thickness / 2;
    // The upright bars in the middle stop short of those at the top and bottom.
    double start = GAP + (bar == Segment.J ? half : 0);
    double end = axis.getP1().distance(axis.getP2()) - GAP - (bar == Segment.M ? half : 0);
    Path2D outline = new Path2D.Double();
    outline.moveTo(start, 0);
    outline.lineTo(start + half, -half);
    outline.lineTo(end - half, -half);
    outline.lineTo(end, 0);
    outline.lineTo(end - half, half);
    outline.lineTo(start + half, half);
    outline.closePath();
    AffineTransform place = AffineTransform.getTranslateInstance(axis.getX1(), axis.getY1());
    place.rotate(axis.getX2() - axis.getX1(), axis.getY2() - axis.getY1());
    return place.createTransformedShape(outline);
  }

  /** A band across the room that four bars leave between them. */
  private static Shape diagonal(Segment bar, double thickness) {
    Rectangle2D box = axis(bar, thickness).getBounds2D();
    double inset = thickness / 2 + GAP;
    Rectangle2D room =
        new Rectangle2D.Double(
            box.getX() + inset,
            box.getY() + inset,
            box.getWidth() - 2 * inset,
            box.getHeight() - 2 * inset);
    Line2D line =
        bar == Segment.H || bar == Segment.N
            ? new Line2D.Double(room.getMinX(), room.getMinY(), room.getMaxX(), room.getMaxY())
            : new Line2D.Double(room.getMaxX(), room.getMinY(), room.getMinX(), room.getMaxY());
    Area band = new Area(new BasicStroke(DIAGONAL_BAR).createStrokedShape(line));
    band.intersect(new Area(room));
    return band;
  }
}
