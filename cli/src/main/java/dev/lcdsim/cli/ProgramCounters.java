package dev.lcdsim.cli;

import dev.lcdsim.input.Section;
import dev.lcdsim.verilator.Design.ProgramCounter;
import java.util.List;

/** Reads where a design keeps its program counter. */
final class ProgramCounters {
  static final String KEY = "program_counter";

  private ProgramCounters() {}

  /** A name alone, a mapping, or a list of mappings. */
  static List<ProgramCounter> read(Section mcu) {
    if (mcu.isText(KEY)) {
      return List.of(new ProgramCounter(mcu.text(KEY), "", 0, List.of()));
    }
    return mcu.sections(KEY).stream().map(ProgramCounters::counter).toList();
  }

  private static ProgramCounter counter(Section counter) {
    counter.allowOnly(List.of("signal", "when", "shift", "ports"));
    long shift = counter.integer("shift", 0);
    if (shift < 0 || shift >= Long.SIZE) {
      throw counter.error("shift", "it must be 0 to 63");
    }
    return new ProgramCounter(
        counter.text("signal"), counter.text("when", ""), (int) shift, counter.texts("ports"));
  }
}
