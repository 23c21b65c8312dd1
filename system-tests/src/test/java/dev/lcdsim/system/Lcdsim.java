package dev.lcdsim.system;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;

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

  /** Waits until the report that stands ready for a crash has a finding of this rule. */
  static void awaitSavedFinding(Process run, Path outDirectory, String rule) throws Exception {
    while (!onlyHiddenFile(outDirectory).contains('"' + rule + '"')) {
      assertThat(run.waitFor(50, TimeUnit.MILLISECONDS)).as("it ended early").isFalse();
    }
  }

  /** A second one is a draft, which may go at any moment. */
  private static String onlyHiddenFile(Path folder) throws IOException {
    File[] hidden = folder.toFile().listFiles(File::isHidden);
    try {
      return hidden == null || hidden.length != 1 ? "" : Files.readString(hidden[0].toPath());
    } catch (NoSuchFileException e) {
      return "";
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
