package dev.lcdsim.chips.ml9059;

import static dev.lcdsim.kernel.Time.MS;

import dev.lcdsim.chips.graphic.Mpu;
import java.util.List;

/** Steps that many tests share. */
final class Firmware {
  static final String BLANK_ROW = ".".repeat(132);
  static final String FULL_ROW = "#".repeat(132);

  /** A little more than a frame at 33 kHz. */
  static final long FRAME_PS = 12 * MS;

  private Firmware() {}

  /** A chip on the 8080 bus, just reset. */
  static Mpu reset(String... settings) {
    return new Mpu("ml9059", "8080", settings).reset();
  }

  /** A chip that shows its cleared RAM, addressed at page 0 and column 0. */
  static Mpu showing(String bus, String... settings) {
    return start(new Mpu("ml9059", bus, settings));
  }

  static Mpu start(Mpu mpu) {
    return clear(mpu.reset().command(0x22, 0x2F)).command(0xAF).after(300 * MS);
  }

  static Mpu clear(Mpu mpu) {
    for (int page = 8; page >= 0; page--) {
      moveTo(mpu, page, 0).data(new int[132]);
    }
    return moveTo(mpu, 0, 0);
  }

  static Mpu moveTo(Mpu mpu, int page, int column) {
    return mpu.command(0xB0 + page, 0x10 + column / 16, column % 16);
  }

  /** Each dot of one kind, as "COM:SEG", once a frame has been scanned. */
  static List<String> dots(Mpu mpu, char kind) {
    return mpu.after(FRAME_PS).dots(kind);
  }

  static List<String> lit(Mpu mpu) {
    return dots(mpu, '#');
  }
}
