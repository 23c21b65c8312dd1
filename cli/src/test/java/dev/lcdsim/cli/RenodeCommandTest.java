package dev.lcdsim.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RenodeCommandTest {
  private static final String BOARD =
      """
      version: 1
      chips:
        lcd: {model: ml9059, bus: serial, pins: {CS1: "gpio0[1]", CS2: 1}}
        wide: {model: ml9059, bus: 8080, pins: {CS2: 1}}
        big: {model: ml9445, bus: i2c, pins: {SA0: 0, SA1: 0}}
      mcu:
        simulator: renode
        platform: platforms/cpus/nrf52840.repl
        clock: 64 MHz
        firmware: {elf: app.elf}
        duration: 1 s
        quantum: 5 us
        spi: {controller: spi2, chip: lcd}
        i2c: {controller: twi0, chip: big, address: 0x30}
        window: {chip: wide, base: 0x60000000, address_bit: 4, setup: 1 ns, strobe: 2 ns, hold: 0 s}
      """;

  @TempDir Path directory;
  private final Screen screen = new Screen();

  private int export(String board) throws IOException {
    Files.writeString(directory.resolve("app.elf"), "firmware");
    Path file = Files.writeString(directory.resolve("board.yaml"), board);
    String[] words = {"renode", file.toString(), "--out", directory.resolve("out").toString()};
    return Main.execute(screen.terminal(new byte[0], false), new Interruption(), words);
  }

  private Path written(String name) {
    return directory.resolve("out").resolve(name);
  }

  @Test
  void writesOnePluginFileAndAllThatTheScriptLoads() throws IOException {
    assertThat(export(BOARD)).as(screen.err().toString()).isZero();

    assertThat(written("lcdsim.resc"))
        .content()
        .contains("PerformanceInMips 64", "SetGlobalQuantum \"0.000005\"");
    for (String word : Files.readString(written("lcdsim.resc")).split("[\\s=]+")) {
      if (word.startsWith("@")) {
        assertThat(written(word.substring(1))).isNotEmptyFile();
      }
    }
    assertThat(written("lcdsim.cs")).content().contains("class Kernel", "class GrpcCall");
    assertThat(written("lcdsim.elf")).hasContent("firmware");
    assertThat(written("lcdsim.repl"))
        .content()
        .contains("lcdsim_wide: LcdSim.Display", "SpiDevice @ spi2", "I2cDevice @ twi0 0x30")
        .contains("Window @ sysbus <0x60000000, +0x20>");
  }

  @Test
  void noNameOfAChipOrFileBecomesCode() throws IOException {
    Files.writeString(directory.resolve("a; quit.elf"), "other");
    String board = BOARD.replace("wide", "'w\"; quit `x`'").replace("app.elf", "'a; quit.elf'");

    assertThat(export(board)).as(screen.err().toString()).isZero();

    assertThat(written("lcdsim.resc")).content().doesNotContain("quit");
    assertThat(written("lcdsim.repl")).content().contains("\nlcdsim_w___quit__x_: ");
    assertThat(written("lcdsim.elf")).hasContent("other");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
          controller: spi2 | controller: 'spi2; quit' | a letter and then letters
          hold: 0 s        | hold: 0 s, replaces: a b | a letter and then letters
          nrf52840.repl    | a"b.repl                 | a double quote
          64 MHz           | 16.5 MHz                 | whole number of MHz
          5 us             | 5 ns                     | whole number of microseconds
          chip: lcd        | chip: lc                 | has no chip
          chip: lcd        | chip: wide               | has bus: 8080
          chip: lcd        | chip: [lcd, lcd]         | on another bus already
          chip: lcd        | chip: lcd, mode: 4, frequency: 1 MHz | from 0 to 3
          0x30             | 0x80                     | from 0 to 127
          address_bit: 4   | address_bit: 31          | 0 to 30
          strobe: 2 ns     | strobe: 0 s              | above 0 s
          """)
  void aBadSectionIsRefusedWithItsLine(String text, String replacement, String message)
      throws IOException {
    assertThat(export(BOARD.replace(text, replacement))).isEqualTo(ExitStatus.BAD_INPUT.code);

    assertThat(screen.err().toString()).containsPattern("board.yaml:\\d+").contains(message);
    assertThat(directory.resolve("out")).doesNotExist();
  }
}
