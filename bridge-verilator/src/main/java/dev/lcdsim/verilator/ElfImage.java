package dev.lcdsim.verilator;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** What an ELF executable of either class and byte order puts into memory. */
public record ElfImage(List<Segment> segments, boolean bigEndian) {
  private static final int MOST_MEBIBYTES = 256;
  private static final int MAGIC = 0x7f454c46;
  private static final int EI_CLASS = 4;
  private static final int EI_DATA = 5;
  private static final int ELFCLASS64 = 2;
  private static final int ELFDATA2MSB = 2;
  private static final int PT_LOAD = 1;
  private static final int SHF_ALLOC = 2;
  private static final int SH_FLAGS = 8;
  private static final long UNKNOWN = -1;

  /** Bytes at their load address, followed by zeros up to {@code sizeBytes}. */
  public record Segment(long address, ByteBuffer bytes, long sizeBytes) {}

  /** Where the fields are. A {@code p} field has its place in units of an address's size. */
  private record Format(int addressBytes, int phoff, int phentsize, int shOffset) {
    static final Format ELF32 = new Format(4, 28, 42, 16);
    static final Format ELF64 = new Format(8, 32, 54, 24);
    static final int P_OFFSET = 1;
    static final int P_VADDR = 2;
    static final int P_PADDR = 3;
    static final int P_FILESZ = 4;
    static final int P_MEMSZ = 5;

    long address(ByteBuffer file, int at) {
      return addressBytes == Long.BYTES
          ? file.getLong(at)
          : Integer.toUnsignedLong(file.getInt(at));
    }

    long programField(ByteBuffer file, int header, int field) {
      return address(file, header + field * addressBytes);
    }

    List<Integer> programHeaders(ByteBuffer file) {
      return table(file, phoff, phentsize);
    }

    List<Integer> sectionHeaders(ByteBuffer file) {
      return table(file, phoff + addressBytes, phentsize + 2 * Short.BYTES);
    }

    private List<Integer> table(ByteBuffer file, int startField, int sizeField) {
      int start = Math.toIntExact(address(file, startField));
      List<Integer> entries = new ArrayList<>();
      if (file.getChar(sizeField) == 0 && file.getChar(sizeField + Short.BYTES) > 0) {
        throw new IndexOutOfBoundsException("a table's entries have no size");
      }
      for (int entry = 0; entry < file.getChar(sizeField + Short.BYTES); entry++) {
        entries.add(start + entry * file.getChar(sizeField));
      }
      return entries;
    }
  }

  public static ElfImage read(Path path) throws DesignException {
    ByteBuffer file;
    try {
      if (Files.size(path) > MOST_MEBIBYTES << 20) {
        throw new DesignException(
            path + ": the firmware file is larger than the limit of " + MOST_MEBIBYTES + " MiB");
      }
      // A device has no size, and may have no end.
      file = ByteBuffer.wrap(Files.isRegularFile(path) ? Files.readAllBytes(path) : new byte[0]);
    } catch (NoSuchFileException e) {
      throw new DesignException(path + ": no such firmware file", e);
    } catch (IOException e) {
      throw new DesignException(path + ": cannot read the firmware: " + e, e);
    }
    if (file.capacity() < Integer.BYTES || file.getInt(0) != MAGIC) {
      throw new DesignException(path + ": not an ELF file");
    }
    ElfImage image;
    try {
      image = parse(file);
    } catch (IndexOutOfBoundsException | ArithmeticException e) {
      throw new DesignException(path + ": the ELF file is damaged or cut short", e);
    }
    if (image.segments().stream().allMatch(segment -> segment.bytes().capacity() == 0)) {
      throw new DesignException(path + ": nothing to load; is it linked?");
    }
    return image;
  }

  private static ElfImage parse(ByteBuffer file) {
    boolean bigEndian = file.get(EI_DATA) == ELFDATA2MSB;
    file.order(bigEndian ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
    Format format = file.get(EI_CLASS) == ELFCLASS64 ? Format.ELF64 : Format.ELF32;
    List<Segment> segments = new ArrayList<>();
    long firstSection = UNKNOWN;
    for (int header : format.programHeaders(file)) {
      if (file.getInt(header) != PT_LOAD) {
        continue;
      }
      long offset = format.programField(file, header, Format.P_OFFSET);
      long address = format.programField(file, header, Format.P_PADDR);
      long fileBytes = format.programField(file, header, Format.P_FILESZ);
      // The zeros of a segment that start-up code copies elsewhere take no room where it is stored.
      boolean inPlace = address == format.programField(file, header, Format.P_VADDR);
      long memoryBytes = inPlace ? format.programField(file, header, Format.P_MEMSZ) : 0;
      // Linkers put the file's own headers in front of the code, often below the memory's base.
      if (offset == 0 && firstSection == UNKNOWN) {
        firstSection = Math.max(0, firstSectionOffset(file, format));
      }
      long skipped = offset == 0 ? Math.min(fileBytes, firstSection) : 0;
      ByteBuffer bytes =
          fileBytes == 0
              ? ByteBuffer.allocate(0)
              : file.slice(Math.toIntExact(offset + skipped), Math.toIntExact(fileBytes - skipped));
      segments.add(
          new Segment(address + skipped, bytes, Math.max(fileBytes, memoryBytes) - skipped));
    }
    return new ElfImage(segments, bigEndian);
  }

  private static long firstSectionOffset(ByteBuffer file, Format format) {
    return format.sectionHeaders(file).stream()
        .filter(header -> (format.address(file, header + SH_FLAGS) & SHF_ALLOC) != 0)
        .mapToLong(header -> format.address(file, header + format.shOffset()))
        .min()
        .orElse(0);
  }
}
