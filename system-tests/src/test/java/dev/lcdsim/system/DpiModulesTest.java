package dev.lcdsim.system;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lcdsim.server.KernelServer;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Every chip and bus in one bench with a C++ main, no {@code --timing}, and ticks of 1 fs. */
class DpiModulesTest {
  @TempDir Path directory;

  private Lcdsim.Result run(String plusarg) throws Exception {
    Path main = Benches.SOURCES.resolve("all_chips.cpp");
    Path bench =
        Benches.verilated(
            Benches.SOURCES.resolve("all_chips.sv"), "--cc", "--exe", "--build", main);
    try (KernelServer server = KernelServer.startOnLoopback()) {
      return Lcdsim.run(Benches.command(directory, server.address(), bench, plusarg));
    }
  }

  @Test
  void everyModuleTakesItsDataAndAnswers() throws Exception {
    Lcdsim.Result result = run("+plain");

    assertThat(result.status()).as(result.transcript()).isZero();
    assertThat(result.out().lines())
        .contains(
            "chip 1 holds ff 00 a5",
            "chip 2 holds ff 00 a5",
            "chip 4 holds ff 00 a5",
            "chip 5 holds ff 00 a5",
            "ml9044 status 01",
            "30 acknowledged 0 of 2",
            "31 acknowledged 11 of 11",
            "32 acknowledged 22 of 22",
            "ml9475 shows " + ".".repeat(39) + "#",
            "ml9489_serial shows " + ".".repeat(159) + "#",
            "ml9489_i2c shows " + "#......#".repeat(20));
    assertThat(result.out())
        .contains("ml9059_serial shows #.#?", "ml9445_serial shows #.#?", "ml9445_i2c shows #.#?")
        .contains("ml9044_serial shows S ");
    assertThat(result.out().lines().filter(line -> line.startsWith("PASS: 0 errors"))).hasSize(11);
  }

  @Test
  void aMainThatNeverAdvancesTimeCannotPass() throws Exception {
    Lcdsim.Result result = run("+frozen");

    assertThat(result.status()).as(result.transcript()).isOne();
    assertThat(result.out()).contains("INCOMPLETE: time never advanced");
  }
}
