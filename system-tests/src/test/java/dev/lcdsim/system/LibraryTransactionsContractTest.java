package dev.lcdsim.system;

import java.nio.file.Path;

/** The C library, given transactions. */
class LibraryTransactionsContractTest extends BridgeContract {
  @Override
  Played play(BusScript script, String kernel) throws Exception {
    Path player = Benches.c(Benches.SOURCES.resolve("player.c"));
    return Benches.play(
        script, directory, kernel, player, "transactions", script.board("pins: {}"));
  }
}
