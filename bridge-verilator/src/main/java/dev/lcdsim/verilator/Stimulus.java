package dev.lcdsim.verilator;

import dev.lcdsim.verilator.Layout.Lane;
import dev.lcdsim.verilator.Port.Direction;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** What the bridge itself puts on the ports: clock, reset, fixed values and pull-ups. */
final class Stimulus {
  static final int NO_LANE = -1;

  private static final Pattern BIT = Pattern.compile("(.+)\\[(-?\\d{1,9})]");

  private final String top;
  private final Layout layout;
  private final long[] fixed;
  private final long[] levels;
  private final long[] pulledUp;
  private final int[] counters;
  private int clockLane = NO_LANE;
  private int resetLane = NO_LANE;

  Stimulus(Design design, Layout layout) throws DesignException {
    this.top = design.top();
    this.layout = layout;
    fixed = new long[layout.lanes().size()];
    levels = new long[fixed.length];
    pulledUp = new long[fixed.length];
    Design.Clock clock = design.clock();
    if (clock != null) {
      clockLane = control("clock", clock.port(), BigInteger.ZERO);
    }
    Design.Reset reset = design.reset();
    if (reset != null) {
      resetLane =
          control("reset", reset.port(), reset.activeHigh() ? BigInteger.ZERO : BigInteger.ONE);
    }
    for (Map.Entry<String, BigInteger> input : new TreeMap<>(design.inputs()).entrySet()) {
      fix("fixed input", port("fixed input", input.getKey()), input.getValue());
    }
    for (String line : design.pullUps()) {
      pullUp(line);
    }
    counters = new int[fixed.length];
    assignCounters(design.programCounters());
  }

  /** Which of the wrapper's program counters speaks for a lane. */
  int counter(Lane lane) {
    return counters[lane.id()];
  }

  private void assignCounters(List<Design.ProgramCounter> all) throws DesignException {
    int others = 0;
    for (int number = 1; number <= all.size(); number++) {
      List<String> ports = all.get(number - 1).ports();
      others = ports.isEmpty() ? number : others;
      for (String name : ports) {
        for (Lane lane : layout.lanesOf(port("program counter", name))) {
          if (counters[lane.id()] != 0) {
            throw new DesignException("program counter: port " + name + " is named twice");
          }
          counters[lane.id()] = number;
        }
      }
    }
    for (int lane = 0; lane < counters.length; lane++) {
      counters[lane] = counters[lane] == 0 ? others : counters[lane];
    }
  }

  int clockLane() {
    return clockLane;
  }

  int resetLane() {
    return resetLane;
  }

  /** The bits of a lane that the bridge drives. */
  long fixed(Lane lane) {
    return fixed[lane.id()];
  }

  /** Their levels; for the reset, the inactive one. */
  long levels(Lane lane) {
    return levels[lane.id()];
  }

  long pulledUp(Lane lane) {
    return pulledUp[lane.id()];
  }

  private int control(String role, String name, BigInteger level) throws DesignException {
    Port port = port(role, name);
    if (port.direction() != Direction.INPUT || port.width() != 1) {
      throw new DesignException(role + ": port " + name + " of " + top + " is not a one-bit input");
    }
    fix(role, port, level);
    return layout.lanesOf(port).get(0).id();
  }

  private void fix(String role, Port port, BigInteger value) throws DesignException {
    String subject = role + ": port " + port.name() + " of " + top;
    if (port.direction() == Direction.OUTPUT) {
      throw new DesignException(subject + " is an output");
    }
    if (value.bitLength() + (value.signum() < 0 ? 1 : 0) > port.width()) {
      throw new DesignException(subject + " is too narrow for " + value);
    }
    for (Lane lane : layout.lanesOf(port)) {
      if (fixed[lane.id()] != 0) {
        throw new DesignException(subject + " is already the clock or the reset");
      }
      fixed[lane.id()] = lane.mask();
      levels[lane.id()] = value.shiftRight(lane.firstBit()).longValue() & lane.mask();
    }
  }

  private void pullUp(String line) throws DesignException {
    Matcher indexed = BIT.matcher(line);
    if (!indexed.matches()) {
      layout.lanesOf(port("pull-up", line)).forEach(lane -> pulledUp[lane.id()] = lane.mask());
      return;
    }
    Port port = port("pull-up", indexed.group(1));
    int bit = port.bit(Integer.parseInt(indexed.group(2)));
    if (bit < 0 || bit >= port.width()) {
      throw new DesignException(
          "pull-up: %s is outside %s[%d:%d]"
              .formatted(line, port.name(), port.left(), port.right()));
    }
    pulledUp[layout.lanesOf(port).get(bit / Long.SIZE).id()] |= 1L << (bit % Long.SIZE);
  }

  private Port port(String role, String name) throws DesignException {
    for (Port port : layout.ports()) {
      if (port.name().equals(name)) {
        return port;
      }
    }
    String names = layout.ports().stream().map(Port::name).collect(Collectors.joining(", "));
    throw new DesignException(role + ": " + top + " has no port '" + name + "'; it has " + names);
  }
}
