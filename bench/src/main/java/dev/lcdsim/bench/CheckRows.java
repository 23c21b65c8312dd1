package dev.lcdsim.bench;

import java.nio.file.Path;
import java.util.concurrent.TimeUnit;

/** {@code lcdsim check}, as a whole process. */
final class CheckRows {
  private static final long LARGE_BYTES = 60_000_000;
  private static final int QUICK_ROUNDS = 9;
  private static final int SLOW_ROUNDS = 3;

  private CheckRows() {}

  static void measure(Programs programs, Scoreboard board) throws Exception {
    Checker checker = Checker.of(programs);
    board.speed("`check`, a 60 MB VCD", "`sigrok-cli`", besideSigrok(programs, checker), 10);

    Path small = programs.file("small.vcd");
    SerialTrace.write(small, 0, SerialTrace.LEGAL_HALF_NS, 0);
    Path java = Path.of(System.getProperty("java.home"), "bin", "java");
    Comparison start =
        Comparison.of(
            1,
            QUICK_ROUNDS,
            () -> new Sample(checker.seconds(small), ""),
            () -> new Sample(programs.run(java, "-version").seconds(), ""));
    board.time("`check`, a trace of one picture", "`java -version`", start, 12);

    Comparison idle =
        Comparison.of(
            1,
            QUICK_ROUNDS,
            idle(programs, checker, TimeUnit.HOURS),
            idle(programs, checker, TimeUnit.SECONDS));
    board.time("`check`, an hour of idle display", "a second of it", idle, 2);
  }

  private static Comparison besideSigrok(Programs programs, Checker checker) throws Exception {
    Path trace = programs.file("large.vcd");
    SerialTrace.write(trace, LARGE_BYTES, SerialTrace.LEGAL_HALF_NS, 0);
    String taken = Checker.bytes(checker.chip(trace, "", 0)) + " bytes";
    // Without this sigrok would expand the file to a sample for each nanosecond.
    String format = "vcd:downsample=" + SerialTrace.LEGAL_HALF_NS;
    String decoder = "spi:clk=sck:mosi=mosi:cs=cs";
    return Comparison.of(
        0,
        SLOW_ROUNDS,
        () -> new Sample(checker.seconds(trace), taken),
        () -> {
          Programs.Run run =
              programs.run(
                  "sigrok-cli", "-I", format, "-i", trace, "-P", decoder, "-A", "spi=mosi-data");
          return new Sample(run.seconds(), run.output().lines().count() + " bytes");
        });
  }

  private static Sample.Source idle(Programs programs, Checker checker, TimeUnit unit)
      throws Exception {
    Path trace = programs.file(unit + ".vcd");
    SerialTrace.write(trace, 0, SerialTrace.LEGAL_HALF_NS, unit.toNanos(1));
    String picture = checker.chip(trace, "", 0).get("pixels").toString();
    if (!picture.contains("#")) {
      throw new IllegalStateException("the idle display is not on");
    }
    return () -> new Sample(checker.seconds(trace), picture);
  }
}
