package dev.lcdsim.board;

import dev.lcdsim.input.InputException;
import dev.lcdsim.input.InputFiles;
import dev.lcdsim.input.Location;
import dev.lcdsim.input.Section;
import java.util.HashMap;
import java.util.Map;

/** Reads each file that a board's chips name once, and keeps it. */
final class Attachments implements InputFiles {
  private static final int MOST_MEBIBYTES = 16;

  private final InputFiles source;
  private final Map<String, byte[]> files = new HashMap<>();
  private final Map<String, ExpectedPicture> pictures = new HashMap<>();
  private int totalBytes;

  Attachments(InputFiles source) {
    this.source = source;
  }

  @Override
  public byte[] read(String pathAsWritten, Location from) {
    byte[] bytes = files.get(pathAsWritten);
    if (bytes == null) {
      bytes = source.read(pathAsWritten, from);
      totalBytes += bytes.length;
      if (totalBytes > MOST_MEBIBYTES << 20) {
        throw new InputException(
            from, "the chips' files add up to more than the limit of " + MOST_MEBIBYTES + " MiB");
      }
      files.put(pathAsWritten, bytes);
    }
    return bytes;
  }

  ExpectedPicture picture(Section expect) {
    return pictures.computeIfAbsent(
        expect.text(Expectation.PICTURE), path -> ExpectedPicture.read(expect, this));
  }

  Map<String, byte[]> byPath() {
    return files;
  }
}
