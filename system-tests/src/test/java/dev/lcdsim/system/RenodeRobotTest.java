package dev.lcdsim.system;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lcdsim.server.KernelServer;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.api.io.TempDir;

/** Apart from the other tests of Renode, since its Robot server listens on every interface. */
@EnabledIfEnvironmentVariable(
    named = "RENODE_TEST",
    matches = ".+",
    disabledReason = "set RENODE_TEST to Renode's renode-test to run this")
class RenodeRobotTest {
  @TempDir Path scratch;

  @Test
  void theExamplesSuitePasses() throws Exception {
    Path example = ExampleTools.EXAMPLES.resolve("renode-ml9044");
    Path exported = scratch.resolve("a board");
    Lcdsim.run(scratch, "renode", example.resolve("board.yaml"), "--out", exported);
    Path suite = Files.copy(example.resolve("display.robot"), exported.resolve("display.robot"));

    try (KernelServer server = KernelServer.startOnLoopback()) {
      String kernel = "--variable=KERNEL:" + server.address();
      ExampleTools.check(scratch, System.getenv("RENODE_TEST"), kernel, "-r", scratch, suite);
    }

    assertThat(scratch.resolve("robot_output.xml"))
        .content()
        .contains("<stat pass=\"2\" fail=\"0\" skip=\"0\">All Tests");
  }
}
