package dev.lcdsim.chips.ml9059;

import dev.lcdsim.chips.graphic.Cascade;
import dev.lcdsim.drive.Bench.Recording;

/** A board of ML9059s. */
final class Panels extends Cascade<Panels> {
  static final String OUTPUTS = "CL: cl, FR: fr, DOF: dof, FRS: frs";

  Panels(Recording recording, String... chips) {
    super("ml9059", "cl, fr, dof, frs", recording, chips);
  }

  @Override
  protected Panels self() {
    return this;
  }

  /** Resets, lights SEG0 in every row, and turns the display on. It is dark for 300 ms more. */
  Panels start() {
    reset().command(0x22, 0x2F);
    for (int page = 0; page <= 8; page++) {
      int[] row = new int[132];
      row[0] = 0xFF;
      command(0xB0 + page, 0x10, 0x00).write(1, row);
    }
    return command(0xAF);
  }
}
