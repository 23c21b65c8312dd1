package dev.lcdsim.system;

import java.nio.file.Path;

/** The SystemC module, on signals. */
class SystemCPinsContractTest extends BridgeContract {
  @Override
  Played play(BusScript script, String kernel) throws Exception {
    Path player = Benches.systemC(Benches.SOURCES.resolve("player.cpp"));
    return Benches.play(script, directory, kernel, player, "pins", script.settings());
  }
}
