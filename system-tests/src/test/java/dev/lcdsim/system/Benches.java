package dev.lcdsim.system;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Installs the C library and builds benches on it as a user would, each once and unoptimised. */
final class Benches {
  static final Path SOURCES = Lcdsim.ROOT.resolve("system-tests/src/test/resources/benches");

  private static final Path WORK = Lcdsim.ROOT.resolve("system-tests/target/benches");
  private static final Path PREFIX = WORK.resolve("prefix");
  private static final List<String> STRICT = List.of("-Wall", "-Wextra", "-Werror");
  private static final String CMAKE_STRICT = "-DCMAKE_CXX_FLAGS=" + String.join(" ", STRICT);
  private static final Map<String, Path> BUILT = new HashMap<>();

  private Benches() {}

  private interface Build {
    void makeIn(Path directory) throws IOException, InterruptedException;
  }

  /** With pkg-config's flags. */
  static Path c(Path source) throws IOException, InterruptedException {
    return compiled(source, List.of("cc", "-std=c99", "-pedantic"), "lcdsim");
  }

  static Path systemC(Path source) throws IOException, InterruptedException {
    return compiled(source, List.of("c++", "-std=c++17"), "lcdsim systemc");
  }

  /** A project that finds the CMake package, and builds {@code bench}. */
  static Path cmake(Path project) throws IOException, InterruptedException {
    install();
    return once(
        project,
        in -> {
          ExampleTools.check(in, "cmake", project, CMAKE_STRICT, "-DCMAKE_PREFIX_PATH=" + PREFIX);
          ExampleTools.check(in, "cmake", "--build", ".");
        });
  }

  /** Any warning of Verilator's fails it, those of the modules too. */
  static Path verilated(Path source, Object... more) throws IOException, InterruptedException {
    List<String> modules = pkgConfig("--variable=verilator_args lcdsim");
    List<String> quick = List.of("-j", "2", "-MAKEFLAGS", "OPT_FAST=-O0 OPT_GLOBAL=-O0");
    List<String> output = List.of("--Mdir", ".", "-o", "bench");
    return once(
        source,
        in ->
            ExampleTools.check(
                in, "verilator", "-Wall", quick, output, "-f", modules, List.of(more), source));
  }

  /** A bench that reaches this kernel, or none if it is empty. */
  static ProcessBuilder command(Path directory, String kernel, Object... words) {
    List<String> command = new ArrayList<>();
    for (Object word : words) {
      command.add(word.toString());
    }
    ProcessBuilder builder = new ProcessBuilder(command).directory(directory.toFile());
    builder.environment().keySet().removeIf(name -> name.startsWith("LCDSIM_"));
    if (!kernel.isEmpty()) {
      builder.environment().put("LCDSIM_KERNEL", kernel);
    }
    return builder;
  }

  static Played play(BusScript script, Path directory, String kernel, Object... words)
      throws IOException, InterruptedException {
    script.writeTo(directory);
    return Played.of(Lcdsim.run(command(directory, kernel, words)));
  }

  private static Path compiled(Path source, List<String> compiler, String packages)
      throws IOException, InterruptedException {
    List<String> flags = pkgConfig("--cflags --libs " + packages);
    return once(
        source, in -> ExampleTools.check(in, compiler, STRICT, source, flags, "-o", "bench"));
  }

  private static List<String> pkgConfig(String query) throws IOException, InterruptedException {
    install();
    String path = "PKG_CONFIG_PATH=" + PREFIX.resolve("lib/pkgconfig");
    String answer =
        ExampleTools.check(WORK, "env", path, "pkg-config", List.of(query.split(" "))).text();
    return List.of(answer.strip().split(" +"));
  }

  private static void install() throws IOException, InterruptedException {
    List<String> options =
        List.of(CMAKE_STRICT, "-DCMAKE_BUILD_TYPE=None", "-DCMAKE_INSTALL_LIBDIR=lib");
    once(
        Lcdsim.ROOT.resolve("CMakeLists.txt"),
        in -> {
          ExampleTools.check(in, "cmake", Lcdsim.ROOT, options);
          ExampleTools.check(in, "cmake", "--build", ".", "-j", 2);
          ExampleTools.check(in, "cmake", "--install", ".", "--prefix", PREFIX);
        });
  }

  private static synchronized Path once(Path source, Build build)
      throws IOException, InterruptedException {
    String name = source.getFileName().toString();
    if (!BUILT.containsKey(name)) {
      Path directory = Files.createDirectories(WORK.resolve(name));
      build.makeIn(directory);
      BUILT.put(name, directory.resolve("bench"));
    }
    return BUILT.get(name);
  }
}
