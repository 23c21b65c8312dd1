package dev.lcdsim.log;

import java.math.BigInteger;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** One chip's way into the log. Ask {@link #isOn} before building an entry's words. */
public final class ChipLog {
  private final String chip;
  private @Nullable Consumer<LogEntry> listener;
  private String dropped = "";
  private boolean pending;

  public ChipLog(String chip) {
    this.chip = chip;
  }

  /** Adds a listener. */
  public void sendTo(Consumer<LogEntry> another) {
    listener = listener == null ? another : listener.andThen(another);
  }

  public boolean isOn() {
    return listener != null;
  }

  /** An access is about to reach the chip's core. */
  public void begin() {
    dropped = "";
    pending = true;
  }

  /** Whether the access begun last still lacks its entry. */
  public boolean isPending() {
    return pending && isOn();
  }

  /** The chip ignores the access under way. Breaking {@code busy} or {@code power-on} says so. */
  public void drop(String reason) {
    dropped = reason;
  }

  public boolean isDropped() {
    return !dropped.isEmpty();
  }

  /** Logs the access under way. The parameters are those of {@link LogEntry}. */
  public void add(
      long startPs,
      long endPs,
      LogEntry.Kind kind,
      int address,
      int bits,
      BigInteger data,
      BigInteger unknown,
      String meaning) {
    if (listener != null) {
      BigInteger known = data.andNot(unknown);
      listener.accept(
          new LogEntry(
              chip, startPs, endPs, kind, address, bits, known, unknown, dropped, meaning));
    }
    pending = false;
  }
}
