package dev.lcdsim.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;

class TerminalTest {
  private final Screen screen = new Screen();
  private long nowNs;

  @Test
  void colourYieldsToNoColorAndToADumbTerminal() {
    assertThat(Terminal.allowsColour(Map.of("TERM", "xterm", "NO_COLOR", ""))).isTrue();
    assertThat(Terminal.allowsColour(Map.of("TERM", "xterm", "NO_COLOR", "1"))).isFalse();
    assertThat(Terminal.allowsColour(Map.of("TERM", "dumb"))).isFalse();
  }

  @Test
  void widthComesFromColumnsThenFromTheTerminal() {
    assertThat(Terminal.columns(120, Map.of("COLUMNS", "80"))).isEqualTo(80);
    assertThat(Terminal.columns(120, Map.of("COLUMNS", "wide"))).isEqualTo(120);
    assertThat(Terminal.columns(null, Map.of())).isEqualTo(Terminal.UNLIMITED);
  }

  @Test
  void progressInALogIsAPlainLineEveryTenSeconds() {
    runFor(25, new Progress(screen.plain(), () -> nowNs));
    assertThat(screen.err()).hasToString("lcdsim: 10 s\nlcdsim: 20 s\n");
  }

  @Test
  void progressOnATerminalRedrawsOneLineAndLeavesNothing() {
    runFor(2, new Progress(screen.terminal(new byte[0], true), () -> nowNs));
    assertThat(screen.err()).hasToString("\r\033[Klcdsim: 1 s\r\033[Klcdsim: 2 s\r\033[K");
  }

  private void runFor(int seconds, Progress progress) {
    try (progress) {
      for (int second = 0; second <= seconds; second++) {
        nowNs = TimeUnit.SECONDS.toNanos(second);
        if (progress.isDue()) {
          progress.update(second + " s");
        }
      }
    }
  }
}
