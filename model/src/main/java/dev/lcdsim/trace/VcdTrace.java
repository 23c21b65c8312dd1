package dev.lcdsim.trace;

import dev.lcdsim.board.Signal;
import java.util.List;
import java.util.function.IntPredicate;

/** A value change dump, IEEE 1364 section 18, with the liberties that real tools take. */
final class VcdTrace implements Trace {
  private final TraceBytes bytes;
  private final WordScanner words;
  private final VcdHeader header;
  private boolean played;

  VcdTrace(TraceBytes bytes, String name) {
    this.bytes = bytes;
    this.words = new WordScanner(bytes, name);
    this.header = VcdHeader.read(words);
  }

  @Override
  public List<Signal> signals() {
    return header.signals();
  }

  @Override
  public long resolutionPs() {
    return header.resolutionPs();
  }

  @Override
  public Outcome play(IntPredicate wantedSignal, ChangeSink sink) {
    if (played) {
      throw new IllegalStateException("a trace can be played only once");
    }
    played = true;
    header.codes().select(wantedSignal);
    return new VcdPlayer(words, header, sink).play();
  }

  @Override
  public double progress() {
    return bytes.progress();
  }

  @Override
  public void close() {
    bytes.close();
  }
}
