package dev.lcdsim.bench;

import dev.lcdsim.server.KernelServer;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Renode toggling GPIO pins into a chip, beside the same into an empty peripheral. */
record RenodeRow(Programs programs, String renode, Path directory) {
  private static final String WORK = "Renode toggling GPIO";
  private static final int ROUNDS = 3;
  private static final String CLOCK = "python \"import time; print('clock %f' % time.time())\"";
  private static final Pattern RESULT =
      Pattern.compile("(?ms)^clock ([0-9.]+).*^clock ([0-9.]+).*^(0x\\p{XDigit}+)");

  static void measure(Programs programs, Scoreboard board) throws Exception {
    String renode = System.getenv("RENODE");
    if (renode == null) {
      board.skipped(WORK, "RENODE is not set");
      return;
    }
    Path directory = programs.file("renode");
    programs.run("bin/lcdsim", "renode", "bench/firmware/toggle.yaml", "--out", directory);
    for (String name : List.of("EmptyPeripheral.cs", "empty.resc")) {
      Files.copy(Path.of("bench/peers", name), directory.resolve(name));
    }
    RenodeRow row = new RenodeRow(programs, renode, directory);
    try (KernelServer server = KernelServer.startOnLoopback()) {
      String ours = "$kernel=\"" + server.address() + "\"; include @lcdsim.resc";
      Comparison comparison =
          Comparison.of(
              0,
              ROUNDS,
              () -> row.run(ours, "lcdsim", "lcdsim AssertPassed"),
              () -> row.run("include @empty.resc", "emulation", "sink LastChangeNs"));
      board.speed(WORK, "an empty peripheral", comparison, 0.8);
    }
  }

  /** Times a stretch of virtual time after a shorter one, in which Mono compiles its code. */
  private Sample run(String setUp, String runner, String check)
      throws IOException, InterruptedException {
    List<String> script =
        List.of(
            "path add $ORIGIN",
            setUp,
            runner + " RunFor \"0.02\"",
            CLOCK,
            runner + " RunFor \"0.3\"",
            check,
            CLOCK,
            "cpu ExecutedInstructions");
    Path file = Files.write(directory.resolve("timed.resc"), script);
    // Without --console, --disable-gui opens a Monitor on every network interface.
    List<String> options = List.of("--console", "--disable-gui", "--plain");
    String output = programs.run(renode, options, file, "-e", "quit").output();
    Matcher result = RESULT.matcher(output);
    if (!result.find()) {
      throw new IOException("Renode did not finish its script:\n" + output);
    }
    double seconds = Double.parseDouble(result.group(2)) - Double.parseDouble(result.group(1));
    return new Sample(seconds, result.group(3) + " instructions");
  }
}
