package dev.lcdsim.glass;

import java.awt.image.BufferedImage;
import java.awt.image.DataBuffer;
import java.awt.image.DataBufferByte;
import java.awt.image.IndexColorModel;
import java.util.Arrays;

/** A yellow-green STN module in its bezel. Every picture has the same palette, as a GIF wants. */
final class Canvas {
  // Sizes in pixels of the image.
  static final int BEZEL = 20;
  static final int MARGIN = 16;
  private static final int BEZEL_RADIUS = 12;
  private static final int GLASS_RADIUS = 6;
  private static final int BEVEL = 2;
  private static final int BEZEL_SHADOW = 3;
  private static final int SHADOW_OFFSET = 2;
  private static final int HATCH_PERIOD = 3;

  /** How much of a dot's darkness falls on the reflector behind it. */
  private static final double SHADOW = 0.2;

  private static final int GLASS = 0xFFB3CB66;
  private static final int BLACK = 0xFF1B2A24;

  /** The palette begins with so many steps from clear glass to black, and ends with the inks. */
  private static final int SHADES = 64;

  private static final IndexColorModel PALETTE = palette();

  /** The colours that are no shade of the crystal. */
  enum Ink {
    CLEAR(0x00000000),
    BEZEL_EDGE(0xFF4A4E54),
    BEZEL_FACE(0xFF22252A),
    BEZEL_LIP(0xFF0E0F11),
    GLASS_SHADE(0xFF8FA650),
    UNKNOWN(0xFFD9A441),
    UNKNOWN_HATCH(0xFF9A5F1E),
    EXTRA(0xFFD7191C),
    MISSING(0xFF1559E8),
    HOLLOW(0xFFFFFFFF);

    private final int argb;

    Ink(int argb) {
      this.argb = argb;
    }

    private byte index() {
      return (byte) (SHADES + ordinal());
    }
  }

  private final BufferedImage image;
  private final byte[] indices;

  /** A module with so much room to draw in. Places count from the top left of that room. */
  Canvas(int width, int height) {
    int border = 2 * (BEZEL + MARGIN);
    image =
        new BufferedImage(
            width + border, height + border, BufferedImage.TYPE_BYTE_INDEXED, PALETTE);
    indices = ((DataBufferByte) image.getRaster().getDataBuffer()).getData();
    Arrays.fill(indices, Ink.CLEAR.index());
    fillRounded(0, 0, BEZEL_RADIUS, Ink.BEZEL_EDGE.index());
    fillRounded(BEVEL, BEVEL, BEZEL_RADIUS - BEVEL, Ink.BEZEL_FACE.index());
    fillRounded(BEZEL - BEVEL, BEZEL - BEVEL, GLASS_RADIUS + BEVEL, Ink.BEZEL_LIP.index());
    fillRounded(BEZEL, BEZEL, GLASS_RADIUS, Ink.GLASS_SHADE.index());
    fillRounded(BEZEL + BEZEL_SHADOW, BEZEL, GLASS_RADIUS, shade(0));
  }

  BufferedImage image() {
    return image;
  }

  /** Darkens a place, from 0 to 1, and casts its shadow. Ink stays on top. */
  void darken(int x, int y, double darkness) {
    int at = indexOf(x, y);
    int behind = indexOf(x + SHADOW_OFFSET, y + SHADOW_OFFSET);
    indices[at] = (byte) Math.max(indices[at], shade(darkness));
    indices[behind] = (byte) Math.max(indices[behind], shade(darkness * SHADOW));
  }

  /** Stripes tell what is unknown apart without relying on its hue. */
  void hatch(int x, int y) {
    paint(x, y, (x + y) % HATCH_PERIOD == 0 ? Ink.UNKNOWN_HATCH : Ink.UNKNOWN);
  }

  void paint(int x, int y, Ink ink) {
    indices[indexOf(x, y)] = ink.index();
  }

  private int indexOf(int x, int y) {
    return (y + BEZEL + MARGIN) * image.getWidth() + x + BEZEL + MARGIN;
  }

  private static byte shade(double darkness) {
    return (byte) (darkness * (SHADES - 1) + 0.5);
  }

  private static IndexColorModel palette() {
    int[] colours = new int[SHADES + Ink.values().length];
    for (int shade = 0; shade < SHADES; shade++) {
      for (int shift = 0; shift < Integer.SIZE; shift += Byte.SIZE) {
        int clear = GLASS >>> shift & 0xFF;
        int black = BLACK >>> shift & 0xFF;
        colours[shade] |= (clear + (black - clear) * shade / (SHADES - 1)) << shift;
      }
    }
    for (Ink ink : Ink.values()) {
      colours[ink.index()] = ink.argb;
    }
    return new IndexColorModel(
        Byte.SIZE, colours.length, colours, 0, true, Ink.CLEAR.index(), DataBuffer.TYPE_BYTE);
  }

  /** Fills the image but for an inset at the top and left, and another at the bottom and right. */
  private void fillRounded(int nearInset, int farInset, int radius, byte index) {
    int bottom = image.getHeight() - farInset;
    for (int y = nearInset; y < bottom; y++) {
      double intoCorner = Math.max(0, radius - Math.min(y - nearInset, bottom - 1 - y) - 0.5);
      int cut = (int) Math.round(radius - Math.sqrt(radius * radius - intoCorner * intoCorner));
      int start = y * image.getWidth();
      Arrays.fill(
          indices, start + nearInset + cut, start + image.getWidth() - farInset - cut, index);
    }
  }
}
