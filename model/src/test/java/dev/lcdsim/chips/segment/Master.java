package dev.lcdsim.chips.segment;

import static dev.lcdsim.kernel.Time.MS;
import static dev.lcdsim.kernel.Time.NS;
import static dev.lcdsim.kernel.Time.US;
import static dev.lcdsim.sim.Rig.broken;

import dev.lcdsim.board.ChipCatalog;
import dev.lcdsim.drive.Bench;
import dev.lcdsim.drive.Bench.Recording;
import dev.lcdsim.report.Report;
import dev.lcdsim.rules.Finding;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** An MCU on a three-wire bus, whose every interval is generous until it is set. */
final class Master {
  private static final List<String> SIGNALS = List.of("clk", "dat", "load", "res", "osc", "en");

  /** Longer than the frame of any oscillator that is in range. */
  static final long FRAME_PS = 70 * MS;

  final Bench bench;
  final Map<String, Long> intervalsPs =
      new HashMap<>(
          Map.of(
              "period", 2 * US, "high", US, "setup", 400 * NS, "hold", 400 * NS, "toLoad", 2 * US,
              "load", US, "toClock", US));

  private final Part part;
  private final TreeMap<Long, List<Runnable>> script = new TreeMap<>();

  /** Each chip is its settings, and then after a semicolon any further pins. */
  Master(Part part, Recording recording, String... chips) {
    this.part = part;
    StringBuilder board = new StringBuilder("wires: [cko, syncb]\nchips:\n");
    for (int i = 0; i < chips.length; i++) {
      String[] halves = (chips[i] + ";").split(";", -1);
      board.append(
          "  lcd%d: {model: %s, bus: serial, %s pins: {<<: {%s}, %s}}\n"
              .formatted(
                  i,
                  part.model(),
                  halves[0].isBlank() ? "" : halves[0] + ",",
                  part.pins,
                  halves[1]));
    }
    bench =
        new Bench(
            ChipCatalog.installed(), board.toString(), recording, SIGNALS.toArray(String[]::new));
    bench.set("clk", 0).set("dat", 0).set("load", 0).set("osc", 0);
  }

  Master(Part part, String chip) {
    this(part, Recording.NOTHING, chip);
  }

  /** A level is 0, 1, x or z. */
  Master set(String signal, char level) {
    int value = level == '1' || level == 'x' ? 1 : 0;
    bench.simulation().change(bench.now(), SIGNALS.indexOf(signal), value, level > '1' ? 1 : 0);
    return this;
  }

  Master after(long delayPs) {
    bench.after(delayPs);
    return this;
  }

  Master at(long timePs) {
    bench.at(timePs);
    return this;
  }

  Master reset() {
    return set("res", '0').after(US).set("res", '1').after(US);
  }

  /** Shifts bits in and leaves LOAD alone. */
  Master shift(String bits) {
    plan(bits, bench.now() + US);
    return play();
  }

  /** Frames, each with its pulse on LOAD. */
  Master send(String... frames) {
    long firstPs = bench.now() + US;
    for (String frame : frames) {
      long loadPs = plan(frame, firstPs) + intervalsPs.get("toLoad");
      plan(loadPs, "load", '1');
      plan(loadPs + intervalsPs.get("load"), "load", '0');
      firstPs = loadPs + intervalsPs.get("load") + intervalsPs.get("toClock");
    }
    return play();
  }

  Master load(int address, List<String> rows) {
    return send(
        IntStream.range(0, rows.size())
            .mapToObj(common -> part.data(address, common, rows.get(common)))
            .toArray(String[]::new));
  }

  Master show(List<String> rows) {
    return load(0, rows).send(part.on);
  }

  /** A reset, and then SEG1 alone on every common. */
  Master start() {
    return reset().show(Collections.nCopies(4, part.row("#")));
  }

  /** The first chip's pixels, a frame from now. */
  List<String> pixels() {
    return after(FRAME_PS).bench.frame(0).pixels();
  }

  String panel() {
    return bench.frame(0).state().get("panel");
  }

  /** Ends the run, and names the rule of each finding. */
  String findings() {
    return rules(bench.finish());
  }

  /** Ends the run, and names each broken rule once. */
  String brokenRules() {
    return String.join(" ", broken(bench.finish()));
  }

  static String rules(Report report) {
    return report.findings().stream().map(Finding::rule).collect(Collectors.joining(" "));
  }

  /** Returns the time of the last rising edge. The data line is wrong outside setup and hold. */
  private long plan(String bits, long firstPs) {
    long risePs = firstPs;
    for (int i = 0; i < bits.length(); i++) {
      risePs = firstPs + i * intervalsPs.get("period");
      plan(risePs - intervalsPs.get("setup"), "dat", bits.charAt(i));
      plan(risePs, "clk", '1');
      plan(risePs + intervalsPs.get("hold"), "dat", bits.charAt(i) == '1' ? '0' : '1');
      plan(risePs + intervalsPs.get("high"), "clk", '0');
    }
    return risePs;
  }

  private void plan(long timePs, String signal, char level) {
    script.computeIfAbsent(timePs, key -> new ArrayList<>()).add(() -> set(signal, level));
  }

  private Master play() {
    script.forEach(
        (timePs, changes) -> {
          bench.at(timePs);
          changes.forEach(Runnable::run);
        });
    script.clear();
    return after(US);
  }
}
