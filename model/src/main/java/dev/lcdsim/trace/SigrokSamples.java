package dev.lcdsim.trace;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.regex.Pattern;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;

/** The samples of a sigrok session as one stream, whether it keeps them whole or in chunks. */
final class SigrokSamples {
  private static final int MOST_GIBIBYTES = 256;

  private final ZipFile zip;
  private final List<ZipEntry> chunks = new ArrayList<>();
  private final String missingChunk;
  private final CRC32 checksum = new CRC32();
  private long totalBytes;
  private final AtomicLong bytesRead = new AtomicLong();
  private int nextChunk;
  private long leftInChunk;
  private InputStream chunk = InputStream.nullInputStream();

  SigrokSamples(ZipFile zip, String captureFile) throws IOException {
    this.zip = zip;
    ZipEntry whole = zip.getEntry(captureFile);
    ZipEntry entry = whole != null ? whole : zip.getEntry(captureFile + "-1");
    while (entry != null) {
      chunks.add(entry);
      if (entry.getSize() < 0 || entry.getSize() > ((long) MOST_GIBIBYTES << 30) - totalBytes) {
        throw new IOException(
            "its samples unpack to more than the limit of " + MOST_GIBIBYTES + " GiB");
      }
      totalBytes += entry.getSize();
      entry = whole != null ? null : zip.getEntry(captureFile + "-" + (chunks.size() + 1));
    }
    if (totalBytes == 0) {
      throw new IOException("the session holds no samples");
    }
    Pattern numbered = Pattern.compile(Pattern.quote(captureFile) + "-\\d+");
    long present =
        Collections.list(zip.entries()).stream()
            .filter(other -> numbered.matcher(other.getName()).matches())
            .count();
    missingChunk = present > chunks.size() ? captureFile + "-" + (chunks.size() + 1) : "";
  }

  /** The name of the chunk at which the stream ends although later ones exist, or empty. */
  String missingChunk() {
    return missingChunk;
  }

  double progress() {
    return (double) bytesRead.get() / totalBytes;
  }

  /** Fills as much of a range as it can, and returns how much; 0 at the end. */
  int read(byte[] buffer, int offset, int length) throws IOException {
    int filled = 0;
    while (filled < length && (leftInChunk > 0 || nextChunk < chunks.size())) {
      if (leftInChunk == 0) {
        openNext();
      }
      int wanted = (int) Math.min(length - filled, leftInChunk);
      int count = chunk.readNBytes(buffer, offset + filled, wanted);
      checksum.update(buffer, offset + filled, count);
      filled += count;
      leftInChunk -= count;
      // ZipFile itself checks neither the size nor the checksum.
      if (count < wanted
          || (leftInChunk == 0 && checksum.getValue() != chunks.get(nextChunk - 1).getCrc())) {
        throw new ZipException("a chunk does not match its checksum");
      }
    }
    bytesRead.addAndGet(filled);
    return filled;
  }

  private void openNext() throws IOException {
    ZipEntry entry = chunks.get(nextChunk++);
    chunk.close();
    chunk = zip.getInputStream(entry);
    leftInChunk = entry.getSize();
    checksum.reset();
  }
}
