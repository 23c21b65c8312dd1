package dev.lcdsim.system;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Runs the programs that the tests of the examples need. */
final class ExampleTools {
  static final Path ROOT = Path.of(System.getProperty("lcdsim.root")).toAbsolutePath();
  static final Path EXAMPLES = ROOT.resolve("examples");

  private ExampleTools() {}

  /** How a program ended, with its standard output and error together. */
  record Outcome(int status, byte[] output) {
    String text() {
      return new String(output, UTF_8);
    }
  }

  /** Runs a command in {@code directory}. A list among the words stands for its elements. */
  static Outcome run(Path directory, Object... words) throws IOException, InterruptedException {
    List<String> command = new ArrayList<>();
    for (Object word : words) {
      if (word instanceof List<?> list) {
        list.forEach(element -> command.add(element.toString()));
      } else {
        command.add(word.toString());
      }
    }
    // A file rather than a pipe, so that a test's timeout can interrupt the wait.
    Path output = Files.createTempFile(directory, "output", ".log");
    Process process =
        new ProcessBuilder(command)
            .directory(directory.toFile())
            .redirectErrorStream(true)
            .redirectOutput(output.toFile())
            .start();
    try {
      return new Outcome(process.waitFor(), Files.readAllBytes(output));
    } finally {
      process.destroy();
    }
  }

  /** Runs a command that must succeed. */
  static Outcome check(Path directory, Object... words) throws IOException, InterruptedException {
    Outcome outcome = run(directory, words);
    assertThat(outcome.status()).as("status of %s:%n%s", words[0], outcome.text()).isZero();
    return outcome;
  }
}
