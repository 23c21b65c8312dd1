package dev.lcdsim.board;

import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lcdsim.chip.Conditions;
import dev.lcdsim.chip.Corner;
import dev.lcdsim.glass.Mounting;
import dev.lcdsim.input.InputException;
import dev.lcdsim.input.InputFiles;
import dev.lcdsim.input.Location;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BoardReaderTest {
  private static final String FULL =
      """
      version: 1
      chips:
        Front panel:
          model: TOY_20
          bus: 6800
          vdd: 3300 mV
          temperature: -20 °C
          corner: Slow
          powered_at: -65 ms
          duty: 1/4
          pins: {r/w: 0, E: "0", db: "pa[11:4]"}
          read_strobe: rd
          glass: {mirror_x: true}
      mcu: {top: soc}
      """;

  private final BoardReader reader = new BoardReader(ToyModel.catalog());

  private Board read(String text) {
    return reader.read(text, "b", InputFiles.of(Map.of()));
  }

  @Test
  void readsEveryKey() {
    Board board = read(FULL);
    ChipSpec chip = board.chips().get(0);

    assertThat(chip.name()).isEqualTo("Front panel");
    assertThat(chip.model().name()).isEqualTo("toy20");
    assertThat(chip.bus().name()).isEqualTo("6800");
    assertThat(chip.conditions())
        .isEqualTo(new Conditions(3.3, -20, Corner.SLOW, -65_000_000_000L));
    assertThat(chip.pins())
        .hasSize(10)
        .containsEntry("RW", new PinSource.Tied(false))
        .containsEntry("E", new PinSource.Wire("0", 1, 0, new Location("b", 11)))
        .containsEntry("DB5", new PinSource.Wire("pa[11:4]", 8, 5, new Location("b", 11)));
    assertThat(chip.readStrobe()).isEqualTo(new PinSource.Wire("rd", 1, 0, new Location("b", 12)));
    assertThat(chip.glass().glass().mounting()).isEqualTo(new Mounting(true, false));
    assertThat(chip.settings().text("duty")).isEqualTo("1/4");
    assertThat(board.mcu().text("top")).isEqualTo("soc");
  }

  @Test
  void aModelWithOneBusNeedsNothingElse() {
    Board board = read("{\"chips\": {\"lcd\": {\"model\": \"solo\"}}}");
    ChipSpec chip = board.chips().get(0);

    assertThat(chip.conditions()).isEqualTo(new Conditions(5, 25, Corner.TYPICAL, 0));
    assertThat(chip.pins()).isEmpty();
    assertThat(chip.glass().expectations()).isEmpty();
    assertThat(board.mcu()).isNull();
  }

  @Test
  void aBoardFromDiskCarriesAllThatIsNeededToReadItAgain(@TempDir Path folder) throws IOException {
    String text = "chips:\n  lcd: {model: solo, font: f.bin, expect: {picture: ./p.txt}}\n";
    Files.writeString(folder.resolve("board.yaml"), text.replace("\n", "\r\n"), UTF_16);
    Files.writeString(folder.resolve("p.txt"), "#.");
    Files.write(folder.resolve("f.bin"), new byte[] {0, -1});

    Board board = reader.read(folder.resolve("board.yaml"));
    Board again = reader.read(board.text(), board.name(), InputFiles.of(board.attachments()));

    assertThat(board.text()).isEqualTo(text);
    assertThat(again.attachments()).containsOnlyKeys("f.bin", "./p.txt");
    assertThat(again.files().read("f.bin", new Location("b", 1))).containsExactly(0, -1);
  }

  @Test
  void manyChipsShareTheirSettingsThroughAnAnchor() {
    assertThat(read(manyChips(1024)).chips())
        .hasSize(1024)
        .allMatch(chip -> chip.conditions().vddVolts() == 3);
    assertThatThrownBy(() -> read(manyChips(1025))).hasMessageContaining("limit of 1024");
  }

  private static String manyChips(int count) {
    StringBuilder text = new StringBuilder("x-lcd: &lcd {model: solo, vdd: 3 V}\nchips:\n");
    for (int i = 0; i < count; i++) {
      text.append("  u%d: {<<: *lcd, pins: {CS: cs%d}}\n".formatted(i, i));
    }
    return text.toString();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          version: 1  | version: 2   | b:1: version: this lcdsim reads version 1 only
          chips:      | chip:        | b:2: unknown key 'chip'; did you mean 'chips'?
          Front panel | ../up        | b:3: '../up' cannot name a chip
          Front panel | "a\\tb"      | b:3: 'a\\x09b' cannot name a chip
          Front panel | ""           | b:3: '' cannot name a chip
          model:      | modle:       | b:4: unknown key 'modle'; did you mean 'model'?
          TOY_20      | toy21        | b:4: unknown model 'toy21'; did you mean 'toy20'?
          bus: 6800   | bus: spi     | b:5: bus: 'spi' is not one of serial, 6800
          bus: 6800   | `# none`     | b:3: the key 'bus' is missing; toy20 has serial, 6800
          3300 mV     | 0 V          | b:6: vdd: the supply must be above 0 V
          Slow        | slwo         | b:8: corner: 'slwo' is not one of slow, typical, fast; did you mean 'slow'?
          -65 ms      | -65          | b:9: powered_at: '-65' needs a unit
          duty:       | dutty:       | b:10: unknown key 'dutty'; did you mean 'duty'?
          duty: 1/4   | font: no.txt | b:10: cannot read 'no.txt'
          duty: 1/4   | `expect:`    | b:10: expect: it is empty
          r/w: 0      | RW: 2        | b:11: RW: '2' is not a level
          r/w: 0      | DB4: d4      | b:11: db: DB4 is already wired by 'DB4'
          r/w: 0      | WR: 0        | b:11: toy20 on bus 6800 has no pin 'WR' (it has RW, E, DB); did you mean 'RW'?
          r/w: 0      | CS: 0        | b:11: toy20 on bus 6800 has no pin 'CS' (it has RW, E, DB); that pin belongs to bus serial
          r/w: 0      | `RW: `       | b:11: RW: the value is missing
          strobe: rd  | strobe: 1    | b:12: read_strobe: it must name a signal
          mirror_x    | mirrorx      | b:13: unknown key 'mirrorx'; did you mean 'mirror_x'?
          """)
  void aMistakeGetsItsLineAndCause(String right, String wrong, String message) {
    assertThatThrownBy(() -> read(FULL.replace(right, wrong)))
        .isInstanceOf(InputException.class)
        .hasMessageStartingWith(message);
  }

  @Test
  void aBoardWithoutChipsIsAnError() {
    assertThatThrownBy(() -> read("")).hasMessage("b: chips: a board needs at least one chip");
    assertThatThrownBy(() -> read("chips: {model: solo}")).hasMessageContaining("under its name");
  }

  @Test
  void aDamagedBoardIsReadOrRefusedButNeverCrashes() {
    Random random = new Random(2);
    String alphabet = "{}[]:,&*!|>'\"#%@?-<\\\n\t 0xU😀";
    int refused = 0;
    for (int i = 0; i < 5000; i++) {
      StringBuilder text = new StringBuilder(FULL);
      for (int edits = 1 + random.nextInt(4); edits > 0; edits--) {
        int at = random.nextInt(text.length());
        text.replace(
            at, at + random.nextInt(3), "" + alphabet.charAt(random.nextInt(alphabet.length())));
      }
      text.setLength(random.nextInt(4) == 0 ? random.nextInt(text.length()) : text.length());
      try {
        read(text.toString());
      } catch (InputException e) {
        assertThat(e.getMessage()).matches("b(:\\d+)?: [^\\n]+");
        refused++;
      }
    }
    assertThat(refused).isBetween(1, 4999);
  }
}
