package dev.lcdsim.verilator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.jna.Memory;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Damaged firmware files. {@code -Dlcdsim.fuzz=N} runs N times as many rounds. */
class ElfFuzzTest {
  private static final int ROUNDS = 1500 * Integer.getInteger("lcdsim.fuzz", 1);
  private static final long BASE = 0x1000;
  private static final int WORDS = 64;

  /** The headers are at the start of the file, and the table of sections at its end. */
  private static final int REACH_BYTES = 300;

  private static final byte[] TROUBLE = {0, 1, 2, 0x7F, -0x80, -1};

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({"-march=rv32i, -mabi=ilp32", "-march=rv64i, -mabi=lp64"})
  void aFileIsRefusedOrLoadedWithinTheArray(String architecture, String abi) throws Exception {
    Path elf = Programs.counting(folder, BASE, 16, List.of(architecture, abi));
    byte[] whole = Files.readAllBytes(elf);
    Random random = new Random(Long.getLong("lcdsim.fuzz.seed", 1));
    int refused = 0;
    // JNA's Memory throws on a write beyond its bounds.
    try (Memory memory = new Memory(WORDS * Integer.BYTES)) {
      MemoryArray array = new MemoryArray(memory::setByte, WORDS, Integer.SIZE, Integer.BYTES);
      for (int round = 0; round < ROUNDS; round++) {
        Path damaged = Files.write(folder.resolve("damaged.elf"), damage(whole, random));
        try {
          array.load(ElfImage.read(damaged), new Design.Firmware(damaged, "m", BASE));
        } catch (DesignException e) {
          assertThat(e.getMessage()).startsWith(damaged.toString());
          refused++;
        }
        Files.delete(damaged);
      }
    }
    assertThat(refused).isStrictlyBetween(0, ROUNDS);
  }

  @Test
  void tablesWhoseEntriesHaveNoSizeAreRefused() throws Exception {
    Path elf = Programs.counting(folder, BASE, 16, Programs.RV32);
    ByteBuffer file = ByteBuffer.wrap(Files.readAllBytes(elf)).order(ByteOrder.LITTLE_ENDIAN);
    int programEntrySizeAndCount = 42;
    Files.write(elf, file.putInt(programEntrySizeAndCount, 0xFFFF0000).array());

    assertThatThrownBy(() -> ElfImage.read(elf)).hasMessageContaining("damaged");
  }

  @Test
  void aFileBeyondTheLimitIsNotRead() throws Exception {
    Path elf = Programs.counting(folder, BASE, 16, Programs.RV32);
    try (RandomAccessFile file = new RandomAccessFile(elf.toFile(), "rw")) {
      file.setLength(3L << 30);
    }

    assertThatThrownBy(() -> ElfImage.read(elf)).hasMessageContaining("limit of 256 MiB");
    assertThatThrownBy(() -> ElfImage.read(Path.of("/dev/zero")))
        .hasMessageContaining("not an ELF");
  }

  private static byte[] damage(byte[] whole, Random random) {
    byte[] bytes = whole.clone();
    for (int edits = 1 + random.nextInt(4); edits > 0; edits--) {
      int offset = random.nextInt(REACH_BYTES);
      int at = random.nextInt(3) == 0 ? bytes.length - 1 - offset : offset;
      byte value =
          random.nextBoolean() ? TROUBLE[random.nextInt(TROUBLE.length)] : (byte) random.nextInt();
      Arrays.fill(bytes, at, Math.min(bytes.length, at + (1 << random.nextInt(4))), value);
    }
    return random.nextInt(10) == 0 ? Arrays.copyOf(bytes, random.nextInt(bytes.length)) : bytes;
  }
}
