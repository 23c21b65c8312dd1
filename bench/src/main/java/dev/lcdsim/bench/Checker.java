package dev.lcdsim.bench;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;

/** Runs {@code lcdsim check} on a {@link SerialTrace}, as a whole process. */
record Checker(Programs programs, Path board) {

  static Checker of(Programs programs) throws IOException {
    return new Checker(
        programs, Files.writeString(programs.file("serial.yaml"), SerialTrace.BOARD));
  }

  /** The seconds that a passing check takes as a user at a terminal runs it, with no files out. */
  double seconds(Path trace) throws IOException, InterruptedException {
    return programs.run("bin/lcdsim", "check", board, trace).seconds();
  }

  /** The chip's section of the report. */
  JsonNode chip(Path trace, String javaOptions, int expectedStatus)
      throws IOException, InterruptedException {
    Path out = programs.file("out");
    Map<String, String> environment = Map.of("LCDSIM_JAVA_OPTS", javaOptions);
    programs.runWith(
        environment, expectedStatus, "bin/lcdsim", "check", board, trace, "--out", out);
    return new ObjectMapper().readTree(out.resolve("report.json").toFile()).at("/chips/lcd");
  }

  /** The bytes that a chip took, by the clock pulses that it judged. */
  static long bytes(JsonNode chip) {
    return chip.at("/rules/tSHW/checked").asLong() / Byte.SIZE;
  }
}
