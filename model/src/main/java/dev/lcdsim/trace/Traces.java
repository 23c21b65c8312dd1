package dev.lcdsim.trace;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.lcdsim.input.InputException;
import dev.lcdsim.input.Location;
import dev.lcdsim.input.TextFiles;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Opens traces: VCD, FST, sigrok sessions and the CSV of logic analysers, plain or packed with
 * gzip. The content decides, never the name. A file that cannot be read is an {@link
 * InputException}.
 */
public final class Traces {
  /** In place of a sample rate. */
  public static final double UNKNOWN_RATE = 0;

  private static final String ZIP = "PK\u0003\u0004";
  private static final Map<String, String> OTHER_FORMATS =
      Map.of(
          "\u00FD7zX", "packed with xz; unpack it first",
          "(\u00B5/\u00FD", "packed with zstd; unpack it first",
          "BZh9", "packed with bzip2; unpack it first",
          "<SAL", "Saleae's binary export; export the capture as CSV instead",
          "\u0089LCD",
              "a recording of one run, which only lcdsim check replays; use the board's mcu"
                  + " section, or the waves.vcd that check --vcd makes of it",
          "\u007FELF", "a program, not a trace");
  private static final Pattern VCD_COMMAND =
      Pattern.compile("(?im)^[ \\t]*+\\$|\\$(?:date|version|timescale)\\b");

  /** A pipe may be slow, so the search for a VCD command starts small. */
  private static final int FIRST_LOOK_BYTES = 16;

  private static final int LAST_LOOK_BYTES = 1 << 13;

  private Traces() {}

  /** Opens a file, and reads as far as its first change. */
  public static Trace open(Path file) {
    return open(file, UNKNOWN_RATE);
  }

  /**
   * Opens a file that may not know its own sample rate.
   *
   * @param rateHz times the samples if the file does not, or {@link #UNKNOWN_RATE}
   */
  public static Trace open(Path file, double rateHz) {
    try {
      if (Files.isDirectory(file)) {
        throw new IOException("it is a directory, not a file");
      }
      long size = Files.size(file);
      TraceBytes bytes = new TraceBytes(Files.newInputStream(file), size);
      return open(bytes, Files.isRegularFile(file) ? file : null, file.toString(), rateHz);
    } catch (IOException e) {
      throw new InputException(new Location(file.toString(), 0), TextFiles.cause(e));
    }
  }

  /**
   * Opens a stream, which the trace then owns and closes.
   *
   * @param name what messages call it
   * @param rateHz as for {@link #open(Path, double)}
   */
  public static Trace open(InputStream in, String name, double rateHz) {
    return open(new TraceBytes(in, 0), null, name, rateHz);
  }

  private static Trace open(TraceBytes bytes, @Nullable Path file, String name, double rateHz) {
    try {
      String magic = bytes.unpack();
      if (OTHER_FORMATS.containsKey(magic)) {
        throw new IOException("this is " + OTHER_FORMATS.get(magic));
      } else if (magic.equals(ZIP)) {
        return SeekableFile.open(bytes, file, zip -> SigrokTrace.open(zip, name, rateHz));
      } else if (FstConverter.MAGICS.contains(magic)) {
        return SeekableFile.open(
            bytes, file, fst -> FstConverter.open(FstConverter.PROGRAM, fst, name));
      }
      bytes.decodeText();
      return openText(bytes, name, rateHz);
    } catch (IOException e) {
      bytes.close();
      throw new InputException(new Location(name, 0), TextFiles.cause(e));
    } catch (RuntimeException e) {
      bytes.close();
      throw e;
    }
  }

  private static Trace openText(TraceBytes bytes, String name, double rateHz) throws IOException {
    try {
      return isVcd(bytes) ? new VcdTrace(bytes, name) : new CsvTrace(bytes, name, rateHz);
    } catch (InputException e) {
      bytes.checkHead();
      throw e;
    }
  }

  private static boolean isVcd(TraceBytes bytes) {
    String head = "";
    for (int size = FIRST_LOOK_BYTES; size <= LAST_LOOK_BYTES; size *= 2) {
      head = new String(bytes.head(size), ISO_8859_1);
      if (VCD_COMMAND.matcher(head).find()) {
        return true;
      }
    }
    return head.isBlank();
  }
}
