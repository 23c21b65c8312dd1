package dev.lcdsim.trace;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.RandomAccessFile;
import java.nio.file.Path;
import java.util.Set;

/** An FST file as the VCD that GTKWave's converter makes of it. */
final class FstConverter extends FilterInputStream {
  static final String PROGRAM = "fst2vcd";

  /** A block's type and the top of its length: the header, or gzip around the whole file. */
  static final Set<String> MAGICS = Set.of("\0\0\0\0", "\u00FE\0\0\0");

  private static final int HEADER_BLOCK = 0;
  private static final long HEADER_BYTES = 329;
  private static final int WRAPPER_BLOCK = 254;
  private static final int UNFINISHED_BLOCK = 255;
  private static final Set<Integer> HIERARCHY_BLOCKS = Set.of(4, 6, 7);

  private final Process process;

  private FstConverter(Process process) {
    super(process.getInputStream());
    this.process = process;
  }

  static Trace open(String program, Path file, String name) throws IOException {
    requireWhole(file);
    Process process;
    try {
      process =
          new ProcessBuilder(program, "-f", file.toAbsolutePath().toString())
              .redirectError(ProcessBuilder.Redirect.DISCARD)
              .start();
    } catch (IOException e) {
      throw new IOException(
          "this is FST, which needs GTKWave's converter, and %s cannot be started; install the package gtkwave, or record VCD"
              .formatted(program),
          e);
    }
    TraceBytes vcd = new TraceBytes(new FstConverter(process), 0);
    try {
      vcd.head(1);
      vcd.checkHead();
      return new VcdTrace(vcd, name + " (as VCD)");
    } catch (IOException | RuntimeException e) {
      vcd.close();
      throw e;
    }
  }

  /** The converter does not say why it fails. A writer puts the signals' names last. */
  private static void requireWhole(Path file) throws IOException {
    try (RandomAccessFile fst = new RandomAccessFile(file.toFile(), "r")) {
      boolean named = false;
      long at = 0;
      while (fst.length() - at > Long.BYTES) {
        fst.seek(at);
        int type = fst.read();
        long length = fst.readLong();
        if (at == 0 && type == HEADER_BLOCK && length != HEADER_BYTES) {
          throw new IOException("this is binary data, not a trace; is it the right file?");
        } else if (type == UNFINISHED_BLOCK || length < Long.BYTES || length >= fst.length() - at) {
          break;
        }
        named |= type == WRAPPER_BLOCK || HIERARCHY_BLOCKS.contains(type);
        at += 1 + length;
      }
      if (!named || at != fst.length()) {
        throw new IOException("the FST file is cut off or damaged; did the simulator close it?");
      }
    }
  }

  @Override
  public int read(byte[] buffer, int offset, int length) throws IOException {
    int count = super.read(buffer, offset, length);
    try {
      if (count < 0 && process.waitFor() != 0) {
        throw new IOException(
            "%s failed with status %d; the FST file may be damaged"
                .formatted(PROGRAM, process.exitValue()));
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("interrupted while waiting for " + PROGRAM);
    }
    return count;
  }

  @Override
  public void close() throws IOException {
    process.destroyForcibly();
    super.close();
  }
}
