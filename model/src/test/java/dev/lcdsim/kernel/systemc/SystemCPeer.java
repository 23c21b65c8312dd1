package dev.lcdsim.kernel.systemc;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.lang.reflect.RecordComponent;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** The C++ interpreter in src/test/cpp/systemc-peer, built against the system's SystemC. */
final class SystemCPeer {
  private static final Path MODULE = Path.of(System.getProperty("lcdsim.root", ".."), "model");
  private static final Path SOURCES = MODULE.resolve("src/test/cpp/systemc-peer");
  private static final Path WORK = MODULE.resolve("target/systemc-peer");
  private static final long TIMEOUT_MINUTES = 4;

  private final Path program;

  private SystemCPeer(Path program) {
    this.program = program;
  }

  /** Compiles the peer, unless these very sources have been compiled before. */
  static SystemCPeer build() throws Exception {
    Files.createDirectories(WORK);
    Path program = WORK.resolve("peer-" + sourceDigest());
    if (!Files.exists(program)) {
      Path partial = WORK.resolve("partial");
      String main = SOURCES.resolve("main.cpp").toString();
      execute(
          new ProcessBuilder("g++", "-std=c++17", "-o", partial.toString(), main, "-lsystemc"),
          "cannot build the SystemC peer; it needs g++ and libsystemc-dev");
      Files.move(partial, program);
    }
    return new SystemCPeer(program);
  }

  /** Runs a description on SystemC and returns its log. */
  List<String> run(String mode, Record description) throws Exception {
    StringBuilder text = new StringBuilder();
    encode(description, text);
    Path input = Files.writeString(WORK.resolve("description.txt"), text);
    ProcessBuilder command = new ProcessBuilder(program.toString(), mode);
    command.redirectInput(input.toFile()).environment().put("SC_COPYRIGHT_MESSAGE", "DISABLE");
    return execute(command, "the SystemC peer failed");
  }

  private static void encode(Object value, StringBuilder out) throws ReflectiveOperationException {
    if (value instanceof Record record) {
      for (RecordComponent field : record.getClass().getRecordComponents()) {
        encode(field.getAccessor().invoke(record), out);
      }
      out.append('\n');
    } else if (value instanceof List<?> list) {
      encode(list.size(), out);
      for (Object item : list) {
        encode(item, out);
      }
    } else if (value instanceof Enum<?> constant) {
      encode(constant.ordinal(), out);
    } else if (value instanceof Boolean flag) {
      encode(flag ? 1 : 0, out);
    } else {
      out.append(value).append(' ');
    }
  }

  private static List<String> execute(ProcessBuilder command, String failure)
      throws IOException, InterruptedException {
    Path output = WORK.resolve("output.txt");
    Process process = command.redirectErrorStream(true).redirectOutput(output.toFile()).start();
    try {
      if (!process.waitFor(TIMEOUT_MINUTES, TimeUnit.MINUTES) || process.exitValue() != 0) {
        throw new AssertionError(failure + ":\n" + Files.readString(output, UTF_8));
      }
    } finally {
      process.destroyForcibly();
    }
    return Files.readAllLines(output, UTF_8);
  }

  private static String sourceDigest() throws IOException, GeneralSecurityException {
    MessageDigest digest = MessageDigest.getInstance("SHA-256");
    try (Stream<Path> files = Files.list(SOURCES)) {
      for (Path file : files.sorted().toList()) {
        digest.update(Files.readAllBytes(file));
      }
    }
    return HexFormat.of().formatHex(digest.digest());
  }
}
