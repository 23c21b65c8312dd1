package dev.lcdsim.trace;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lcdsim.board.Signal;
import dev.lcdsim.input.InputException;
import dev.lcdsim.input.Location;
import dev.lcdsim.input.Suggestions;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;

/** A sigrok session of version 1 or 2: a zip archive of settings and raw samples. */
final class SigrokTrace implements Trace {
  private static final int MOST_TEXT_MEBIBYTES = 1;
  private static final int SAMPLES_PER_READ = 1 << 14;

  private final ZipFile zip;
  private final Location location;
  private final SigrokMetadata metadata;
  private final SampleClock clock;
  private final SigrokSamples samples;

  private SigrokTrace(ZipFile zip, String name, double rateHz) throws IOException {
    this.zip = zip;
    location = new Location(name, 0);
    String version = text("version").strip();
    if (!version.equals("1") && !version.equals("2")) {
      throw new IOException(
          "the session has version " + Suggestions.quote(version) + "; 1 and 2 can be read");
    }
    metadata = SigrokMetadata.parse(text("metadata"));
    clock = new SampleClock(metadata.rateHz() == Traces.UNKNOWN_RATE ? rateHz : metadata.rateHz());
    samples = new SigrokSamples(zip, metadata.captureFile());
  }

  static Trace open(Path file, String name, double rateHz) throws IOException {
    ZipFile zip;
    try {
      zip = new ZipFile(file.toFile(), ISO_8859_1);
    } catch (ZipException | EOFException e) {
      throw new IOException("the zip archive is cut off or damaged: it has no usable directory", e);
    }
    try {
      return new SigrokTrace(zip, name, rateHz);
    } catch (IOException | IllegalArgumentException e) {
      zip.close();
      throw new IOException(cause(e), e);
    }
  }

  private String text(String entryName) throws IOException {
    ZipEntry entry = zip.getEntry(entryName);
    if (entry == null) {
      throw new IOException(
          "this zip archive is not a sigrok session; export the capture as CSV or VCD");
    }
    try (InputStream in = zip.getInputStream(entry)) {
      byte[] bytes = in.readNBytes(MOST_TEXT_MEBIBYTES << 20);
      CRC32 checksum = new CRC32();
      checksum.update(bytes);
      if (in.read() >= 0) {
        throw new IOException(
            "its %s is larger than the limit of %d MiB".formatted(entryName, MOST_TEXT_MEBIBYTES));
      } else if (checksum.getValue() != entry.getCrc()) {
        throw new ZipException("its " + entryName + " does not match its checksum");
      }
      return new String(bytes, UTF_8);
    }
  }

  @Override
  public List<Signal> signals() {
    return metadata.probes();
  }

  @Override
  public long resolutionPs() {
    return clock.periodPs();
  }

  @Override
  public Outcome play(IntPredicate wantedSignal, ChangeSink sink) {
    if (progress() > 0) {
      throw new IllegalStateException("a trace can be played only once");
    }
    int[] wanted = signals().stream().mapToInt(Signal::id).filter(wantedSignal).toArray();
    int size = metadata.sampleBytes();
    // The buffer begins with the last sample of the read before.
    byte[] buffer = new byte[size * (1 + SAMPLES_PER_READ)];
    long played = 0;
    int count;
    do {
      count = read(buffer, size);
      int end = size + count - count % size;
      for (int at = 0; played == 0 && at < size; at++) {
        buffer[at] = (byte) ~buffer[size + at];
      }
      for (int at = nextChange(buffer, size, end); at < end; ) {
        send(buffer, at, timePs(played + at / size - 1), wanted, sink);
        at = nextChange(buffer, at + size, end);
      }
      played += count / size;
      System.arraycopy(buffer, end - size, buffer, 0, size);
    } while (count == buffer.length - size);
    String incomplete = count % size == 0 ? "" : location + ": the trace is cut off in a sample";
    if (!samples.missingChunk().isEmpty()) {
      incomplete =
          "%s: the trace has a gap: %s is missing"
              .formatted(location, Suggestions.quote(samples.missingChunk()));
    }
    return new Outcome(timePs(played), incomplete);
  }

  /** Where the first sample from here on begins that differs from the one before it. */
  private int nextChange(byte[] buffer, int from, int end) {
    int size = metadata.sampleBytes();
    int offset = Arrays.mismatch(buffer, from, end, buffer, from - size, end - size);
    return offset < 0 ? end : from + offset - offset % size;
  }

  private void send(byte[] buffer, int at, long timePs, int[] wanted, ChangeSink sink) {
    for (int probe : wanted) {
      int index = at + probe / Byte.SIZE;
      int level = (buffer[index] >> (probe % Byte.SIZE)) & 1;
      if (level != ((buffer[index - metadata.sampleBytes()] >> (probe % Byte.SIZE)) & 1)) {
        sink.change(timePs, probe, level, 0);
      }
    }
  }

  private int read(byte[] buffer, int offset) {
    try {
      return samples.read(buffer, offset, buffer.length - offset);
    } catch (IOException e) {
      throw new InputException(location, cause(e));
    }
  }

  private long timePs(long sample) {
    try {
      return clock.timePs(sample);
    } catch (IllegalArgumentException e) {
      throw new InputException(location, cause(e));
    }
  }

  private static String cause(Exception e) {
    if (e instanceof EOFException) {
      return "the zip archive is damaged: an entry reaches past its end";
    }
    return (e instanceof ZipException ? "the zip archive is damaged: " : "") + e.getMessage();
  }

  @Override
  public double progress() {
    return samples.progress();
  }

  @Override
  public void close() {
    try {
      zip.close();
    } catch (IOException expected) {
      // Nothing was written, so nothing is lost.
    }
  }
}
