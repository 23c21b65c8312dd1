package dev.lcdsim.system;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Runs {@code bin/lcdsim} as a user does, but on the classes under test, so it builds nothing. */
final class Lcdsim {
  static final Path ROOT = Path.of(System.getProperty("lcdsim.root")).toAbsolutePath();

  record Result(int status, String out, String err) {
    /** For an assertion's description. */
    String transcript() {
      return err + out;
    }
  }

  private Lcdsim() {}

  static ProcessBuilder command(Path directory, Object... arguments) {
    List<String> words = new ArrayList<>(List.of(ROOT.resolve("bin/lcdsim").toString()));
    for (Object argument : arguments) {
      words.add(argument.toString());
    }
    ProcessBuilder builder = new ProcessBuilder(words).directory(directory.toFile());
    builder.environment().put("LCDSIM_PROGRAM", System.getProperty("java.class.path"));
    builder.environment().remove("COLUMNS");
    // These runs are too short to repay the optimising compiler.
    builder.environment().put("LCDSIM_JAVA_OPTS", "-XX:TieredStopAtLevel=1");
    return builder;
  }

  static Result run(Path directory, Object... arguments) throws IOException, InterruptedException {
    return run(command(directory, arguments));
  }

  static Result run(ProcessBuilder command) throws IOException, InterruptedException {
    // Files rather than pipes, so that a test's timeout can interrupt the wait.
    Path out = Files.createTempFile("lcdsim", ".out");
    Path err = Files.createTempFile("lcdsim", ".err");
    Process process = command.redirectOutput(out.toFile()).redirectError(err.toFile()).start();
    try {
      process.getOutputStream().close();
      return new Result(process.waitFor(), Files.readString(out), Files.readString(err));
    } finally {
      process.destroy();
      Files.delete(out);
      Files.delete(err);
    }
  }

  static JsonNode report(Path outDirectory) throws IOException {
    return new ObjectMapper().readTree(outDirectory.resolve("report.json").toFile());
  }

  static List<String> strings(JsonNode array) {
    return array.valueStream().map(JsonNode::asText).toList();
  }

  /** The rules of a report's error-level findings, each once. */
  static List<String> errors(JsonNode report) {
    return report
        .get("findings")
        .valueStream()
        .filter(finding -> finding.get("severity").asText().equals("error"))
        .map(finding -> finding.get("rule").asText())
        .distinct()
        .toList();
  }
}
