package dev.lcdsim.glass;

import java.awt.image.BufferedImage;
import java.awt.image.DataBuffer;
import java.awt.image.DataBufferByte;
import java.awt.image.IndexColorModel;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** Draws a frame as a yellow-green STN module would show it. It needs no display and no fonts. */
public final class PngPicture {
  // Sizes in pixels of the image.
  static final int PITCH = 6;
  static final int DOT = 5;
  static final int BEZEL = 20;
  static final int MARGIN = 16;
  private static final int BEZEL_RADIUS = 12;
  private static final int GLASS_RADIUS = 6;
  private static final int BEVEL = 2;
  private static final int BEZEL_SHADOW = 3;
  private static final int DOT_SHADOW = 2;
  private static final int HATCH_PERIOD = 3;

  private enum Ink {
    CLEAR(0x00000000),
    BEZEL_EDGE(0xFF4A4E54),
    BEZEL_FACE(0xFF22252A),
    BEZEL_LIP(0xFF0E0F11),
    GLASS_SHADE(0xFF8FA650),
    GLASS(0xFFB3CB66),
    OFF(0xFFA9C160),
    SHADOW(0xFF92A956),
    ON(0xFF1B2A24),
    UNKNOWN(0xFFD9A441),
    UNKNOWN_HATCH(0xFF9A5F1E);

    private final int argb;

    Ink(int argb) {
      this.argb = argb;
    }
  }

  private final BufferedImage image;
  private final byte[] inks;

  private PngPicture(DotGrid dots) {
    int width = span(dots.width());
    int height = span(dots.height());
    image = new BufferedImage(width, height, BufferedImage.TYPE_BYTE_INDEXED, palette());
    inks = ((DataBufferByte) image.getRaster().getDataBuffer()).getData();

    fillRounded(0, 0, BEZEL_RADIUS, Ink.BEZEL_EDGE);
    fillRounded(BEVEL, BEVEL, BEZEL_RADIUS - BEVEL, Ink.BEZEL_FACE);
    fillRounded(BEZEL - BEVEL, BEZEL - BEVEL, GLASS_RADIUS + BEVEL, Ink.BEZEL_LIP);
    fillRounded(BEZEL, BEZEL, GLASS_RADIUS, Ink.GLASS_SHADE);
    fillRounded(BEZEL + BEZEL_SHADOW, BEZEL, GLASS_RADIUS, Ink.GLASS);

    // From the reflector upward: a lit dot casts its shadow behind its neighbours.
    fillDots(dots, Frame.OFF, 0, Ink.OFF);
    fillDots(dots, Frame.ON, DOT_SHADOW, Ink.SHADOW);
    fillDots(dots, Frame.ON, 0, Ink.ON);
    fillDots(dots, Frame.UNKNOWN, 0, Ink.UNKNOWN);
    hatchUnknown();
  }

  /** Writes the PNG and leaves the stream open. */
  public static void write(Frame frame, Mounting mounting, OutputStream out) throws IOException {
    BufferedImage image = new PngPicture(new DotGrid(frame, mounting)).image;
    // Given a plain stream, ImageIO would buffer in a temporary file.
    try (ImageOutputStream buffered = new MemoryCacheImageOutputStream(out)) {
      if (!ImageIO.write(image, "png", buffered)) {
        throw new IOException("this Java runtime cannot write PNG files");
      }
    }
  }

  private static int span(int dots) {
    return 2 * (BEZEL + MARGIN) + dots * PITCH - (PITCH - DOT);
  }

  private static IndexColorModel palette() {
    int[] colours = new int[Ink.values().length];
    for (Ink ink : Ink.values()) {
      colours[ink.ordinal()] = ink.argb;
    }
    return new IndexColorModel(
        Byte.SIZE, colours.length, colours, 0, true, Ink.CLEAR.ordinal(), DataBuffer.TYPE_BYTE);
  }

  /** Fills the image but for an inset at the top and left, and another at the bottom and right. */
  private void fillRounded(int nearInset, int farInset, int radius, Ink ink) {
    int bottom = image.getHeight() - farInset;
    for (int y = nearInset; y < bottom; y++) {
      double intoCorner = Math.max(0, radius - Math.min(y - nearInset, bottom - 1 - y) - 0.5);
      int cut = (int) Math.round(radius - Math.sqrt(radius * radius - intoCorner * intoCorner));
      fillRow(y, nearInset + cut, image.getWidth() - farInset - cut, ink);
    }
  }

  private void fillDots(DotGrid dots, char kind, int offset, Ink ink) {
    int origin = BEZEL + MARGIN + offset;
    for (int row = 0; row < dots.height(); row++) {
      for (int column = 0; column < dots.width(); column++) {
        if (dots.at(column, row) == kind) {
          int left = origin + column * PITCH;
          for (int line = 0; line < DOT; line++) {
            fillRow(origin + row * PITCH + line, left, left + DOT, ink);
          }
        }
      }
    }
  }

  /** Stripes tell unknown dots apart without relying on their hue. */
  private void hatchUnknown() {
    int width = image.getWidth();
    byte unknown = (byte) Ink.UNKNOWN.ordinal();
    for (int i = 0; i < inks.length; i++) {
      if (inks[i] == unknown && (i % width + i / width) % HATCH_PERIOD == 0) {
        inks[i] = (byte) Ink.UNKNOWN_HATCH.ordinal();
      }
    }
  }

  private void fillRow(int y, int fromX, int toX, Ink ink) {
    int start = y * image.getWidth();
    Arrays.fill(inks, start + fromX, start + toX, (byte) ink.ordinal());
  }
}
