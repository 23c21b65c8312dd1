package dev.lcdsim.cli;

import java.util.concurrent.TimeUnit;
import java.util.function.LongSupplier;

/** Says on standard error how far a long run is: on one line of a terminal, seldom in a log. */
final class Progress implements AutoCloseable {
  private static final long TERMINAL_DELAY_NS = TimeUnit.SECONDS.toNanos(1);
  private static final long TERMINAL_PERIOD_NS = TimeUnit.MILLISECONDS.toNanos(200);
  private static final long LOG_PERIOD_NS = TimeUnit.SECONDS.toNanos(10);
  private static final String ERASE_LINE = "\r\033[K";
  private static final int PERCENT = 100;

  private final Terminal terminal;
  private final LongSupplier clockNs;
  private long dueNs;
  private boolean lineOpen;

  Progress(Terminal terminal, LongSupplier clockNs) {
    this.terminal = terminal;
    this.clockNs = clockNs;
    restart();
  }

  static String percent(double share) {
    return (int) (share * PERCENT) + "%";
  }

  /** Starts the quiet spell again, so that a short run after a long build says nothing. */
  void restart() {
    dueNs = clockNs.getAsLong() + (terminal.errRedraws() ? TERMINAL_DELAY_NS : LOG_PERIOD_NS);
  }

  /** Whether it is time for an {@link #update}. Cheap enough to ask for each batch. */
  boolean isDue() {
    return clockNs.getAsLong() - dueNs >= 0;
  }

  void update(String state) {
    dueNs = clockNs.getAsLong() + (terminal.errRedraws() ? TERMINAL_PERIOD_NS : LOG_PERIOD_NS);
    if (terminal.errRedraws()) {
      terminal.err().print(ERASE_LINE + "lcdsim: " + state);
      terminal.err().flush();
      lineOpen = true;
    } else {
      say(state);
    }
  }

  /** Prints a line of lcdsim's own that stays. */
  void say(String message) {
    relay("lcdsim: " + message);
  }

  /** Prints what a tool or the design wrote. */
  void relay(String text) {
    close();
    terminal.err().println(text);
  }

  /** Erases the progress line. */
  @Override
  public void close() {
    if (lineOpen) {
      terminal.err().print(ERASE_LINE);
      terminal.err().flush();
      lineOpen = false;
    }
  }
}
