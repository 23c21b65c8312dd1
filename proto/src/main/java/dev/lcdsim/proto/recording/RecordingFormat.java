package dev.lcdsim.proto.recording;

import java.util.zip.CRC32;

/** A line with the version, then a zlib stream of entries, each after its length and CRC-32. */
public final class RecordingFormat {
  /** The first bytes, as Latin-1. No text begins so. */
  public static final String MAGIC = "\u0089LCD";

  static final String TITLE = MAGIC + "SIM recording ";
  static final int VERSION = 1;

  /** What a kernel takes in one request, unless it is told otherwise. */
  static final int MAX_ENTRY_BYTES = 4 << 20;

  private RecordingFormat() {}

  static int checksum(byte[] entry) {
    CRC32 crc = new CRC32();
    crc.update(entry);
    return (int) crc.getValue();
  }
}
