package dev.lcdsim.system;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lcdsim.server.KernelServer;
import dev.lcdsim.server.Limit;
import dev.lcdsim.server.ServerOptions;
import java.awt.Color;
import java.awt.image.BufferedImage;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The plugin in a Renode that the user has started. */
@NeedsRenode
class RenodeMonitorTest {
  private static final String LAST_WORDS = "with busy flag";

  @TempDir Path scratch;
  private KernelServer server;
  private RenodeMonitor monitor;

  @BeforeEach
  void start() throws Exception {
    server =
        KernelServer.start(
            ServerOptions.defaults().withListen("127.0.0.1:0").withLimit(Limit.DRAIN_SECONDS, 0));
    monitor = new RenodeMonitor(scratch);
  }

  @AfterEach
  void stop() {
    monitor.close();
    server.close();
  }

  private void load(String example) throws Exception {
    Path exported = new RenodeExample(scratch, example).export();
    assertThat(monitor.include(exported, server.address())).doesNotContain("error");
  }

  @Test
  void theDisplayIsAVideoPeripheral() throws Exception {
    List<String> rows =
        Files.readAllLines(ExampleTools.EXAMPLES.resolve("verilator-ml9059/expected.txt"));
    int width = rows.get(0).length();
    int[] dots =
        String.join("", rows)
            .chars()
            .map(dot -> (dot == '#' ? Color.BLACK : Color.WHITE).getRGB())
            .toArray();
    BufferedImage expected = new BufferedImage(width, rows.size(), BufferedImage.TYPE_INT_ARGB);
    expected.setRGB(0, 0, width, rows.size(), dots, 0, width);
    ImageIO.write(expected, "png", scratch.resolve("expected.png").toFile());
    load("renode-ml9059");

    monitor.run("emulation CreateFrameBufferTester \"tester\" 1");
    monitor.run("tester AttachTo lcdsim_lcd");
    monitor.run("tester WaitForFrame @expected.png");
    monitor.run("pause");
    monitor.run("lcdsim_lcd SaveScreenshot \"" + scratch.resolve("shot.png") + "\"");

    BufferedImage shot = ImageIO.read(scratch.resolve("shot.png").toFile());
    assertThat(shot.getRGB(0, 0, shot.getWidth(), shot.getHeight(), null, 0, width))
        .isEqualTo(dots);
    assertThat(monitor.run("lcdsim_lcd Pixels")).contains(String.join("\n", rows));
  }

  @Test
  void commandsWaitForTextAndAssertACleanRunThroughPauses() throws Exception {
    load("renode-ml9044");

    assertThat(monitor.attempt("lcdsim_lcd WaitForText \"" + LAST_WORDS + "\" \"0.001\""))
        .contains("did not appear");
    for (int i = 0; i < 3; i++) {
      monitor.run("start");
      monitor.run("pause");
    }
    monitor.run("lcdsim_lcd WaitForText \"" + LAST_WORDS + "\" \"1\"");
    monitor.run("lcdsim AssertNoErrors");
    monitor.run("lcdsim AssertPassed");
    assertThat(monitor.run("lcdsim Finish")).contains("PASS");
  }

  @Test
  void findingsGoToTheLogAndFailTheAssertions() throws Exception {
    load("renode-too-fast");

    monitor.run("lcdsim RunFor \"0.001\"");

    assertThat(monitor.attempt("lcdsim AssertNoErrors")).contains("lcdsim: error[tSCYC]");
    monitor.await("[ERROR] lcdsim: error[tSCYC] lcd at ");
    assertThat(monitor.attempt("lcdsim AssertPassed")).contains("There was an error", "FAIL");
  }

  @Test
  void aMachineResetRestartsTheFirmwareAndLeavesTheChipAsItWas() throws Exception {
    load("renode-ml9044");
    monitor.run("lcdsim_lcd WaitForText \"" + LAST_WORDS + "\" \"1\"");

    monitor.run("machine Reset");

    assertThat(monitor.run("lcdsim_lcd Text")).contains(LAST_WORDS);
    int milliseconds = 0;
    while (monitor.run("lcdsim_lcd Text").contains(LAST_WORDS)) {
      assertThat(milliseconds++).as("time until the firmware clears the display").isLessThan(80);
      monitor.run("lcdsim RunFor \"0.001\"");
    }
    monitor.run("lcdsim_lcd WaitForText \"" + LAST_WORDS + "\" \"1\"");
    assertThat(monitor.run("lcdsim Finish"))
        .as("the reset let go of E, and the board has no resistor on it")
        .contains("error[unknown-input]", "E floated");
  }

  @Test
  void aLostKernelPausesTheMachineWithAMessage() throws Exception {
    load("renode-ml9044");
    monitor.run("start");

    server.close();

    monitor.await("lost the kernel at " + server.address());
    monitor.await("Machine paused");
    assertThat(monitor.attempt("lcdsim RunFor \"1\"")).contains("lcdsim: lost the kernel");
    assertThat(monitor.attempt("lcdsim AssertPassed")).contains("lcdsim: lost the kernel");
  }
}
