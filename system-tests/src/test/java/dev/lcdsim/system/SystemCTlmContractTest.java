package dev.lcdsim.system;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;

/** The SystemC module, behind an initiator with temporal decoupling. */
class SystemCTlmContractTest extends BridgeContract {
  @Override
  Played play(BusScript script, String kernel) throws Exception {
    Path player = Benches.systemC(Benches.SOURCES.resolve("player.cpp"));
    return Benches.play(script, directory, kernel, player, "tlm", script.settings());
  }

  @Test
  void onlyTheChipsI2cAddressAnswersAndAPinThatLagsIsSeenInOrder() throws Exception {
    Path player = Benches.systemC(Benches.SOURCES.resolve("player.cpp"));
    Lcdsim.Result result =
        Lcdsim.run(
            Benches.command(directory, server.address(), player, "i2c", "model: ml9445, bus: i2c"));

    assertThat(result.status()).as(result.transcript()).isZero();
    assertThat(result.out()).contains("30 NACK\n31 ACK\n32 NACK\n");
  }
}
