package dev.lcdsim.system;

import static dev.lcdsim.system.BusScript.EASY_STROBE_NS;
import static dev.lcdsim.system.BusScript.READY_NS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.lcdsim.server.KernelServer;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * What every bridge must do. A subclass supplies a player for {@link BusScript}s. The expected
 * values are those of the ML9044's datasheet.
 */
abstract class BridgeContract {
  private static final long PS_PER_NS = 1000;
  private static final long TW_NS = 450;
  private static final long TD_NS = 350;
  private static final int EIGHT_BITS_TWO_LINES = 0x38;
  private static final int DISPLAY_ON = 0x0c;
  private static final int SET_ADDRESS = 0x80;
  private static final int SECOND_LINE = 0x40;
  private static final int BUSY = 0x80;

  static KernelServer server;

  @TempDir Path directory;

  /**
   * Plays a script against the kernel at {@code HOST:PORT}. A run that cannot be made is a result
   * that has not passed, with the bridge's message in its log.
   */
  abstract Played play(BusScript script, String kernel) throws Exception;

  /**
   * How far a strobe may be from the script's, through the steps of the bridge's time or the
   * firmware that plays it. The scenarios keep clear of a limit by more than twice this.
   */
  long toleranceNs() {
    return 0;
  }

  /** Whether the kernel learns when the MCU latches a read. */
  boolean reportsSamples() {
    return true;
  }

  @BeforeAll
  static void startKernel() {
    server = KernelServer.startOnLoopback();
  }

  @AfterAll
  static void stopKernel() {
    server.close();
  }

  static BusScript started() {
    return new BusScript().instruction(EIGHT_BITS_TWO_LINES).instruction(DISPLAY_ON);
  }

  Played playClean(BusScript script) throws Exception {
    Played played = play(script, server.address());
    assertThat(played.findings()).as(played.log()).isEmpty();
    assertThat(played.passed()).as(played.log()).isTrue();
    return played;
  }

  private Played playFailing(BusScript script, String kernel) throws Exception {
    Played played = play(script, kernel);
    assertThat(played.passed()).as(played.log()).isFalse();
    return played;
  }

  private long justShortOf(long limitNs) {
    return limitNs - 2 * toleranceNs() - 1;
  }

  private void assertMeasured(Played played, String rule, long timeNs) {
    assertThat(played.findings().stream().filter(found -> found.rule().equals(rule)))
        .as(played.log())
        .singleElement()
        .satisfies(
            found ->
                assertThat(found.measuredPs())
                    .isCloseTo(timeNs * PS_PER_NS, within(toleranceNs() * PS_PER_NS)));
  }

  @Test
  void cleanWritesGiveThePicture() throws Exception {
    BusScript script = started().text("One contract", EASY_STROBE_NS);
    script.instruction(SET_ADDRESS + SECOND_LINE + 2).text("every bridge", EASY_STROBE_NS);

    assertThat(playClean(script).text()).containsExactly("One contract", "  every bridge");
  }

  @Test
  void aStrobeThatJustMeetsItsLimitPasses() throws Exception {
    BusScript script = started().text("A", TW_NS + 2 * toleranceNs());

    assertThat(playClean(script).text()).containsExactly("A", "");
  }

  @Test
  void aShortStrobeIsFoundWithItsWidth() throws Exception {
    Played played = playFailing(started().text("A", justShortOf(TW_NS)), server.address());

    assertMeasured(played, "tW", justShortOf(TW_NS));
    assertThat(played.findings()).hasSize(1);
  }

  @Test
  void aWriteToTheBusyChipIsFoundAndLost() throws Exception {
    BusScript script = started().text("A", EASY_STROBE_NS);
    script.add(new BusScript.Access(0, EASY_STROBE_NS, false, true, 'B'));
    Played played = playFailing(script.text("C", EASY_STROBE_NS), server.address());

    assertThat(played.findings()).extracting(Played.Found::rule).containsExactly("busy");
    assertThat(played.text()).containsExactly("AC", "");
  }

  @Test
  void readsReturnTheChipsData() throws Exception {
    BusScript script = started().text("Hi", EASY_STROBE_NS).readStatus(READY_NS, EASY_STROBE_NS);
    script.instruction(SET_ADDRESS).readData().readData();

    assertThat(playClean(script).reads()).containsExactly(2, (int) 'H', (int) 'i');
  }

  @Test
  void theBusyFlagFallsWhenAnInstructionIsDone() throws Exception {
    BusScript script = started().readStatus(0, EASY_STROBE_NS).readStatus(READY_NS, EASY_STROBE_NS);

    assertThat(playClean(script).reads()).containsExactly(BUSY, 0);
  }

  @Test
  void aReadBeforeTheDataIsValidIsFound() throws Exception {
    assumeTrue(reportsSamples(), "this bridge sees no samples");
    BusScript script = started().readStatus(READY_NS, justShortOf(TD_NS));

    assertMeasured(playFailing(script, server.address()), "read-window", justShortOf(TD_NS));
  }

  @Test
  void aBadBoardIsRefusedWithItsCause() throws Exception {
    Played played = playFailing(started().with("temprature: 30 C"), server.address());

    assertThat(played.log()).contains("temprature").containsIgnoringCase("did you mean");
  }

  @Test
  void aKernelThatIsNotThereIsNamed() throws Exception {
    // Bound but not listening, so the port is ours and refuses.
    try (Socket closedDoor = new Socket()) {
      closedDoor.bind(new InetSocketAddress("127.0.0.1", 0));
      String kernel = "127.0.0.1:" + closedDoor.getLocalPort();

      assertThat(playFailing(started(), kernel).log())
          .contains("cannot reach the kernel at " + kernel);
    }
  }

  @Test
  void aLostKernelFailsTheRun() throws Exception {
    try (CuttingRelay relay = new CuttingRelay(server.address())) {
      assertThat(playFailing(started().readData(), relay.address()).log())
          .contains("lost the connection to the kernel at " + relay.address());
    }
  }
}
