package dev.lcdsim.system;

import static dev.lcdsim.system.BusScript.EASY_STROBE_NS;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;

/** A SystemVerilog module in a bench that runs on {@code --timing}. */
class DpiContractTest extends BridgeContract {
  @Override
  Played play(BusScript script, String kernel) throws Exception {
    Path player =
        Benches.verilated(
            Benches.SOURCES.resolve("dpi_player.sv"), "--binary", "-y", Benches.SOURCES);
    String settings = script.settings().replace("model: ml9044, bus: parallel, ", "");
    return Benches.play(
        script, directory, kernel, player, "+edges", "+lcdsim_settings=" + settings);
  }

  @Test
  void anOutputChangesOnTimeWithNothingElseToWakeTheBench() throws Exception {
    BusScript script = new BusScript().readStatus(1000, EASY_STROBE_NS);

    // E rises at 1,100 ns, and tD is 350 ns.
    assertThat(playClean(script).log()).contains("db 00 at 1450000 ps");
  }

  @Test
  void withNoKernelNamedItSaysHowToGetOne() throws Exception {
    Played played = play(started(), "");

    assertThat(played.passed()).isFalse();
    assertThat(played.log()).contains("dpi_player.lcd: no kernel is named", "lcdsim bench -- ");
  }
}
