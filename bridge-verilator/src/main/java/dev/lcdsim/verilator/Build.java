package dev.lcdsim.verilator;

import dev.lcdsim.proto.v1.Opened;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * Takes a design to its program. The design is elaborated every time, which is quick and is the
 * only sure way to know which files it reads; the rest is skipped if the cache has the result.
 */
final class Build {
  private final Design design;
  private final Cache cache;
  private final RunListener listener;
  private final Tools tools;
  private final Verilator verilator;
  private final ProgramCompiler compiler;
  private final List<Path> includeDirs;
  private final Netlist netlist;
  private final Layout layout;
  private final Path program;

  /**
   * Elaborates the design.
   *
   * @param plainScratch a directory with a {@linkplain Aliases#isPlain plain} name, for Verilator
   * @param cacheScratch a directory within the cache
   */
  Build(
      Design design, Settings settings, RunListener listener, Path plainScratch, Path cacheScratch)
      throws IOException, DesignException, SimulatorException {
    this.design = design;
    this.listener = listener;
    cache = settings.cache();
    program = cacheScratch.resolve("lcdsim-design");
    includeDirs =
        design.includeDirs().stream()
            .map(design.workingDirectory().toAbsolutePath()::resolve)
            .toList();
    tools = new Tools(plainScratch, listener::cancelled);
    verilator = new Verilator(settings.verilator(), design, tools, plainScratch);
    compiler = new ProgramCompiler(verilator.installation(), tools, cache, cacheScratch);
    netlist = verilator.elaborate(listener::warning);
    layout = Layout.of(netlist.ports());
    for (String port : netlist.otherPorts()) {
      listener.warning("port " + port + " is not a vector of bits, and is left unconnected");
    }
  }

  Layout layout() {
    return layout;
  }

  /** Warns of what Verilator gets wrong, where the wiring makes it matter. */
  void checkWiring(Opened opened) {
    opened.getSignalsList().stream()
        .filter(signal -> signal.getDriven() != 0)
        .map(signal -> layout.lanes().get(signal.getId()).port())
        .filter(port -> port.direction() == Port.Direction.INOUT)
        .map(Port::name)
        .filter(netlist.mixedPorts()::contains)
        .distinct()
        .forEach(
            port ->
                listener.warning(
                    "part of port "
                        + port
                        + " has a driver that is never Z, so Verilator takes all of it"
                        + " to be driven and reads will fail; drive the whole port with one assign,"
                        + " or make that part a port of its own"));
  }

  String restoreNames(String text) {
    return verilator.restoreNames(text);
  }

  /** Returns this run's own link to the design's program, having built it if need be. */
  Path program() throws IOException, DesignException, SimulatorException {
    String wrapper = Wrapper.write(design, layout);
    String key = key(wrapper);
    Path entry = cache.entry(design.top() + "-" + key + ".bin");
    if (Cache.take(entry, program)) {
      return program;
    }
    FileChannel lock = cache.lock(entry, tools);
    try (lock) {
      if (!Cache.take(entry, program)) {
        listener.stage(RunListener.Stage.VERILATING);
        Path generated = verilator.generate(wrapper);
        DelayRepair.apply(generated, netlist.delays());
        listener.stage(RunListener.Stage.COMPILING);
        compiler.compile(generated, verilator.nativeSources(), includeDirs, program);
        if (!key.equals(key(wrapper))) {
          throw new SimulatorException("a source changed while the design was built; run it again");
        }
        Cache.publish(program, entry);
        Eviction.trim(cache, Cache.LIMIT_BYTES);
      }
    }
    return program;
  }

  private String key(String wrapper) throws IOException, SimulatorException {
    List<String> parts = new ArrayList<>(List.of(wrapper, DelayRepair.REVISION));
    parts.addAll(compiler.fingerprint());
    parts.addAll(verilator.fingerprint(netlist));
    parts.addAll(compiler.fingerprint(verilator.nativeSources(), includeDirs));
    return Cache.key(parts);
  }
}
