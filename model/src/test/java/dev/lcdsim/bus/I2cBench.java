package dev.lcdsim.bus;

import static dev.lcdsim.kernel.Time.NS;

import dev.lcdsim.board.BoardReader;
import dev.lcdsim.board.ChipCatalog;
import dev.lcdsim.board.Signal;
import dev.lcdsim.chip.BusOption;
import dev.lcdsim.chip.Chip;
import dev.lcdsim.chip.ChipContext;
import dev.lcdsim.chip.ChipModel;
import dev.lcdsim.glass.Frame;
import dev.lcdsim.input.InputFiles;
import dev.lcdsim.report.Report;
import dev.lcdsim.rules.Rule;
import dev.lcdsim.rules.Sampling;
import dev.lcdsim.sim.Simulation;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A made-up chip at 30H to 33H with fast-mode limits, whose text is all that it has heard. */
final class I2cBench implements ChipModel {
  static final int ADDRESS = 0x30;
  static final long SPIKE_PS = 50 * NS;
  static final long ACK_DELAY_PS = 1500 * NS;
  static final String WIRED = "pins: {SCL: SCL, SDA: SDA, SA0: 0, SA1: 0}";
  static final List<String> LINES = List.of("SCL", "SDA", "ACK", "SA0", "SCL2");
  static final Simulation.Options RECORDED =
      new Simulation.Options(Sampling.EXACT, true, null, null);

  static final I2cRules RULES =
      new I2cRules(
          least("fSCL", 2500),
          least("tHD_STA", 600),
          least("tLOW", 1300),
          least("tHIGH", 600),
          least("tSU_STA", 600),
          least("tHD_DAT", 0),
          Rule.maximum("tHD_DAT_max", "", limit(900)).asWarning(),
          least("tSU_DAT", 100),
          least("tSU_STO", 600),
          least("tBUF", 1300),
          least("tVD_ACK", ACK_DELAY_PS / NS).asWarning(),
          Rule.chipTime("twf", "", limit(SPIKE_PS / NS)),
          Rule.maximum("tr", "", limit(300)),
          Rule.error("Cb", ""),
          400);

  /** Every byte on the bus: W or R and an address, or a value; then + for ACK or - for NACK. */
  final List<String> traffic = new ArrayList<>();

  private static List<Rule.Limit> limit(long ns) {
    return List.of(new Rule.Limit(0, 9, ns * NS));
  }

  private static Rule least(String name, long ns) {
    return Rule.minimum(name, "", limit(ns));
  }

  /** A board of chips, each given by its settings, on the signals of {@link #LINES}. */
  static Simulation board(Simulation.Options options, String... chips) {
    List<Signal> signals =
        IntStream.range(0, LINES.size()).mapToObj(id -> Signal.of(id, LINES.get(id), 1)).toList();
    return new I2cBench().board(options, signals, chips);
  }

  Simulation board(Simulation.Options options, List<Signal> signals, String... chips) {
    StringBuilder yaml = new StringBuilder("version: 1\nchips:\n");
    for (int i = 0; i < chips.length; i++) {
      yaml.append("  lcd%d: {model: listener, bus: i2c, %s}\n".formatted(i, chips[i]));
    }
    BoardReader reader = new BoardReader(ChipCatalog.of(this));
    return new Simulation(
        reader.read(yaml.toString(), "bench.yaml", InputFiles.of(Map.of())), signals, options);
  }

  static void apply(Simulation simulation, I2cWave.Change change) {
    int id = LINES.indexOf(change.line());
    if (change.level() == 's') {
      simulation.sample(change.timePs(), id, 1);
    } else {
      simulation.change(change.timePs(), id, change.value(), change.unknown());
    }
  }

  /** Plays the wave to its end, and closes the simulation. */
  static Report play(I2cWave wave, Simulation simulation) {
    try (simulation) {
      wave.changes().forEach(change -> apply(simulation, change));
      return simulation.finish(Math.max(wave.now(), simulation.nowPs()), "");
    }
  }

  static Report run(I2cWave wave, Simulation.Options options, String... chips) {
    return play(wave, board(options, chips));
  }

  static Report run(I2cWave wave) {
    return run(wave, Simulation.Options.LIVE, WIRED);
  }

  /** Each message in brackets, with c for a command and d for data. */
  static String heard(Report report, int chip) {
    return report.chips().get(chip).frame().text().get(0);
  }

  @Override
  public String name() {
    return "listener";
  }

  @Override
  public String summary() {
    return "shows what it hears";
  }

  @Override
  public List<BusOption> buses() {
    List<PinSpec> pins = new ArrayList<>(I2cBus.PINS);
    pins.addAll(PinSpec.input("SA").times(2));
    return List.of(
        new BusOption(
            "i2c", pins, Stream.concat(RULES.rows().stream(), I2cRules.COMMON.stream()).toList()));
  }

  @Override
  public List<String> settings() {
    return Stream.concat(I2cBus.SETTINGS.stream(), Stream.of("raw_at")).toList();
  }

  @Override
  public Chip create(ChipContext context) {
    StringBuilder heard = new StringBuilder();
    I2cDevice device =
        new I2cDevice() {
          @Override
          public boolean isPowered(long timePs) {
            return timePs >= context.conditions().poweredAtPs();
          }

          @Override
          public void beginMessage(long timePs) {
            heard.append('[');
          }

          @Override
          public void write(Access access) {
            heard.append(describe(access));
          }

          @Override
          public void endMessage(long timePs) {
            heard.append(']');
          }

          @Override
          public String describe(Access access) {
            return (access.address() == 0 ? "c" : "d") + "%02X".formatted(access.data());
          }
        };
    I2cBus bus;
    if (context.settings().has("raw_at")) {
      I2cAddress address = I2cAddress.of((int) context.settings().integer("raw_at"));
      bus =
          I2cBus.attachRaw(
              context.pins(), address, RULES, context.checks(), context.settings(), device);
    } else {
      I2cAddress address = I2cAddress.of(ADDRESS, "SA0", "SA1");
      bus =
          I2cBus.attach(
              context.pins(), address, RULES, context.checks(), context.settings(), device);
    }
    bus.watch(
        (timePs, isAddress, value, acknowledged) ->
            traffic.add(
                (isAddress ? (value & 1) == 0 ? "W" : "R" : "")
                    + "%02X".formatted(isAddress ? value >> 1 : value)
                    + (acknowledged ? "+" : "-")));
    return timePs ->
        new Frame(List.of("."), List.of(heard.toString()), 0, 0, Map.of(), List.of(), 0);
  }
}
