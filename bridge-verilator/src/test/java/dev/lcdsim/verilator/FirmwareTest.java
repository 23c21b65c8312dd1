package dev.lcdsim.verilator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.jna.Memory;
import dev.lcdsim.verilator.RunListener.Stage;
import dev.lcdsim.verilator.Script.Operation;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FirmwareTest {
  private static final long BASE = 0x8000_0000L;

  private Bench bench;

  @BeforeEach
  void setUp(@TempDir Path directory) {
    bench = new Bench(directory);
  }

  private Design.Firmware firmware(long address, int bytes, String memory) throws Exception {
    Path elf = Programs.counting(bench.directory, address, bytes, Programs.RV32);
    return new Design.Firmware(elf, memory, BASE);
  }

  @Test
  void loadsAfterTheDesignsOwnInitialBlocksAndNeedsNoRebuild() throws Exception {
    Script script = new Script().then(Operation.PRINT_WORD, 4).then(Operation.PRINT_WORD, 67);
    bench.firmware = firmware(BASE, 256, "words");
    bench.run(script);
    assertThat(bench.output).containsExactly("03020100", "fffefdfc");

    bench.firmware = firmware(BASE + 252, 4, "words");
    bench.wiring = "bus: parallel, pins: {E: 0}";
    bench.run(script);
    assertThat(bench.output).containsExactly("ffffffff", "03020100");
    assertThat(bench.stages).containsExactly(Stage.RUNNING);
  }

  @ParameterizedTest
  @CsvSource({"0, 260, 0x80000000 to 0x80000103", "-4, 8, 0x7ffffffc to 0x80000003"})
  void saysWhatDoesNotFit(int offset, int bytes, String needs) throws Exception {
    bench.firmware = firmware(BASE + offset, bytes, "words");
    assertThatThrownBy(bench::run)
        .isInstanceOf(DesignException.class)
        .hasMessageEndingWith(
            "it needs " + needs + ", and the array holds 0x80000000 to 0x800000ff");
  }

  @ParameterizedTest
  @CsvSource({
    "ram.words, sequencer has no array ram.words",
    "wrods, sequencer has no array wrods",
    "levels, levels is not a one-dimensional array",
    "words + 1, is not a path"
  })
  void saysWhenTheMemoryIsNotThere(String memory, String message) throws Exception {
    bench.firmware = firmware(BASE, 4, memory);
    assertThatThrownBy(bench::run)
        .isInstanceOf(DesignException.class)
        .hasMessageContaining(message);
  }

  @ParameterizedTest
  @CsvSource({
    "-mlittle-endian, 8, 1, 0001020304050607",
    "-mlittle-endian, 24, 4, 0001020003040500",
    "-mbig-endian, 16, 2, 0100030205040706",
    "-mbig-endian, 64, 8, 0706050403020100",
    "-mlittle-endian, 12, 2, 0001020304050607"
  })
  void fillsWordsOfAnyWidthFromA64BitFile(String order, int bits, int stride, String stored)
      throws Exception {
    Path elf = Programs.counting(bench.directory, BASE, 8, List.of(order));
    try (Memory memory = new Memory(64)) {
      memory.clear();
      new MemoryArray(memory::setByte, 8, bits, stride)
          .load(ElfImage.read(elf), new Design.Firmware(elf, "m", BASE));
      assertThat(HexFormat.of().formatHex(memory.getByteArray(0, 8))).isEqualTo(stored);
    }
  }

  @Test
  void losesNoBitsInANarrowWord() throws Exception {
    Design.Firmware firmware = firmware(BASE, 8, "m");
    try (Memory memory = new Memory(8)) {
      assertThatThrownBy(
              () ->
                  new MemoryArray(memory::setByte, 4, 10, 2)
                      .load(ElfImage.read(firmware.elf()), firmware))
          .hasMessageEndingWith("the word at 0x80000005 is wider than the 10 bits of m");
    }
  }

  @Test
  void refusesWhatIsNoExecutable() throws Exception {
    Path elf = Programs.counting(bench.directory, 0, 8, List.of("-c"));
    assertThatThrownBy(() -> ElfImage.read(elf)).hasMessageContaining("is it linked?");
    byte[] whole = Files.readAllBytes(firmware(BASE, 8, "m").elf());
    Files.write(elf, Arrays.copyOf(whole, 200));
    assertThatThrownBy(() -> ElfImage.read(elf)).hasMessageContaining("cut short");
    Files.writeString(elf, ":00000001FF");
    assertThatThrownBy(() -> ElfImage.read(elf)).hasMessageContaining("not an ELF file");
  }
}
