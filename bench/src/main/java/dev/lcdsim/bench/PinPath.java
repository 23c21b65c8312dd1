package dev.lcdsim.bench;

import dev.lcdsim.board.Board;
import dev.lcdsim.board.BoardReader;
import dev.lcdsim.board.ChipCatalog;
import dev.lcdsim.board.Signal;
import dev.lcdsim.input.InputFiles;
import dev.lcdsim.kernel.Time;
import dev.lcdsim.rules.CommonRules;
import dev.lcdsim.sim.Simulation;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;

/** One pin change after another into a chip, for JMH's allocation profiler. */
@State(Scope.Thread)
@SuppressWarnings("NullAway.Init") // JMH fills the fields.
public class PinPath {
  private static final int CLOCK = 0;
  private static final int DATA = 1;
  private static final int LOAD = 2;
  private static final int BUS = 3;
  private static final List<Signal> SIGNALS =
      List.of(
          Signal.of(CLOCK, "clock", 1),
          Signal.of(DATA, "data", 1),
          Signal.of(LOAD, "load", 1),
          Signal.of(BUS, "bus", Byte.SIZE));
  private static final long FIRST_PS = 100 * Time.MS;
  private static final int PATTERNS = 256;
  private static final int ML9445_WRITE_ADDRESS = 0x60;
  private static final int I2C_DATA_FOLLOWS = 0x40;
  private static final int ML9475_FRAME_BYTES = 6;

  private record Step(long afterNs, int signal, int value) {}

  /** The model and its bus. */
  @Param({"ml9059 8080", "ml9059 serial", "ml9044 parallel", "ml9445 i2c", "ml9475 serial"})
  public String chip;

  private final List<Step> steps = new ArrayList<>();
  private Simulation simulation;
  private long nowPs = FIRST_PS;
  private int next;

  /** Wires the chip, and lays out a waveform that can repeat for ever. */
  @Setup
  public void start() {
    String pins =
        switch (chip) {
          case "ml9059 8080" -> strobes(1, "CS1: 0, CS2: 1, A0: 1, RES: 1, RD: 1, WR: clock");
          case "ml9044 parallel" -> strobes(0, "RS0: 1, RW: 0, E: clock");
          case "ml9059 serial" -> serial("CS1: 0, CS2: 1, A0: 1, RES: 1, SCL: clock, SI: data");
          case "ml9445 i2c" -> i2c();
          default -> threeWire();
        };
    String[] words = chip.split(" ", -1);
    String yaml = "chips: {lcd: {model: %s, bus: %s, pins: {%s}}}";
    Board board =
        new BoardReader(ChipCatalog.installed())
            .read(yaml.formatted(words[0], words[1], pins), "pins.yaml", InputFiles.of(Map.of()));
    simulation = new Simulation(board, SIGNALS, Simulation.Options.LIVE);
  }

  /** Makes the next change. */
  @Benchmark
  public void change() {
    Step step = steps.get(next);
    next = next + 1 == steps.size() ? 0 : next + 1;
    nowPs += step.afterNs() * Time.NS;
    simulation.change(nowPs, step.signal(), step.value(), 0);
  }

  /** Refuses a figure for a waveform that never reached the chip. */
  @TearDown
  public void finish() {
    String noAccess = CommonRules.NO_ACCESS.name();
    if (simulation.finish(nowPs, "").chips().get(0).rule(noAccess).violated() > 0) {
      throw new IllegalStateException("the " + chip + " was never accessed");
    }
    simulation.close();
  }

  private String strobes(int idle, String control) {
    for (int value = 0; value < PATTERNS; value++) {
      steps.add(new Step(40_000, CLOCK, 1 - idle));
      steps.add(new Step(0, BUS, value));
      steps.add(new Step(500, CLOCK, idle));
    }
    return control + ", DB: bus";
  }

  private String serial(String pins) {
    for (int value = 0; value < PATTERNS; value++) {
      bits(value, Byte.SIZE);
    }
    return pins;
  }

  private String i2c() {
    steps.add(new Step(2000, DATA, 0));
    for (int i = -2; i < PATTERNS; i++) {
      int value = i == -2 ? ML9445_WRITE_ADDRESS : i == -1 ? I2C_DATA_FOLLOWS : i;
      bits(value << 1 | 1, Byte.SIZE + 1);
    }
    bits(0, 1);
    steps.add(new Step(1000, DATA, 1));
    return "RES: 1, SA0: 0, SA1: 0, SCL: clock, SDA: data";
  }

  private String threeWire() {
    for (int value = 0; value < PATTERNS; value++) {
      bits(value, Byte.SIZE);
      if (value % ML9475_FRAME_BYTES == 0) {
        steps.add(new Step(1000, LOAD, 1));
        steps.add(new Step(1000, LOAD, 0));
      }
    }
    return "RESET: 0, CLOCK: clock, DATA_IN: data, LOAD: load";
  }

  private void bits(int value, int count) {
    for (int position = count - 1; position >= 0; position--) {
      steps.add(new Step(1100, CLOCK, 0));
      steps.add(new Step(50, DATA, value >> position & 1));
      steps.add(new Step(1350, CLOCK, 1));
    }
  }
}
