package dev.lcdsim.chips.ml9059;

import static dev.lcdsim.kernel.Time.MS;
import static dev.lcdsim.kernel.Time.US;

import dev.lcdsim.board.ChipCatalog;
import dev.lcdsim.drive.Bench;
import dev.lcdsim.drive.Bench.Recording;
import dev.lcdsim.tlm.GenericPayload;

/** ML9059s on one reset line, written by transactions, with wires for their timing pins. */
final class Panels {
  /** When {@link #start} releases RES, which is when the first frame begins. */
  static final long RELEASE_PS = 10 * US;

  static final String OUTPUTS = "CL: cl, FR: fr, DOF: dof, FRS: frs";

  final Bench bench;
  private final int chips;

  /** Each chip is its settings, a semicolon, and its pins besides RES. The first is lcd0. */
  Panels(Recording recording, String... chips) {
    this.chips = chips.length;
    StringBuilder board = new StringBuilder("wires: [cl, fr, dof, frs]\nchips:\n");
    for (int i = 0; i < chips.length; i++) {
      String[] parts = chips[i].split(";", -1);
      board.append(
          "  lcd%d: {model: ml9059, bus: 8080, pins: {RES: res, %s}, %s}\n"
              .formatted(i, parts[1], parts[0]));
    }
    bench = new Bench(ChipCatalog.installed(), board.toString(), recording, "res", "clk", "en");
  }

  /** Resets, lights SEG0 in every row, and turns the display on. It is dark for 300 ms more. */
  Panels start() {
    bench.set("res", 0).after(RELEASE_PS).set("res", 1).after(2 * US);
    command(0x22, 0x2F);
    for (int page = 0; page <= 8; page++) {
      int[] row = new int[132];
      row[0] = 0xFF;
      command(0xB0 + page, 0x10, 0x00).write(1, row);
    }
    return command(0xAF);
  }

  Panels command(int... codes) {
    return write(0, codes);
  }

  /** Writes to every chip at once. */
  Panels write(int a0, int... values) {
    long endPs = bench.now();
    for (int chip = 0; chip < chips; chip++) {
      byte[] data = new byte[values.length];
      for (int i = 0; i < data.length; i++) {
        data[i] = (byte) values[i];
      }
      endPs = bench.simulation().transact(bench.now(), chip, GenericPayload.write(a0, data));
    }
    bench.at(endPs + US);
    return this;
  }

  Panels atMs(long timeMs) {
    bench.at(timeMs * MS);
    return this;
  }

  String panel(int chip) {
    return bench.frame(chip).state().get("panel");
  }
}
