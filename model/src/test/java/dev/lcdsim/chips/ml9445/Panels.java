package dev.lcdsim.chips.ml9445;

import static dev.lcdsim.kernel.Time.MS;

import dev.lcdsim.chips.graphic.Cascade;
import dev.lcdsim.drive.Bench.Recording;

/** A board of ML9445s. */
final class Panels extends Cascade<Panels> {
  static final String WIRED = "CL: cl, FR: fr, SYNC: sync, DOF: dof";
  static final String LIT_ROW = "#" + ".".repeat(179);

  Panels(Recording recording, String... chips) {
    super("ml9445", "cl, fr, sync, dof", recording, chips);
  }

  @Override
  protected Panels self() {
    return this;
  }

  /** Resets, starts the supply, and lights SEG0 in every row of the RAM. */
  Panels load() {
    int[] ram = new int[18 * 180];
    for (int page = 0; page < 18; page++) {
      ram[page * 180] = 0xFF;
    }
    return reset().command(0x28, 0x0F).write(1, ram);
  }

  /** Loads, and 300 ms later starts the oscillator and turns the display on. */
  Panels start() {
    return load().afterMs(300).command(0xAB, 0xAF);
  }

  Panels afterMs(long delayMs) {
    bench.after(delayMs * MS);
    return this;
  }

  /** Ends the run, and gives the chip and rule of each finding in order of time. */
  String findings() {
    return String.join(
        ", ",
        bench.finish().findings().stream().map(each -> each.chip() + " " + each.rule()).toList());
  }
}
