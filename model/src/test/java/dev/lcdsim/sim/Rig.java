package dev.lcdsim.sim;

import dev.lcdsim.board.Board;
import dev.lcdsim.board.BoardReader;
import dev.lcdsim.board.ChipCatalog;
import dev.lcdsim.board.Signal;
import dev.lcdsim.bus.Forecast;
import dev.lcdsim.bus.PinSpec;
import dev.lcdsim.glass.Frame;
import dev.lcdsim.input.InputFiles;
import dev.lcdsim.kernel.SimModule;
import dev.lcdsim.report.Report;
import dev.lcdsim.rules.Finding;
import dev.lcdsim.tlm.GenericPayload;
import dev.lcdsim.tlm.InitiatorSocket;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;

/** One chip named lcd with a signal on every pin, named as the pin or bus is, and a clock. */
public final class Rig {
  private final Map<String, Signal> signals = new LinkedHashMap<>();
  private final List<PinSpec> pins;
  private final Simulation simulation;
  private long nowPs;

  /** Settings are lines of the chip's section, such as {@code "vdd: 4 V"}. */
  public Rig(String model, String bus, String... settings) {
    this(ChipCatalog.installed(), Simulation.Options.LIVE, Map.of(), model, bus, settings);
  }

  /** The chip is left unwired if a setting gives its own {@code pins}. */
  public Rig(
      ChipCatalog catalog,
      Simulation.Options options,
      Map<String, byte[]> files,
      String model,
      String bus,
      String... settings) {
    pins =
        catalog.model(model).buses().stream()
            .filter(option -> option.name().equals(bus))
            .findFirst()
            .orElseThrow()
            .pins();
    pins.stream()
        .filter(pin -> pin.joinedTo().isEmpty())
        .collect(Collectors.groupingBy(PinSpec::group, LinkedHashMap::new, Collectors.counting()))
        .forEach(
            (name, width) -> signals.put(name, Signal.of(signals.size(), name, width.intValue())));
    List<String> lines = new ArrayList<>(List.of("model: " + model, "bus: " + bus));
    lines.addAll(List.of(settings));
    if (lines.stream().noneMatch(line -> line.startsWith("pins:"))) {
      lines.add(
          signals.keySet().stream()
              .map(name -> name + ": " + name)
              .collect(Collectors.joining(", ", "pins: {", "}")));
    }
    String yaml = "version: 1\nchips:\n  lcd:\n    " + String.join("\n    ", lines) + "\n";
    Board board = new BoardReader(catalog).read(yaml, "rig.yaml", InputFiles.of(files));
    simulation = new Simulation(board, List.copyOf(signals.values()), options);
  }

  /** A chip that only transactions reach, and that needs no reset. */
  public static Rig unwired(String model, String bus) {
    return new Rig(model, bus, "pins: {}", "reset_by_board: true");
  }

  /** A new initiator, bound to the chip's socket. */
  public InitiatorSocket bindInitiator() {
    InitiatorSocket initiator =
        new InitiatorSocket(new SimModule(simulation.kernel(), "initiator"), "socket");
    initiator.bind(simulation.socket(0));
    return initiator;
  }

  public Simulation simulation() {
    return simulation;
  }

  public List<PinSpec> pins() {
    return pins;
  }

  public int id(String signal) {
    return signals.get(signal).id();
  }

  public long now() {
    return nowPs;
  }

  public Rig after(long delayPs) {
    nowPs += delayPs;
    return this;
  }

  public Rig at(long timePs) {
    nowPs = timePs;
    return this;
  }

  public Rig set(String signal, long value) {
    return set(signal, value, 0);
  }

  /** Where a bit of {@code unknown} is set, 0 is Z and 1 is X. */
  public Rig set(String signal, long value, long unknown) {
    simulation.change(nowPs, id(signal), value, unknown);
    return this;
  }

  public Rig release(String signal) {
    return set(signal, 0, -1);
  }

  /** The MCU latches a signal. */
  public Rig sample(String signal) {
    simulation.sample(nowPs, id(signal), -1);
    return this;
  }

  /** Runs a transaction and moves to its end. */
  public byte[] transact(GenericPayload payload) {
    nowPs = simulation.transact(nowPs, 0, payload);
    return payload.data();
  }

  /** What the chip drives on a signal now, top bit first, in 0, 1, x and z. */
  public String output(String signal) {
    simulation.runThrough(nowPs);
    Forecast.Drive drive = simulation.forecast(0).drives().get(0);
    StringBuilder levels = new StringBuilder();
    for (int i = 0; i < pins.size(); i++) {
      if (pins.get(i).group().equals(signal)) {
        char level =
            (drive.unknown() >> i & 1) != 0 ? 'x' : (char) ('0' + (drive.value() >> i & 1));
        levels.append((drive.driven() >> i & 1) == 0 ? 'z' : level);
      }
    }
    return levels.reverse().toString();
  }

  public Frame frame() {
    simulation.runThrough(nowPs);
    return simulation.frame(0);
  }

  public Report finish() {
    return RuleLedger.note(simulation.finish(nowPs, ""));
  }

  /** The rules that a run broke, warnings too. */
  public static Set<String> broken(Report report) {
    return report.findings().stream()
        .map(Finding::rule)
        .collect(Collectors.toCollection(TreeSet::new));
  }
}
