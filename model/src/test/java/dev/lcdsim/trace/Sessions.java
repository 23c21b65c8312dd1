package dev.lcdsim.trace;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.LocalDateTime;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Makes sigrok sessions. */
final class Sessions {
  /** Two bytes a sample, of which only bits 1 and 9 have names. */
  static final String METADATA =
      """
      [global]
      sigrok version=0.5.2

      [device 1]
      capturefile=logic-1
      total probes=10
      samplerate=4 MHz
      probe2=RS
      probe10=E
      unitsize=2
      """;

  /** RS rises in the second sample; E is high in the third and fourth. */
  static final String SAMPLES = "\0\0\2\0\2\2\2\2\2\0";

  private static final LocalDateTime ANY_DATE = LocalDateTime.of(2020, 1, 1, 0, 0);

  private Sessions() {}

  static byte[] of(String metadata, String samples) {
    return zip("version", "2", "metadata", metadata, "logic-1-1", samples);
  }

  /** Names and contents in turn, a character for each byte. */
  static byte[] zip(String... entries) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      for (int i = 0; i < entries.length; i += 2) {
        ZipEntry entry = new ZipEntry(entries[i]);
        entry.setTimeLocal(ANY_DATE);
        zip.putNextEntry(entry);
        zip.write(entries[i + 1].getBytes(ISO_8859_1));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }
}
