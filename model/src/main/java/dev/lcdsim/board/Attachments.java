package dev.lcdsim.board;

import dev.lcdsim.input.InputException;
import dev.lcdsim.input.InputFiles;
import dev.lcdsim.input.Location;
import dev.lcdsim.input.Section;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Reads each file that a board's chips name once, and keeps it. */
final class Attachments implements InputFiles {
  private static final int MOST_MEBIBYTES = 16;
  private static final int MOST_EXPECTATIONS = 4096;

  private final InputFiles source;
  private final Map<String, byte[]> files = new HashMap<>();
  private final Map<String, ExpectedPicture> pictures = new HashMap<>();
  private final boolean forUpdate;
  private int totalBytes;
  private int expectations;

  Attachments(InputFiles source, boolean forUpdate) {
    this.forUpdate = forUpdate;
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
        expect.text(Expectation.PICTURE),
        path ->
            forUpdate && !isThere(path, expect.location())
                ? new ExpectedPicture(path, List.of())
                : ExpectedPicture.read(expect, this));
  }

  void countExpectation(Section expect) {
    if (++expectations > MOST_EXPECTATIONS) {
      throw new InputException(
          expect.location(), "there are more expectations than the limit of " + MOST_EXPECTATIONS);
    }
  }

  private boolean isThere(String path, Location from) {
    try {
      source.read(path, from);
      return true;
    } catch (InputException unreadable) {
      return false;
    }
  }

  Map<String, byte[]> byPath() {
    return files;
  }
}
