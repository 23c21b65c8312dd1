package dev.lcdsim.bench;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.SplittableRandom;

/** Writes a VCD of seeded random pictures going into an ML9059 over its serial bus. */
final class SerialTrace {
  static final String BOARD =
      """
      chips:
        lcd:
          model: ml9059
          bus: serial
          pins: {CS1: cs, CS2: 1, A0: dc, RES: rst, SCL: sck, SI: mosi}
      """;

  /** A half period that meets the chip's limits, and one that breaks three of them on each bit. */
  static final int LEGAL_HALF_NS = 125;

  static final int TOO_FAST_HALF_NS = 60;

  private static final String HEADER =
      """
      $timescale 1ns $end
      $scope module top $end
      $var wire 1 c cs $end
      $var wire 1 d dc $end
      $var wire 1 r rst $end
      $var wire 1 k sck $end
      $var wire 1 m mosi $end
      $upscope $end
      $enddefinitions $end
      #0
      1c
      0d
      0r
      0k
      0m
      #10000
      1r
      #20000
      0c
      """;
  private static final long FIRST_BYTE_NS = 21_000;
  private static final int[] POWER_UP = {0xA2, 0x25, 0x81, 0x20, 0x2F};
  private static final int DISPLAY_ON = 0xAF;
  private static final int SET_PAGE = 0xB0;
  private static final int COLUMN_HIGH = 0x10;
  private static final int COLUMN_LOW = 0x00;
  private static final int PAGES = 9;
  private static final int COLUMNS = 132;

  private final Writer out;
  private final int halfNs;
  private final SplittableRandom random = new SplittableRandom(1);
  private long nowNs = FIRST_BYTE_NS;
  private long fileBytes;
  private long busBytes;
  private int mosi;
  private int dc;

  private SerialTrace(Writer out, int halfNs) {
    this.out = out;
    this.halfNs = halfNs;
  }

  /**
   * Draws whole pictures until the file has some size, and returns the number of bytes sent.
   *
   * @param idleNs how long the display is then left alone
   */
  static long write(Path file, long leastFileBytes, int halfNs, long idleNs) throws IOException {
    try (BufferedWriter out = Files.newBufferedWriter(file, US_ASCII)) {
      SerialTrace trace = new SerialTrace(out, halfNs);
      out.write(HEADER);
      for (int command : POWER_UP) {
        trace.send(0, command);
      }
      do {
        trace.drawPicture();
        trace.send(0, DISPLAY_ON);
      } while (trace.fileBytes < leastFileBytes);
      trace.put("#" + trace.nowNs + "\n0k\n#" + (trace.nowNs + halfNs + idleNs) + "\n");
      return trace.busBytes;
    }
  }

  private void drawPicture() throws IOException {
    for (int page = 0; page < PAGES; page++) {
      send(0, SET_PAGE | page);
      send(0, COLUMN_HIGH);
      send(0, COLUMN_LOW);
      for (int column = 0; column < COLUMNS; column++) {
        send(1, random.nextInt(1 << Byte.SIZE));
      }
    }
  }

  private void send(int a0, int value) throws IOException {
    StringBuilder text = new StringBuilder();
    for (int position = Byte.SIZE - 1; position >= 0; position--) {
      int bit = value >> position & 1;
      text.append('#').append(nowNs).append("\n0k\n");
      text.append(bit == mosi ? "" : bit + "m\n").append(a0 == dc ? "" : a0 + "d\n");
      text.append('#').append(nowNs + halfNs).append("\n1k\n");
      mosi = bit;
      dc = a0;
      nowNs += 2L * halfNs;
    }
    busBytes++;
    put(text.toString());
  }

  private void put(String text) throws IOException {
    out.write(text);
    fileBytes += text.length();
  }
}
