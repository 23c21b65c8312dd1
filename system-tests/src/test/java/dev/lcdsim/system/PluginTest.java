package dev.lcdsim.system;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A sixth chip from its own jar, on the reference MCU's I²C master under Verilator. */
class PluginTest {
  private static final Path EXAMPLE = ExampleTools.EXAMPLES.resolve("plugin-bar16");
  private static Path jar;

  @TempDir Path out;

  @BeforeAll
  static void build(@TempDir Path work) throws Exception {
    jar = work.resolve("bar16.jar");
    ProcessBuilder script =
        Lcdsim.command(work).command(EXAMPLE.resolve("build.sh").toString(), jar.toString());
    Lcdsim.Result result = Lcdsim.run(script);
    assertThat(result.status()).as(result.transcript()).isZero();
  }

  private Lcdsim.Result withPlugin(Object... arguments) throws Exception {
    ProcessBuilder command = Lcdsim.command(out, arguments);
    command.environment().put("LCDSIM_CLASSPATH", jar.toString());
    return Lcdsim.run(command);
  }

  @Test
  void itsRulesAreListedOnlyWithItsJar() throws Exception {
    assertThat(withPlugin("rules", "bar16").out()).contains("tUPD", "tSU_DAT");
    assertThat(Lcdsim.run(out, "rules", "bar16").err()).contains("unknown model");
  }

  /** The firmware fails the run unless it gets an ACK from the chip, and none from elsewhere. */
  @Test
  void theFirmwareGetsItsAcksAndFillsTheBar() throws Exception {
    Lcdsim.Result result = withPlugin("run", EXAMPLE.resolve("board.yaml"), "--out", out);

    assertThat(result.status()).as(result.transcript()).isZero();
    JsonNode report = Lcdsim.report(out);
    assertThat(report.get("findings")).isEmpty();
    assertThat(Lcdsim.strings(report.at("/chips/bar/pixels"))).containsExactly("###########.....");
    assertThat(report.at("/chips/bar/rules/read-window/checked").asLong()).isEqualTo(11 * 3);
    assertThat(report.at("/chips/bar/rules/tUPD/checked").asLong()).isEqualTo(10);
    assertThat(report.at("/chips/bar/rules/fSCL/worst_slack_ps").asLong()).isZero();
    assertThat(out.resolve("bar.png")).isNotEmptyFile();
  }
}
