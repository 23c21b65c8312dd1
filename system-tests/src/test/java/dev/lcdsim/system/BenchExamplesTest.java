package dev.lcdsim.system;

import static dev.lcdsim.system.ExampleTools.EXAMPLES;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The examples of users' own benches, each under {@code lcdsim bench}. */
class BenchExamplesTest {
  @TempDir Path directory;

  private static Path verilatorBench() throws Exception {
    return Benches.verilated(EXAMPLES.resolve("bench-verilator/bench.sv"), "--binary");
  }

  private String runClean(Path bench) throws Exception {
    Lcdsim.Result result = Lcdsim.run(directory, "bench", "--out", "out", "--", bench);
    assertThat(result.status()).as(result.transcript()).isZero();
    assertThat(result.out()).contains("PASS: 0 errors and 0 warnings");
    return result.out();
  }

  @Test
  void theCProgramShowsItsText() throws Exception {
    assertThat(runClean(Benches.c(EXAMPLES.resolve("bench-c/main.c")))).contains("|Hello from C ");
  }

  @Test
  void theVerilatorBenchReadsBackItsText() throws Exception {
    assertThat(runClean(verilatorBench())).contains("The first line is 'Hello from Verilator    '");
  }

  @Test
  void aFindingIsLoggedAndFailsTheVerilatorBench() throws Exception {
    Lcdsim.Result result =
        Lcdsim.run(directory, "bench", "--out", ".", "--", verilatorBench(), "+strobe=400");

    assertThat(result.status()).as(result.transcript()).isOne();
    assertThat(result.out())
        .contains("bench.lcd at 15.00045 ms: E was high for 400 ns; it needs 450 ns", "FAIL: ");
    assertThat(Lcdsim.errors(Lcdsim.report(directory.resolve("bench.lcd")))).containsExactly("tW");
  }

  @Test
  void theSystemCBenchDrawsItsStripes() throws Exception {
    String log = runClean(Benches.cmake(EXAMPLES.resolve("bench-systemc")));

    // COM0 and COM1 show bits 0 and 1 of 0FH, 87H, C3H, E1H, F0H, 78H, 3CH and 1EH.
    assertThat(log).contains("|" + "███▀   ▄".repeat(16) + "███▀|");
    assertThat(directory.resolve("out/lcd/lcd.png")).isNotEmptyFile();
  }

  @Test
  void aBenchThatCannotBeStartedIsBadInput() throws Exception {
    Lcdsim.Result result = Lcdsim.run(directory, "bench", "--", "./missing");

    assertThat(result.status()).isEqualTo(2);
    assertThat(result.err()).contains("./missing", "No such file").doesNotContain("Exception");
  }
}
