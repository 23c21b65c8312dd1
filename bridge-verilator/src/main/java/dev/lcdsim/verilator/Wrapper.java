package dev.lcdsim.verilator;

import dev.lcdsim.verilator.Layout.Lane;
import dev.lcdsim.verilator.Port.Direction;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Writes the two modules that go around a design. They do not depend on the board's wiring.
 *
 * <p>The outer one drives each inout weakly with what the chips and pull-ups put on it, so that the
 * design's own drive prevails. The inner one copies each port to a {@code tri0} and a {@code tri1}
 * net. Verilator resolves drivers from the leaves up, so at that level only the design's count, and
 * the copies differ exactly where it has let go.
 *
 * <p>Inputs pass through registers that the bridge strobes: Verilator would otherwise evaluate all
 * that depends on them at both edges of every cycle.
 */
final class Wrapper {
  static final String TOP = "lcdsim_top";
  static final String FILE = "lcdsim_wrapper.sv";

  /** What the wrapper adds to the front of the design's hierarchical names. */
  static final String SCOPE = TOP + ".lcdsim_pads.";

  /** Marks the line that names the firmware's memory. */
  static final String MEMORY_CALL = "lcdsim_memory(";

  /** Starts the name of each net that copies a signal named for a program counter. */
  private static final String PROBE = "lcdsim_probe_";

  private final Design design;
  private final Layout layout;
  private final StringBuilder text = new StringBuilder();

  private Wrapper(Design design, Layout layout) {
    this.design = design;
    this.layout = layout;
  }

  /** The design's names and values must have passed {@link DesignChecks}. */
  static String write(Design design, Layout layout) {
    Wrapper wrapper = new Wrapper(design, layout);
    wrapper.line("`begin_keywords \"1800-2017\"");
    wrapper.line("/* verilator lint_off PINMISSING */ /* verilator lint_off DECLFILENAME */");
    wrapper.line("/* verilator lint_off UNUSED */ /* verilator lint_off LITENDIAN */");
    wrapper.outer();
    wrapper.inner();
    wrapper.line("`end_keywords");
    return wrapper.text.toString();
  }

  private void outer() {
    int words = layout.words();
    line("module " + TOP + " (input wire clock, input wire apply,");
    line("  input wire [63:0] outside [" + words + "], outside_driven [" + words + "],");
    line("  output wire [63:0] counter [" + counters() + "],");
    line("  output wire [63:0] value [" + words + "], released [" + words + "]);");
    line("  timeunit 1ns; timeprecision 1ps;");
    List<String> pins = new ArrayList<>(List.of("counter", "value", "released"));
    for (Port port : layout.ports()) {
      if (isClock(port)) {
        pins.add("clock");
      } else if (port.direction() == Direction.INPUT) {
        pins.add(latch(port, "outside"));
      } else if (port.direction() == Direction.INOUT) {
        String net = net(port);
        String level = latch(port, "outside");
        String enable = latch(port, "outside_driven");
        line("  wire " + range(port) + net + ", " + net + "_weak;");
        line("  bufif1 " + net + "_buffer " + range(port));
        line("    (" + net + "_weak, " + level + ", " + enable + ");");
        line("  assign (weak0, weak1) " + net + " = " + net + "_weak;");
        pins.add(net);
      }
    }
    line("  lcdsim_pads lcdsim_pads (" + String.join(",\n    ", pins) + ");");
    line("endmodule");
  }

  private String latch(Port port, String words) {
    String name = net(port) + "_" + words;
    List<String> parts = new ArrayList<>();
    for (Lane lane : layout.lanesOf(port)) {
      parts.add(0, words + "[" + lane.word() + "][" + lane.shift() + "+:" + lane.width() + "]");
    }
    String bits = "{" + String.join(", ", parts) + "}";
    line("  logic " + range(port) + name + " = " + bits + ";");
    line("  always @(posedge apply or negedge apply) " + name + " <= " + bits + ";");
    return name;
  }

  private void inner() {
    int words = layout.words();
    line("module lcdsim_pads (");
    line("  output wire [63:0] lcdsim_counter [" + counters() + "],");
    line("  output wire [63:0] lcdsim_value [" + words + "], lcdsim_released [" + words + "]");
    for (Port port : layout.ports()) {
      if (port.direction() != Direction.OUTPUT) {
        String direction = port.direction() == Direction.INPUT ? "input" : "inout";
        line("  , " + direction + " wire " + range(port) + net(port));
      }
    }
    line("  );");
    line("  timeunit 1ns; timeprecision 1ps;");
    for (Port port : layout.ports()) {
      String net = net(port);
      if (port.direction() == Direction.OUTPUT) {
        line("  wire " + range(port) + net + ";");
      }
      if (port.direction() != Direction.INPUT) {
        line("  tri0 " + range(port) + net + "_down; assign " + net + "_down = " + net + ";");
        line("  tri1 " + range(port) + net + "_up; assign " + net + "_up = " + net + ";");
      }
    }
    for (int word = 0; word < words; word++) {
      pack(word);
    }
    instance();
    line("  assign lcdsim_counter[0] = 0;");
    for (int number = 1; number < counters(); number++) {
      programCounter(number, design.programCounters().get(number - 1));
    }
    line("endmodule");
  }

  /** The first counter is always 0, for the ports that have none. */
  private int counters() {
    return design.programCounters().size() + 1;
  }

  private void programCounter(int number, Design.ProgramCounter counter) {
    String address = probe("address" + number, counter.signal()) + " << " + counter.shift();
    if (!counter.when().isEmpty()) {
      String held = "lcdsim_held" + number;
      String when = probe("when" + number, counter.when());
      String clock = net(layout.ports().stream().filter(this::isClock).findFirst().orElseThrow());
      line("  logic [63:0] " + held + " = 0;");
      line("  always @(posedge " + clock + ") if (|" + when + ") " + held + " <= " + address + ";");
      address = held;
    }
    line("  assign lcdsim_counter[" + number + "] = " + address + ";");
  }

  private String probe(String name, String path) {
    line(
        "  wire [63:0] "
            + PROBE
            + name
            + " = 64'($unsigned("
            + identifier(design.top())
            + "."
            + path
            + "));");
    return PROBE + name;
  }

  /** The path that an error of Verilator is about, if it quotes the line of a probe. */
  static Optional<String> probedPath(String error) {
    return Pattern.compile(PROBE + "\\w+ = \\S+ \\.(\\S+)\\)\\);")
        .matcher(error)
        .results()
        .map(found -> found.group(1))
        .findFirst();
  }

  private void pack(int word) {
    List<String> values = new ArrayList<>();
    List<String> released = new ArrayList<>();
    int used = 0;
    for (Lane lane : layout.lanes()) {
      if (lane.word() != word) {
        continue;
      }
      used += lane.width();
      String bits = "[" + lane.firstBit() + "+:" + lane.width() + "]";
      String down = net(lane.port()) + "_down" + bits;
      boolean input = lane.port().direction() == Direction.INPUT;
      values.add(0, input ? lane.width() + "'h0" : down);
      released.add(
          0, input ? "~" + lane.width() + "'h0" : net(lane.port()) + "_up" + bits + " ^ " + down);
    }
    if (used < Long.SIZE) {
      values.add(0, (Long.SIZE - used) + "'h0");
      released.add(0, (Long.SIZE - used) + "'h0");
    }
    line("  assign lcdsim_value[" + word + "] = {" + String.join(",\n    ", values) + "};");
    line("  assign lcdsim_released[" + word + "] = {" + String.join(",\n    ", released) + "};");
  }

  private void instance() {
    String top = identifier(design.top());
    String parameters =
        new TreeMap<>(design.parameters())
            .entrySet().stream()
                .map(entry -> "." + identifier(entry.getKey()) + "(" + entry.getValue() + ")")
                .collect(Collectors.joining(", "));
    String pins =
        layout.ports().stream()
            .map(port -> "." + identifier(port.name()) + "(" + net(port) + ")")
            .collect(Collectors.joining(",\n    "));
    line("  " + top + (parameters.isEmpty() ? " " : " #(" + parameters + ") ") + top);
    line("    (" + pins + ");");
    Design.Firmware firmware = design.firmware();
    if (firmware != null) {
      String memory = top + "." + firmware.memory();
      line(
          "  initial $c(\""
              + MEMORY_CALL
              + "\", "
              + memory
              + ", \",\", $bits("
              + memory
              + "), \");\");");
    }
  }

  private boolean isClock(Port port) {
    Design.Clock clock = design.clock();
    return clock != null && clock.port().equals(port.name());
  }

  private String net(Port port) {
    return "lcdsim_port" + layout.ports().indexOf(port);
  }

  private static String range(Port port) {
    return "[" + (port.width() - 1) + ":0] ";
  }

  /** Escaped, since a name in Verilog may be a keyword of SystemVerilog. */
  private static String identifier(String name) {
    return "\\" + name + " ";
  }

  private void line(String line) {
    text.append(line).append('\n');
  }
}
