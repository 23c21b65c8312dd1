package dev.lcdsim.proto.recording;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.lcdsim.proto.v1.RecordingEntry;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;

/** Writes a recording to a stream, which stays the caller's to close. */
public final class RecordingWriter {
  private static final int BUFFER_BYTES = 1 << 14;

  private final Deflater deflater = new Deflater(Deflater.BEST_SPEED);
  private final DeflaterOutputStream packed;

  public RecordingWriter(OutputStream out) throws IOException {
    out.write((RecordingFormat.TITLE + RecordingFormat.VERSION + "\n").getBytes(ISO_8859_1));
    packed = new DeflaterOutputStream(out, deflater, BUFFER_BYTES, /* syncFlush= */ true);
  }

  /** Adds an entry. The end also completes and flushes the stream. */
  public void write(RecordingEntry entry) throws IOException {
    byte[] bytes = entry.toByteArray();
    if (bytes.length > RecordingFormat.MAX_ENTRY_BYTES) {
      throw new IOException("a request of " + bytes.length + " bytes is too large to record");
    }
    ByteBuffer frame = ByteBuffer.allocate(2 * Integer.BYTES + bytes.length);
    packed.write(
        frame.putInt(bytes.length).putInt(RecordingFormat.checksum(bytes)).put(bytes).array());
    if (entry.hasEnd()) {
      packed.finish();
      packed.flush();
      deflater.end();
    }
  }

  /** Makes all entries so far readable, should no more be written. */
  public void flush() throws IOException {
    packed.flush();
  }
}
