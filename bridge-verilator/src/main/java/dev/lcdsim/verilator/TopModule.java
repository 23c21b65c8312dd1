package dev.lcdsim.verilator;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;

/** The outside of a design: its top module's name, and those of its ports that are plain bits. */
public record TopModule(String name, List<Port> ports) {
  /** Nothing is run, but a design must have a duration. */
  private static final long ANY_DURATION_PS = 1;

  public TopModule {
    ports = List.copyOf(ports);
  }

  /**
   * Elaborates some RTL without building it.
   *
   * @param top the module's name; empty for the one that no other instantiates
   * @throws DesignException if the RTL is wrong, or has several such modules
   */
  public static TopModule read(List<Path> sources, String top, BooleanSupplier cancelled)
      throws DesignException, SimulatorException {
    Design design =
        new Design(
            sources,
            List.of(),
            Map.of(),
            top,
            Map.of(),
            List.of("-Werror-MULTITOP"),
            null,
            null,
            Map.of(),
            List.of(),
            null,
            ANY_DURATION_PS,
            Path.of(""),
            List.of(),
            Design.STALL_TIMEOUT);
    DesignChecks.checkFiles(design);
    if (!top.isEmpty()) {
      DesignChecks.check(design);
    }
    try (Scratch scratch = Scratch.in(VerilatorBridge.plainTemporaryDirectory())) {
      Tools tools = new Tools(scratch.path(), cancelled);
      String program = Settings.fromEnvironment().verilator();
      Netlist netlist = new Verilator(program, design, tools, scratch.path()).elaborate(text -> {});
      return new TopModule(netlist.top(), netlist.ports());
    } catch (IOException e) {
      throw new SimulatorException("cannot elaborate the design: " + e, e);
    }
  }
}
