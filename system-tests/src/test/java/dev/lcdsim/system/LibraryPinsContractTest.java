package dev.lcdsim.system;

import static dev.lcdsim.system.BusScript.EASY_STROBE_NS;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;

/** The C library, given changes of pins. */
class LibraryPinsContractTest extends BridgeContract {
  @Override
  Played play(BusScript script, String kernel) throws Exception {
    Path player = Benches.c(Benches.SOURCES.resolve("player.c"));
    String board = script.board(JavaClientContractTest.PINS);
    return Benches.play(script, directory, kernel, player, "pins", board);
  }

  private long roundTrips(BusScript script) throws Exception {
    String log = playClean(script).log().strip();
    return Long.parseLong(log.substring(log.lastIndexOf(' ') + 1));
  }

  @Test
  void writesNeverWaitHoweverManyBatchesTheyFill() throws Exception {
    assertThat(roundTrips(started().text("x".repeat(4000), EASY_STROBE_NS)))
        .isEqualTo(roundTrips(started()));
  }

  @Test
  void pollingIsNoRoundTripAPoll() throws Exception {
    BusScript script = started();
    for (int poll = 0; poll < 200; poll++) {
      script.readStatus(0, EASY_STROBE_NS);
    }

    assertThat(roundTrips(script)).isBetween(1L, 5L);
  }
}
