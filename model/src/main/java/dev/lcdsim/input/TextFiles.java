package dev.lcdsim.input;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;

/** Reads small text files in the encodings and with the line ends that editors give them. */
public final class TextFiles {
  private static final int MOST_MEBIBYTES = 2;

  /** The most that a board file, or a file that a chip names, may hold. */
  public static final int MOST_BYTES = MOST_MEBIBYTES << 20;

  static final String TOO_LARGE = "it is larger than the limit of " + MOST_MEBIBYTES + " MiB";

  private static final String BYTE_ORDER_MARK = "\uFEFF";

  /** Signs that the Windows code pages agree on, so reading them is no guess. */
  private static final String SAME_IN_CODE_PAGES = "°µ±©\u00A0";

  private TextFiles() {}

  /** Reads and decodes a file. */
  public static String read(Path file) {
    try {
      return decode(bytes(file), file.toString());
    } catch (IOException e) {
      throw new InputException(new Location(file.toString(), 0), cause(e));
    }
  }

  /** Decodes UTF-8, UTF-16 or UTF-32. Drops a byte-order mark and ends every line with LF. */
  public static String decode(byte[] bytes, String fileName) {
    if (bytes.length > MOST_BYTES) {
      throw new InputException(new Location(fileName, 0), TOO_LARGE);
    }
    Charset charset = charsetOf(bytes);
    CharBuffer decoded = CharBuffer.allocate(bytes.length);
    boolean malformed =
        charset.newDecoder().decode(ByteBuffer.wrap(bytes), decoded, true).isError();
    String text = normalize(decoded.flip().toString());
    if (malformed) {
      String legacy = new String(bytes, ISO_8859_1);
      if (!charset.equals(UTF_8) || !legacy.chars().allMatch(TextFiles::isSameInCodePages)) {
        throw new InputException(
            endOf(text, fileName), "this is not " + charset + " text; save the file as UTF-8");
      }
      text = normalize(legacy);
    }
    if (text.indexOf('\0') >= 0) {
      throw new InputException(
          endOf(text.substring(0, text.indexOf('\0')), fileName),
          "this is binary data, not text; is it the right file?");
    }
    return text;
  }

  /** The encoding that the first four bytes show, by a byte-order mark or by their zeros. */
  public static Charset charsetOf(byte[] start) {
    if (start.length < 2) {
      return UTF_8;
    }
    int first = Byte.toUnsignedInt(start[0]);
    int second = Byte.toUnsignedInt(start[1]);
    boolean wide = start.length >= Integer.BYTES;
    if ((first == 0xFF && second == 0xFE) || (first != 0 && second == 0)) {
      return wide && start[2] == 0 && start[3] == 0 ? Charset.forName("UTF-32LE") : UTF_16LE;
    } else if ((first == 0xFE && second == 0xFF) || (first == 0 && second != 0)) {
      return UTF_16BE;
    }
    return wide && first == 0 ? Charset.forName("UTF-32BE") : UTF_8;
  }

  /** Says why a file could not be read, without repeating its name. */
  public static String cause(IOException failure) {
    if (failure instanceof NoSuchFileException) {
      return "there is no such file";
    } else if (failure instanceof AccessDeniedException) {
      return "permission to read it is denied";
    } else if (failure instanceof FileSystemException system && system.getReason() != null) {
      return system.getReason();
    }
    return failure.getMessage() == null ? failure.toString() : failure.getMessage();
  }

  static byte[] bytes(Path file) throws IOException {
    if (Files.isDirectory(file)) {
      throw new IOException("it is a directory, not a file");
    }
    try (InputStream in = Files.newInputStream(file)) {
      byte[] bytes = in.readNBytes(MOST_BYTES + 1);
      if (bytes.length > MOST_BYTES) {
        throw new IOException(TOO_LARGE);
      }
      return bytes;
    }
  }

  static String normalize(String text) {
    String unmarked = text.startsWith(BYTE_ORDER_MARK) ? text.substring(1) : text;
    return unmarked.replace("\r\n", "\n").replace('\r', '\n');
  }

  /** The line on which the given start of a file ends. */
  static Location endOf(String start, String fileName) {
    return new Location(fileName, 1 + (int) start.chars().filter(c -> c == '\n').count());
  }

  private static boolean isSameInCodePages(int c) {
    return c <= Byte.MAX_VALUE || SAME_IN_CODE_PAGES.indexOf(c) >= 0;
  }
}
