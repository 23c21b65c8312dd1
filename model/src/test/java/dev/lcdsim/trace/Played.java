package dev.lcdsim.trace;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lcdsim.board.Signal;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.GZIPOutputStream;

/** All that a trace holds. */
record Played(List<Signal> signals, List<Change> changes, Trace.Outcome outcome) {
  record Change(long timePs, int signal, long value, long unknown) {}

  static Played of(String text) {
    return of(text.getBytes(UTF_8));
  }

  static Played of(byte[] bytes) {
    return of(Traces.open(new ByteArrayInputStream(bytes), "t"));
  }

  static Played of(Trace trace) {
    try (trace) {
      List<Change> changes = new ArrayList<>();
      Trace.Outcome outcome =
          trace.play(
              id -> true,
              (ps, id, value, unknown) -> changes.add(new Change(ps, id, value, unknown)));
      return new Played(trace.signals(), changes, outcome);
    }
  }

  static byte[] gzip(byte[] bytes) throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(packed)) {
      out.write(bytes);
    }
    return packed.toByteArray();
  }
}
