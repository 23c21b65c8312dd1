package dev.lcdsim.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.SequenceInputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Semaphore;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Ctrl-C while {@code check} or {@code sweep} is reading nothing. */
class InterruptionTest {
  private static final Path WARM_UP =
      Path.of(System.getProperty("lcdsim.root"), "cli/src/main/warm-up");

  private final Interruption interruption = new Interruption();
  private final Semaphore testIsOver = new Semaphore(0);
  private final Screen screen = new Screen();
  @TempDir Path directory;

  @AfterEach
  void releaseThePipe() {
    testIsOver.release();
  }

  /** Gives some bytes, then stalls, and the user loses patience. */
  private InputStream stalling(byte[] bytes) {
    InputStream stall =
        new InputStream() {
          @Override
          public int read() {
            return read(new byte[1], 0, 1);
          }

          @Override
          public int read(byte[] into, int offset, int length) {
            interruption.request();
            testIsOver.acquireUninterruptibly();
            return -1;
          }
        };
    return new SequenceInputStream(new ByteArrayInputStream(bytes), stall);
  }

  private void assertInterrupted(String command, String board, InputStream in) throws IOException {
    Path file = Files.writeString(directory.resolve("board.yaml"), board);
    PrintWriter out = new PrintWriter(screen.out());
    PrintWriter err = new PrintWriter(screen.err());
    Terminal terminal = new Terminal(in, out, err, Terminal.UNLIMITED, false, false);

    int status = Main.execute(terminal, interruption, command, file.toString(), "-");

    assertThat(screen.err().toString()).contains(Interruption.REASON);
    assertThat(status).isEqualTo(2);
  }

  @Test
  void aStalledTraceIsReportedAsFarAsItCame() throws IOException {
    byte[] trace = Files.readAllBytes(WARM_UP.resolve("trace.vcd"));

    assertInterrupted("check", RecordedGreeting.BOARD, stalling(trace));

    assertThat(screen.out().toString()).contains("│H");
  }

  @Test
  void soIsAStalledRecording() throws IOException {
    byte[] recording = RecordedGreeting.bytes(RecordedGreeting.entries().subList(0, 8));

    assertInterrupted("check", RecordedGreeting.BOARD, stalling(recording));

    assertThat(screen.out().toString()).contains("error[tW]");
  }

  @Test
  void aSweepStopsWaitingForItsTrace() throws IOException {
    assertInterrupted("sweep", RecordedGreeting.BOARD, stalling(new byte[1]));
  }

  @Test
  void daysOfABoardsClockAreCutShort() throws IOException {
    String trace = Files.readString(WARM_UP.resolve("trace.vcd")) + "#2000000000000\n";
    Files.writeString(directory.resolve("long.vcd"), trace, UTF_8);
    Files.writeString(directory.resolve("b.yaml"), RecordedGreeting.BOARD + "clocks: {c: 10 MHz}");
    interruption.request();

    int status =
        Main.execute(
            screen.plain(),
            interruption,
            "check",
            directory + "/b.yaml",
            directory + "/long.vcd",
            "--vcd",
            "--out",
            directory.toString());

    assertThat(status).isEqualTo(2);
    assertThat(directory.resolve("report.json")).content().contains(Interruption.REASON);
  }
}
