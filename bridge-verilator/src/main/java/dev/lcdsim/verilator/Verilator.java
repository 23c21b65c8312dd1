package dev.lcdsim.verilator;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Verilator, applied to one design: first to learn its ports and files, then to make C++ of it. */
final class Verilator {
  /** What the generated classes and files are called; model.cpp relies on it. */
  static final String PREFIX = "Vdesign";

  /** The design's own flags come later, and so can undo these. */
  private static final List<String> DEFAULT_FLAGS =
      List.of(
          "-Wno-fatal",
          "-Wno-lint",
          "-Wno-style",
          "-Wno-TIMESCALEMOD",
          "-Wno-UNOPTFLAT",
          "-O3",
          "--timing",
          "--assert",
          "--timescale",
          "1ns/1ps",
          "--x-assign",
          "0",
          "--x-initial",
          "0");

  private static final String PLAIN_VERILOG = "+1364-2005ext+v";
  private static final Pattern C_SOURCE = Pattern.compile(".*\\.(c|cc|cpp|cxx)");
  private static final Pattern VERSION = Pattern.compile("Verilator (\\d+)\\.\\d+.*");
  private static final Pattern ROOT = Pattern.compile("VERILATOR_ROOT +=\\h*(\\S.*)");
  private static final Pattern CRASH =
      Pattern.compile("Internal Error|internal fault|Verilator (threw|aborted)");
  private static final int OLDEST_MAJOR_VERSION = 5;
  private static final int MAX_MESSAGE_LINES = 40;

  /** The release, as Verilator prints it, and the directory of its runtime. */
  record Installation(String version, Path include) {}

  private final String program;
  private final Design design;
  private final Path directory;
  private final Tools tools;
  private final Path scratch;
  private final Aliases aliases;
  private final List<String> arguments = new ArrayList<>(DEFAULT_FLAGS);
  private final List<Path> nativeSources = new ArrayList<>();

  Verilator(String program, Design design, Tools tools, Path scratch) throws IOException {
    this.program = program;
    this.design = design;
    this.tools = tools;
    this.scratch = scratch;
    directory = design.workingDirectory().toAbsolutePath();
    aliases = new Aliases(scratch);
    Set<Path> searched = new LinkedHashSet<>();
    for (Path include : design.includeDirs()) {
      searched.add(directory.resolve(include).toRealPath());
    }
    List<String> files = new ArrayList<>();
    for (Path source : design.sources()) {
      Path parent = directory.resolve(source).resolveSibling(".").toRealPath();
      Path file = parent.resolve(source.getFileName());
      searched.add(parent);
      if (C_SOURCE.matcher(file.toString()).matches()) {
        nativeSources.add(file);
      } else {
        files.add(aliases.file(file));
      }
    }
    for (Path include : searched) {
      arguments.add("-I" + aliases.directory(include));
    }
    new TreeMap<>(design.defines())
        .forEach(
            (name, value) -> arguments.add("-D" + name + (value.isEmpty() ? "" : "=" + value)));
    arguments.addAll(design.flags());
    arguments.addAll(files);
  }

  /** The C and C++ files among the sources, for the design's DPI imports. */
  List<Path> nativeSources() {
    return nativeSources;
  }

  Installation installation() throws IOException, SimulatorException {
    Tools.Result result = tools.run(List.of(program, "-V"), scratch);
    Matcher version = VERSION.matcher(result.output());
    // The environment's value comes after the built-in one, and overrides it.
    List<String> roots =
        ROOT.matcher(result.output()).results().map(root -> root.group(1)).toList();
    if (!result.succeeded() || !version.find() || roots.isEmpty()) {
      throw new SimulatorException(program + " does not work: " + result.output().strip());
    }
    if (Integer.parseInt(version.group(1)) < OLDEST_MAJOR_VERSION) {
      throw new SimulatorException("found " + version.group() + ", but 5.006 or later is needed");
    }
    return new Installation(version.group(), Path.of(roots.get(roots.size() - 1), "include"));
  }

  /** Elaborates the design alone, and passes on Verilator's warnings. */
  Netlist elaborate(Consumer<String> warnings)
      throws IOException, DesignException, SimulatorException {
    List<String> extra = new ArrayList<>(List.of("--xml-only", "-fno-dfg"));
    if (!design.top().isEmpty()) {
      extra.addAll(List.of("--top-module", design.top()));
    }
    design.parameters().forEach((name, value) -> extra.add("-G" + name + "=" + value));
    Tools.Result result = run(extra);
    if (!result.succeeded() && result.output().contains(".v:")) {
      // Old Verilog may use SystemVerilog's keywords as names.
      arguments.add(0, PLAIN_VERILOG);
      Tools.Result second = run(extra);
      if (second.succeeded()) {
        result = second;
      }
    }
    check(result);
    for (String message : messages(result, "%Warning")) {
      warnings.accept(message.lines().findFirst().orElseThrow());
    }
    Netlist netlist = Netlist.read(output().resolve(PREFIX + ".xml"));
    arguments.addAll(DelayRepair.flags(netlist.delays()));
    return netlist;
  }

  /** Says all that the generated C++ depends on, apart from Verilator and the wrapper. */
  List<String> fingerprint(Netlist netlist) throws IOException {
    List<String> parts = new ArrayList<>(arguments.stream().map(aliases::restore).toList());
    for (String name : netlist.files()) {
      Path file = directory.resolve(name);
      if (Files.isRegularFile(file)) {
        parts.add(aliases.restore(name));
        parts.add(Cache.contentKey(file));
      }
    }
    return parts;
  }

  /** Translates the design within its wrapper, and returns the directory of the C++. */
  Path generate(String wrapper) throws IOException, DesignException, SimulatorException {
    Path file = Files.writeString(scratch.resolve(Wrapper.FILE), wrapper);
    Tools.Result result = run(List.of("--cc", "--top-module", Wrapper.TOP, file.toString()));
    Design.Firmware firmware = design.firmware();
    if (!result.succeeded() && firmware != null) {
      List<String> errors = messages(result, "%Error");
      if (!errors.isEmpty() && errors.get(0).contains(Wrapper.MEMORY_CALL)) {
        throw new DesignException(
            "firmware memory: " + design.top() + " has no array " + firmware.memory());
      }
    }
    Optional<String> probed =
        messages(result, "%Error").stream().findFirst().flatMap(Wrapper::probedPath);
    if (probed.isPresent()) {
      throw new DesignException(
          "program counter: " + design.top() + " has no signal " + probed.get());
    }
    check(result);
    return output();
  }

  /** Takes the bridge's own names for files and scopes out of a text. */
  String restoreNames(String text) {
    return aliases.restore(text).replace(Wrapper.SCOPE, "");
  }

  private Path output() {
    return scratch.resolve("generated");
  }

  private Tools.Result run(List<String> extra) throws IOException, SimulatorException {
    List<String> command = new ArrayList<>(List.of(program));
    command.addAll(arguments);
    command.addAll(extra);
    command.addAll(List.of("--prefix", PREFIX, "--Mdir", output().toString()));
    return tools.run(command, directory);
  }

  private void check(Tools.Result result) throws DesignException, SimulatorException {
    if (result.succeeded()) {
      return;
    }
    List<String> errors = messages(result, "%Error");
    String text = errors.isEmpty() ? restoreNames(result.output()) : String.join("\n", errors);
    String shown = text.lines().limit(MAX_MESSAGE_LINES).collect(Collectors.joining("\n"));
    // A crash that follows an ordinary error is still the design's to fix.
    if (!errors.isEmpty() && !CRASH.matcher(errors.get(0)).find()) {
      throw new DesignException(shown);
    }
    throw new SimulatorException("Verilator failed with status " + result.status() + ":\n" + shown);
  }

  /** The messages of one kind, each with its indented lines, and starting with its file. */
  private List<String> messages(Tools.Result result, String kind) {
    return Pattern.compile("^" + kind + "(?:-(\\w+))?: (.*)((?:\\n .*)*)", Pattern.MULTILINE)
        .matcher(restoreNames(result.output()))
        .results()
        .filter(
            m ->
                !m.group(2).startsWith("Exiting due to")
                    && !m.group(2).startsWith("Command Failed"))
        .map(m -> m.group(2) + (m.group(1) == null ? "" : " [" + m.group(1) + "]") + m.group(3))
        .toList();
  }
}
