package dev.lcdsim.trace;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.abort;

import java.io.IOException;
import java.util.Arrays;

/** Runs an outside program that makes or decodes traces. */
public final class Tool {
  private Tool() {}

  /** What the program prints. The test is skipped if it is not installed. */
  public static String run(Object... command) throws IOException, InterruptedException {
    Process process;
    try {
      process =
          new ProcessBuilder(Arrays.stream(command).map(Object::toString).toList())
              .redirectError(ProcessBuilder.Redirect.INHERIT)
              .start();
    } catch (IOException e) {
      return abort(command[0] + " is not installed; bin/setup --test installs it");
    }
    String printed = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertThat(process.waitFor()).as(Arrays.toString(command)).isZero();
    return printed;
  }
}
