package dev.lcdsim.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/** Runs other programs from the project's root, and times them whole. */
record Programs(Path scratch) {

  /** How long a program took, and what it printed to either stream. */
  record Run(double seconds, String output) {}

  /** A command from words, paths and lists of them. */
  static List<String> command(Object... parts) {
    return Arrays.stream(parts)
        .<Object>flatMap(part -> (part instanceof List<?> list ? list : List.of(part)).stream())
        .map(Object::toString)
        .toList();
  }

  Path file(String name) {
    return scratch.resolve(name);
  }

  Run run(Object... command) throws IOException, InterruptedException {
    return runWith(Map.of(), 0, command);
  }

  Run runWith(Map<String, String> environment, int expectedStatus, Object... command)
      throws IOException, InterruptedException {
    Path log = file("output.txt");
    ProcessBuilder builder =
        new ProcessBuilder(command(command)).redirectErrorStream(true).redirectOutput(log.toFile());
    builder.environment().putAll(environment);
    long startNs = System.nanoTime();
    int status = builder.start().waitFor();
    Run run = new Run(Sample.secondsSince(startNs), new String(Files.readAllBytes(log), UTF_8));
    if (status != expectedStatus) {
      throw new IOException(
          String.join(" ", command(command)) + " ended with " + status + ":\n" + run.output());
    }
    return run;
  }
}
