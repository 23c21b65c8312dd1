package dev.lcdsim.proto.recording;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import com.google.protobuf.InvalidProtocolBufferException;
import dev.lcdsim.proto.v1.RecordingEntry;
import dev.lcdsim.proto.v1.RecordingEntry.KindCase;
import java.io.DataInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.util.zip.InflaterInputStream;
import java.util.zip.ZipException;

/**
 * Reads a recording from a stream, which stays the caller's to close. It returns only entries that
 * are whole and in their place. The message of an {@link IOException} is for users.
 */
public final class RecordingReader {
  private static final int MAX_VERSION_DIGITS = 9;

  private final DataInputStream unpacked;
  private KindCase last = KindCase.KIND_NOT_SET;

  /** Reads the first line. */
  public RecordingReader(InputStream in) throws IOException {
    String title = new String(in.readNBytes(RecordingFormat.TITLE.length()), ISO_8859_1);
    if (!RecordingFormat.TITLE.startsWith(title)) {
      throw new IOException("this is no recording");
    }
    int version = version(in);
    if (version != RecordingFormat.VERSION) {
      throw new IOException(
          "the recording has version %s, and this lcdsim reads version %s"
              .formatted(version, RecordingFormat.VERSION));
    }
    unpacked = new DataInputStream(new InflaterInputStream(in));
  }

  /** Returns the next entry. There is none to ask for after the end. */
  public RecordingEntry next() throws IOException {
    try {
      int length = unpacked.readInt();
      int checksum = unpacked.readInt();
      if (length < 0 || length > RecordingFormat.MAX_ENTRY_BYTES) {
        throw damaged(
            "an entry has %s bytes, past the limit of %s"
                .formatted(Integer.toUnsignedLong(length), RecordingFormat.MAX_ENTRY_BYTES));
      }
      byte[] bytes = new byte[length];
      unpacked.readFully(bytes);
      if (RecordingFormat.checksum(bytes) != checksum) {
        throw damaged("an entry does not match its checksum");
      }
      return inPlace(RecordingEntry.parseFrom(bytes));
    } catch (EOFException e) {
      throw cutOff();
    } catch (ZipException e) {
      throw damaged("it does not unpack");
    } catch (InvalidProtocolBufferException e) {
      throw damaged("an entry does not parse");
    }
  }

  private RecordingEntry inPlace(RecordingEntry entry) throws IOException {
    KindCase kind = entry.getKindCase();
    boolean running = last == KindCase.START || last == KindCase.BATCH;
    boolean fits =
        switch (kind) {
          case START -> last == KindCase.KIND_NOT_SET;
          case BATCH, FINISH -> running;
          case CODE -> last != KindCase.KIND_NOT_SET;
          // Reading on makes zlib check its own trailer.
          case END -> unpacked.read() < 0;
          case KIND_NOT_SET -> throw damaged("an entry is of a kind that this lcdsim lacks");
        };
    if (!fits) {
      throw damaged("its entries are out of order");
    }
    last = kind;
    return entry;
  }

  private static int version(InputStream in) throws IOException {
    StringBuilder digits = new StringBuilder();
    for (int next = in.read(); next != '\n' || digits.isEmpty(); next = in.read()) {
      if (next < 0) {
        throw cutOff();
      }
      if (next < '0' || next > '9' || digits.length() == MAX_VERSION_DIGITS) {
        throw damaged("its first line gives no version");
      }
      digits.append((char) next);
    }
    return Integer.parseInt(digits.toString());
  }

  private static IOException cutOff() {
    return new IOException("the recording is cut off");
  }

  private static IOException damaged(String how) {
    return new IOException("the recording is damaged: " + how);
  }
}
