package dev.lcdsim.chips.ml9445;

import static dev.lcdsim.kernel.Time.MS;

import dev.lcdsim.chips.graphic.Mpu;
import java.util.Arrays;
import java.util.List;

/** Steps that many tests share. */
final class Firmware {
  /** Two frames at the 200 Hz that a reset selects. */
  static final long FRAMES_PS = 10 * MS;

  private Firmware() {}

  /** A chip on the 8080 bus, just reset. */
  static Mpu reset(String... settings) {
    return new Mpu("ml9445", "8080", settings).reset();
  }

  /** A chip that shows its cleared RAM, addressed at page 0 and column 0. */
  static Mpu showing(String bus, String... settings) {
    return start(new Mpu("ml9445", bus, settings));
  }

  static Mpu start(Mpu mpu) {
    return mpu.reset()
        .command(0xAB, 0x28, 0x0F)
        .data(new int[18 * 180])
        .after(300 * MS)
        .command(0xAF);
  }

  static Mpu moveTo(Mpu mpu, int page, int column) {
    return mpu.command(0xB0, page, 0x10 + column / 16, column % 16);
  }

  /** Each dot that is on, as "COM:SEG", once a frame has been scanned. COMS is 64. */
  static List<String> lit(Mpu mpu) {
    return mpu.after(FRAMES_PS).dots('#');
  }

  /** Bytes in hex, apart by spaces. */
  static int[] bytes(String hex) {
    return Arrays.stream(hex.split(" "))
        .filter(word -> !word.isEmpty())
        .mapToInt(word -> Integer.parseInt(word, 16))
        .toArray();
  }

  /** Ends the run, and gives the rule of each finding in order of time. */
  static String rules(Mpu mpu) {
    return String.join(" ", mpu.broken());
  }
}
