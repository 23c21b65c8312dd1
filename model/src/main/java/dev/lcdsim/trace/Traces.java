package dev.lcdsim.trace;

import dev.lcdsim.input.InputException;
import dev.lcdsim.input.Location;
import dev.lcdsim.input.TextFiles;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * Opens traces: VCD, plain or packed with gzip, in UTF-8, UTF-16 or UTF-32. The content decides,
 * never the name. A file that cannot be read is an {@link InputException}.
 */
public final class Traces {
  private Traces() {}

  /** Opens a file, and reads as far as its first change. */
  public static Trace open(Path file) {
    try {
      if (Files.isDirectory(file)) {
        throw new IOException("it is a directory, not a file");
      }
      long size = Files.size(file);
      return open(new TraceBytes(Files.newInputStream(file), size), file.toString());
    } catch (IOException e) {
      throw new InputException(new Location(file.toString(), 0), TextFiles.cause(e));
    }
  }

  /**
   * Opens a stream, which the trace then owns and closes.
   *
   * @param name what messages call it
   */
  public static Trace open(InputStream in, String name) {
    return open(new TraceBytes(in, 0), name);
  }

  private static Trace open(TraceBytes bytes, String name) {
    try {
      bytes.detectEncoding();
      return new VcdTrace(bytes, name);
    } catch (IOException e) {
      bytes.close();
      throw new InputException(new Location(name, 0), TextFiles.cause(e));
    } catch (RuntimeException e) {
      bytes.close();
      throw e;
    }
  }
}
