package dev.lcdsim.server;

import com.google.protobuf.ByteString;
import dev.lcdsim.proto.v1.SimulateResponse;

/** Cuts the text of a VCD file into responses. */
final class WaveformPieces implements Appendable {
  private static final int PIECE_CHARS = 32 << 10;

  private final StringBuilder pending = new StringBuilder();
  private final Run.Client client;

  WaveformPieces(Run.Client client) {
    this.client = client;
  }

  @Override
  public Appendable append(CharSequence text) {
    pending.append(text);
    return flushIfFull();
  }

  @Override
  public Appendable append(CharSequence text, int start, int end) {
    pending.append(text, start, end);
    return flushIfFull();
  }

  @Override
  public Appendable append(char character) {
    pending.append(character);
    return flushIfFull();
  }

  void flush() {
    if (!pending.isEmpty()) {
      ByteString piece = ByteString.copyFromUtf8(pending.toString());
      pending.setLength(0);
      client.send(SimulateResponse.newBuilder().setWaveform(piece).build());
    }
  }

  private Appendable flushIfFull() {
    // Half of a surrogate pair has no UTF-8.
    if (pending.length() >= PIECE_CHARS
        && !Character.isHighSurrogate(pending.charAt(pending.length() - 1))) {
      flush();
    }
    return this;
  }
}
