package dev.lcdsim.system;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * What an MCU does on the parallel bus of an ML9044 whose RS1 is high. For each access a player
 * waits out the pause; sets RS0, RW and, in a write, DB; waits {@link #SETUP_NS}; holds E high for
 * the strobe; latches DB in a read, as E falls; waits {@link #HOLD_NS}; and releases DB. A player
 * may take longer over anything but the strobe.
 */
final class BusScript {
  static final long SETUP_NS = 100;
  static final long HOLD_NS = 500;

  /** An instruction takes 37 µs. */
  static final long READY_NS = 50_000;

  static final long EASY_STROBE_NS = 1000;

  record Access(long pauseNs, long strobeNs, boolean read, boolean rs, int data) {}

  private final List<Access> accesses = new ArrayList<>();
  private String settings = "model: ml9044, bus: parallel, powered_at: -1 s";

  BusScript add(Access access) {
    accesses.add(access);
    return this;
  }

  BusScript instruction(int code) {
    return add(new Access(READY_NS, EASY_STROBE_NS, false, false, code));
  }

  BusScript text(String text, long strobeNs) {
    text.chars().forEach(code -> add(new Access(READY_NS, strobeNs, false, true, code)));
    return this;
  }

  BusScript readStatus(long pauseNs, long strobeNs) {
    return add(new Access(pauseNs, strobeNs, true, false, 0));
  }

  BusScript readData() {
    return add(new Access(READY_NS, EASY_STROBE_NS, true, true, 0));
  }

  BusScript with(String setting) {
    settings += ", " + setting;
    return this;
  }

  List<Access> accesses() {
    return accesses;
  }

  /** The chip's keys in a board file, but for its pins, with commas between. */
  String settings() {
    return settings;
  }

  /** A board whose chip, {@code lcd}, has these further keys. */
  String board(String wiring) {
    return "chips: {lcd: {" + settings + ", " + wiring + "}}";
  }

  /** Writes {@code script.hex}: a 64-bit word for each access, then a word of 0. */
  void writeTo(Path directory) throws IOException {
    List<String> words = new ArrayList<>();
    for (Access a : accesses) {
      words.add(
          "%08x%04x%x%x%02x"
              .formatted(a.pauseNs(), a.strobeNs(), a.read() ? 1 : 0, a.rs() ? 1 : 0, a.data()));
    }
    words.add("%016x".formatted(0));
    Files.write(directory.resolve("script.hex"), words);
  }
}
