package dev.lcdsim.verilator;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Compiles Verilator's C++ and the bridge's own into a program. It calls the compiler itself, as
 * Verilator's makefiles refuse paths with spaces and rebuild its runtime every time.
 */
final class ProgramCompiler {
  private static final String COMPILER = "g++";
  private static final List<String> RESOURCES =
      List.of(
          "change_encoder.h",
          "channel.cpp",
          "channel.h",
          "ending.cpp",
          "ending.h",
          "forecast_player.h",
          "hooks.cpp",
          "hooks.h",
          "main.cpp",
          "model.cpp",
          "model.h",
          "runtime.cpp",
          "session.cpp",
          "session.h");
  private static final List<String> FLAGS =
      List.of(
          "-std=gnu++17",
          "-fcoroutines",
          "-faligned-new",
          // Reading as one vector what was just stored in pieces stalls the processor.
          "-fno-tree-slp-vectorize",
          "-DVL_TIME_CONTEXT",
          "-w",
          "-pipe");
  private static final List<String> LINK_FLAGS =
      List.of("-pthread", "-latomic", "-Wl,--wrap=main,--wrap=abort,--wrap=__assert_fail");
  private static final String FAST = "-O2";

  /** Verilator's runtime is large and seldom on the hot path. */
  private static final String QUICK_TO_BUILD = "-O1";

  /** Each unit parses Verilator's headers again, so only a large design is worth splitting. */
  private static final long UNIT_BYTES = 1 << 20;

  private static final int MAX_MESSAGE_CHARS = 4000;

  private final Verilator.Installation verilator;
  private final Tools tools;
  private final Cache cache;
  private final Path scratch;
  private final Map<String, String> resources = new LinkedHashMap<>();

  /** {@code scratch} must be within the cache. */
  ProgramCompiler(Verilator.Installation verilator, Tools tools, Cache cache, Path scratch)
      throws IOException {
    this.verilator = verilator;
    this.tools = tools;
    this.cache = cache;
    this.scratch = scratch;
    for (String name : RESOURCES) {
      try (InputStream in = ProgramCompiler.class.getResourceAsStream("native/" + name)) {
        resources.put(name, new String(Objects.requireNonNull(in, name).readAllBytes(), UTF_8));
      }
    }
  }

  /** Says all that a program depends on, apart from the design. */
  List<String> fingerprint() {
    List<String> parts =
        new ArrayList<>(List.of(verilator.version(), System.getProperty("os.arch")));
    Stream.of(FLAGS, LINK_FLAGS, List.of(FAST, QUICK_TO_BUILD), resources.values())
        .forEach(parts::addAll);
    return parts;
  }

  /** Says what the design's C files are, with all that they include. */
  List<String> fingerprint(List<Path> nativeSources, List<Path> includeDirs)
      throws IOException, SimulatorException {
    List<String> parts = new ArrayList<>();
    for (Path source : nativeSources) {
      List<String> command = new ArrayList<>(List.of(COMPILER, "-x", "c++", "-M", "-MG"));
      command.addAll(includeFlags(includeDirs));
      command.add(source.toString());
      // A file that does not compile is reported when it is built.
      for (String name : tools.run(command, scratch).output().split("(?<!\\\\)\\s+", -1)) {
        Path file = scratch.resolve(name.replaceAll("\\\\(.)", "$1").replace("$$", "$"));
        if (Files.isRegularFile(file)) {
          parts.addAll(List.of(file.toString(), Cache.contentKey(file)));
        }
      }
    }
    return parts;
  }

  void compile(Path generated, List<Path> nativeSources, List<Path> includeDirs, Path program)
      throws IOException, DesignException, SimulatorException {
    for (Map.Entry<String, String> resource : resources.entrySet()) {
      Files.writeString(scratch.resolve(resource.getKey()), resource.getValue());
    }
    String makefiles =
        Files.readString(generated.resolve(Verilator.PREFIX + "_classes.mk"))
            + Files.readString(generated.resolve(Verilator.PREFIX + ".mk"));
    List<List<String>> commands = new ArrayList<>();
    List<Path> objects = new ArrayList<>();
    Map<Path, Path> newEntries = new LinkedHashMap<>();
    List<String> toolchain = new ArrayList<>(fingerprint());
    toolchain.add(tools.run(List.of(COMPILER, "--version"), scratch).output());
    for (Path source : sharedSources(makefiles)) {
      Path entry = cache.entry(source.getFileName() + "-" + Cache.key(toolchain) + ".o");
      Path object = scratch.resolve(entry.getFileName());
      objects.add(object);
      if (!Cache.take(entry, object)) {
        newEntries.put(object, entry);
        commands.add(
            command(source, object, List.of(source.startsWith(scratch) ? FAST : QUICK_TO_BUILD)));
      }
    }
    int sharedCommands = commands.size();

    List<String> flags = new ArrayList<>(List.of(FAST, "-I" + generated));
    flags.add("-DVM_TIMING=" + (variable(makefiles, "VM_TIMING").contains("1") ? 1 : 0));
    flags.addAll(includeFlags(includeDirs));
    flags.addAll(variable(makefiles, "VM_USER_CFLAGS"));
    for (Path source :
        Stream.concat(units(generated, makefiles).stream(), nativeSources.stream()).toList()) {
      Path object = scratch.resolve("design" + objects.size() + ".o");
      objects.add(object);
      commands.add(command(source, object, flags));
    }

    List<Tools.Result> results = tools.runAll(commands, scratch);
    for (Tools.Result result : results.subList(0, sharedCommands)) {
      check(result, false);
    }
    for (Map.Entry<Path, Path> built : newEntries.entrySet()) {
      Cache.publish(built.getKey(), built.getValue());
    }
    for (Tools.Result result : results.subList(sharedCommands, results.size())) {
      check(result, nativeSources.stream().anyMatch(file -> result.output().contains(file + ":")));
    }
    link(objects, variable(makefiles, "VM_USER_LDLIBS"), program);
  }

  private void link(List<Path> objects, List<String> userFlags, Path program)
      throws IOException, DesignException, SimulatorException {
    List<String> command = new ArrayList<>(List.of(COMPILER, "-o", program.toString()));
    objects.forEach(object -> command.add(object.toString()));
    command.addAll(userFlags);
    command.addAll(LINK_FLAGS);
    Tools.Result result = tools.run(command, scratch);
    List<String> missing =
        Pattern.compile("undefined reference to `(.*)'")
            .matcher(result.output())
            .results()
            .map(reference -> reference.group(1))
            .distinct()
            .toList();
    if (!missing.isEmpty()) {
      throw new DesignException(
          "no source defines " + String.join(", ", missing) + ", which the design calls");
    }
    check(result, false);
  }

  /** The sources that are the same for every design. */
  private List<Path> sharedSources(String makefiles) {
    List<Path> sources = new ArrayList<>();
    for (String name : variable(makefiles, "VM_GLOBAL_(?:FAST|SLOW)")) {
      sources.add(verilator.include().resolve(name + ".cpp"));
    }
    sources.add(scratch.resolve("runtime.cpp"));
    return sources;
  }

  /** Joins the generated files into few translation units; the first has the clock loop. */
  private List<Path> units(Path generated, String makefiles) throws IOException {
    List<StringBuilder> texts = new ArrayList<>(List.of(new StringBuilder(include("model"))));
    long bytes = 0;
    for (String name : variable(makefiles, "VM_(?:CLASSES|SUPPORT)_(?:FAST|SLOW)")) {
      if (bytes > UNIT_BYTES) {
        texts.add(new StringBuilder());
        bytes = 0;
      }
      texts.get(texts.size() - 1).append(include(name));
      bytes += Files.size(generated.resolve(name + ".cpp"));
    }
    List<Path> units = new ArrayList<>();
    for (StringBuilder text : texts) {
      units.add(Files.writeString(scratch.resolve("unit" + units.size() + ".cpp"), text));
    }
    return units;
  }

  private static String include(String name) {
    return "#include \"" + name + ".cpp\"\n";
  }

  private List<String> command(Path source, Path object, List<String> flags) {
    List<String> command = new ArrayList<>(List.of(COMPILER, "-c", "-include", "hooks.h"));
    command.addAll(FLAGS);
    command.addAll(includeFlags(List.of()));
    command.addAll(flags);
    // As in Verilator's own build, a C file is C++, whose DPI functions must be extern "C".
    command.addAll(List.of("-o", object.toString(), "-x", "c++", source.toString()));
    return command;
  }

  private List<String> includeFlags(List<Path> more) {
    Stream<Path> own = Stream.of(verilator.include(), verilator.include().resolve("vltstd"));
    return Stream.concat(own, more.stream()).map(directory -> "-I" + directory).toList();
  }

  /** The words that a makefile gives to the variables whose names match. */
  private static List<String> variable(String makefile, String namePattern) {
    return Pattern.compile("^" + namePattern + " \\+?=(.*)", Pattern.MULTILINE)
        .matcher(makefile.replace("\\\n", " "))
        .results()
        .flatMap(assignment -> Pattern.compile("\\s+").splitAsStream(assignment.group(1)))
        .filter(word -> !word.isEmpty())
        .toList();
  }

  private static void check(Tools.Result result, boolean designAtFault)
      throws DesignException, SimulatorException {
    if (result.succeeded()) {
      return;
    }
    String output = result.output().strip();
    String shown = output.substring(0, Math.min(output.length(), MAX_MESSAGE_CHARS));
    if (designAtFault) {
      throw new DesignException(shown);
    }
    throw new SimulatorException(COMPILER + " failed on the Verilated design:\n" + shown);
  }
}
