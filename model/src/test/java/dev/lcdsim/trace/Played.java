package dev.lcdsim.trace;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lcdsim.board.Signal;
import dev.lcdsim.kernel.Time;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.Predicate;
import java.util.zip.GZIPOutputStream;

/** All that a trace holds. */
record Played(List<Signal> signals, List<Change> changes, Trace.Outcome outcome) {
  record Change(long timePs, int signal, long value, long unknown) {}

  static Played of(String text) {
    return of(text.getBytes(UTF_8));
  }

  static Played of(byte[] bytes) {
    return of(Traces.open(new ByteArrayInputStream(bytes), "t", Traces.UNKNOWN_RATE));
  }

  static Played of(Trace trace) {
    return of(trace, name -> true);
  }

  static Played of(Trace trace, Predicate<String> wantedName) {
    try (trace) {
      BitSet wanted = new BitSet();
      trace.signals().stream()
          .filter(signal -> wantedName.test(signal.name()))
          .forEach(signal -> wanted.set(signal.id()));
      List<Change> changes = new ArrayList<>();
      Trace.Outcome outcome =
          trace.play(
              wanted::get,
              (ps, id, value, unknown) -> changes.add(new Change(ps, id, value, unknown)));
      return new Played(trace.signals(), changes, outcome);
    }
  }

  /** Each signal's levels, without repeats, as in {@code E=0@0 E=1@250} with times in ns. */
  String edges() {
    Map<Integer, String> names = new HashMap<>();
    signals.forEach(signal -> names.put(signal.id(), signal.name()));
    Map<Integer, Long> levels = new HashMap<>();
    StringJoiner edges = new StringJoiner(" ");
    for (Change change : changes) {
      Long before = levels.put(change.signal, change.value);
      if (before == null || before != change.value) {
        edges.add(names.get(change.signal) + "=" + change.value + "@" + change.timePs / Time.NS);
      }
    }
    return edges.toString();
  }

  static byte[] gzip(byte[] bytes) throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(packed)) {
      out.write(bytes);
    }
    return packed.toByteArray();
  }
}
