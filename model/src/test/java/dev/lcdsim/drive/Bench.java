package dev.lcdsim.drive;

import dev.lcdsim.board.BoardReader;
import dev.lcdsim.board.ChipCatalog;
import dev.lcdsim.board.Signal;
import dev.lcdsim.glass.Frame;
import dev.lcdsim.input.InputFiles;
import dev.lcdsim.report.Report;
import dev.lcdsim.rules.Sampling;
import dev.lcdsim.sim.RuleLedger;
import dev.lcdsim.sim.Simulation;
import java.util.List;
import java.util.Map;

/** A whole board on some single-bit signals, with a clock and a recording. */
public final class Bench {
  /** What is recorded. */
  public enum Recording {
    NOTHING,
    LINES,
    DRIVE
  }

  private final List<String> names;
  private final StringBuilder vcd = new StringBuilder();
  private final Simulation simulation;
  private long nowPs;

  public Bench(ChipCatalog catalog, String board, Recording recording, String... signals) {
    this(catalog, board, recording, false, signals);
  }

  public Bench(
      ChipCatalog catalog, String board, Recording recording, boolean trace, String... signals) {
    names = List.of(signals);
    simulation =
        new Simulation(
            new BoardReader(catalog).read(board, "bench.yaml", InputFiles.of(Map.of())),
            names.stream().map(name -> Signal.of(names.indexOf(name), name, 1)).toList(),
            new Simulation.Options(
                Sampling.EXACT,
                trace,
                null,
                recording == Recording.NOTHING ? null : vcd,
                recording == Recording.DRIVE));
  }

  public Simulation simulation() {
    return simulation;
  }

  public long now() {
    return nowPs;
  }

  public Bench at(long timePs) {
    nowPs = timePs;
    return this;
  }

  public Bench after(long delayPs) {
    return at(nowPs + delayPs);
  }

  public Bench set(String signal, int level) {
    simulation.change(nowPs, names.indexOf(signal), level, 0);
    return this;
  }

  /** Whole cycles of a signal that is low, each beginning with its rise. */
  public Bench cycles(String signal, int count, long highPs, long lowPs) {
    for (int i = 0; i < count; i++) {
      set(signal, 1).after(highPs).set(signal, 0).after(lowPs);
    }
    return this;
  }

  public Frame frame(int chip) {
    simulation.runThrough(nowPs);
    return simulation.frame(chip);
  }

  public Report finish() {
    return RuleLedger.note(simulation.finish(nowPs, ""));
  }

  /** Once the run is finished. */
  public Waves waves() {
    return new Waves(vcd);
  }
}
