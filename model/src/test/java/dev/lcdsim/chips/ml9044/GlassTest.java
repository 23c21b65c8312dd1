package dev.lcdsim.chips.ml9044;

import static dev.lcdsim.kernel.Time.MS;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lcdsim.board.ChipCatalog;
import dev.lcdsim.glass.Frame;
import dev.lcdsim.input.InputException;
import dev.lcdsim.sim.Rig;
import dev.lcdsim.sim.Simulation;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Which dots light, and on which pins. */
class GlassTest {
  private static final Mcu.Link LINK = Mcu.Link.EIGHT_BIT;
  private static final String OFF = ".....";
  private static final String ON = "#####";

  @ParameterizedTest
  @ValueSource(ints = {0x03, 0x0B})
  void aSmallPatternHasEightRowsAndTwoCodes(int code) {
    Mcu mcu =
        Mcu.started(LINK)
            .run(0x58)
            .data(0xF0, 0x08, 0x04, 0x02, 0x01, 0, 0x1F, 0x11)
            .run(0xC2)
            .data(code);

    assertThat(mcu.cell(2, 8, 8))
        .containsExactly("#....", ".#...", "..#..", "...#.", "....#", OFF, ON, "#...#");
    assertThat(mcu.line(1)).isEqualTo("  " + (char) (0xE000 + code));
    assertThat(mcu.broken()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(ints = {0x02, 0x03, 0x0A, 0x0B})
  void aLargePatternHasElevenRowsAndFourCodes(int code) {
    Mcu mcu =
        new Mcu(LINK)
            .start(0x04)
            .run(0x50)
            .data(1, 0, 0, 0, 0, 0, 0, 0, 2, 4, 8, 0x1F)
            .run(0x80)
            .data(code);

    assertThat(mcu.cell(0, 0, 12))
        .containsExactly(
            "....#", OFF, OFF, OFF, OFF, OFF, OFF, OFF, "...#.", "..#..", ".#...", OFF);
    assertThat(mcu.run(0x80, 0x0E).cell(0, 9, 3)).containsExactly("..#..", ON, OFF);
    assertThat(mcu.broken()).isEmpty();
  }

  @Test
  void unwrittenRowsAreUnknownAndGiveOneWarning() {
    Mcu mcu = Mcu.started(LINK).run(0x40).data(0, 0, 0, 0, 0, 0, 0x1F).run(0x98).data(0, 0);
    long shownPs = mcu.rig.now();

    assertThat(mcu.run(0x18, 0x18).cell(22, 6, 2)).containsExactly(ON, "?????");
    assertThat(mcu.findings())
        .singleElement()
        .satisfies(
            finding -> {
              assertThat(finding.rule()).isEqualTo("unwritten-ram");
              assertThat(finding.timePs()).isGreaterThan(shownPs);
              assertThat(finding.message()).contains("07H");
            });
  }

  @ParameterizedTest
  @CsvSource({"typical, 379", "slow, 731", "fast, 213"})
  void aBlinkPhaseLasts102400Clocks(String corner, long phaseMs) {
    Mcu mcu = Mcu.started(LINK, "corner: " + corner).run(0x0D);

    for (int phase = 0; phase < 4; phase++) {
      // Near each end of the phase, with room for a scan.
      for (long ms : List.of(phase * phaseMs + 70, (phase + 1) * phaseMs - 5)) {
        List<String> rows = mcu.rig.at(ms * MS).frame().pixels();
        assertThat(rows.subList(0, 8)).containsOnly((phase % 2 == 0 ? OFF : ON) + OFF.repeat(23));
        assertThat(rows.subList(8, 17)).containsOnly(OFF.repeat(24));
      }
    }
  }

  /** The datasheet's table of CSR, duty and AS. */
  @ParameterizedTest
  @CsvSource({
    "0, 0x00, 0, 1, 8, 9", "0, 0x00, 1, 2, 9, 1", "0, 0x04, 0, 1, 11, 12", "0, 0x04, 1, 2, 12, 1",
    "0, 0x08, 0, 1, 16, 17", "0, 0x08, 1, 2, 17, 1", "1, 0x00, 0, 9, 2, 1", "1, 0x00, 1, 8, 1, 9",
    "1, 0x04, 0, 12, 2, 1", "1, 0x04, 1, 11, 1, 12", "1, 0x08, 0, 17, 2, 1", "1, 0x08, 1, 16, 1, 17"
  })
  void rowsLandOnTheirCommons(int csr, int format, int as, int top, int bottom, int arbitrator) {
    Mcu mcu = new Mcu(LINK, "csr: " + csr).start(format).expand(0x02 | as, 0x60).data(0x01);
    mcu.run(0x40)
        .data(0x10)
        .data(new int[10])
        .run(0x80)
        .data(0)
        .run(format == 0x08 ? 0xC0 : 0x80, 0x0E);
    List<String> expected = new ArrayList<>(Collections.nCopies(17, OFF));
    expected.set(top - 1, "#....");
    expected.set(bottom - 1, ON);
    expected.set(arbitrator - 1, "....#");

    assertThat(mcu.cell(0, 0, 17)).isEqualTo(expected);
    assertThat(mcu.frame().bands()).contains(new Frame.Band(arbitrator - 1, 1));
    assertThat(
            mcu.frame().bands().stream()
                .flatMap(
                    band ->
                        IntStream.range(band.firstRow(), band.firstRow() + band.rows()).boxed()))
        .containsExactlyElementsOf(IntStream.range(0, Math.abs(top - bottom) + 2).boxed().toList());
    assertThat(mcu.broken()).isEmpty();
  }

  @Test
  void ssrMirrorsTheDotsAndNotTheText() {
    Frame plain = Mcu.started(LINK).print("Fig").expand(0x61).data(0x12).frame();
    Frame mirrored = Mcu.started(LINK, "ssr: 1").print("Fig").expand(0x61).data(0x12).frame();

    assertThat(mirrored.pixels().stream().map(row -> new StringBuilder(row).reverse().toString()))
        .containsExactlyElementsOf(plain.pixels());
    assertThat(mirrored.pixels()).isNotEqualTo(plain.pixels());
    assertThat(mirrored.text()).isEqualTo(plain.text());
  }

  @ParameterizedTest
  @CsvSource({"DB4, ##.#.", "DB0, .#.##"})
  void theArbitratorRunsTo17hAndNeverShifts(String left, String dots) {
    Mcu mcu = Mcu.started(LINK, "arbitrator_left: " + left).expand(0x77).data(0x1A).run(0x18);

    assertThat(mcu.frame().pixels().get(16)).isEqualTo(OFF.repeat(23) + dots);
    assertThat(mcu.broken()).isEmpty();
  }

  @Test
  void theRomHasADistinctGlyphForEachListedCode() {
    Mcu mcu = new Mcu(LINK).start(0x04);
    List<List<String>> glyphs = new ArrayList<>();
    StringBuilder text = new StringBuilder();
    for (int code = 0x10; code <= 0xFF; code++) {
      List<String> glyph = mcu.run(0x80).data(code).cell(0, 0, 11);
      text.append(mcu.frame().text().get(0).charAt(0));
      boolean blank = code <= 0x20 || (code >= 0x80 && code <= 0xA0) || code == 0xFE;
      assertThat(glyph.subList(blank ? 0 : code < 0xE0 ? 7 : 10, 11))
          .as("%02X", code)
          .containsOnly(OFF);
      if (!blank) {
        assertThat(String.join("", glyph)).as("%02X", code).contains("#");
        glyphs.add(glyph);
      }
    }

    assertThat(glyphs).hasSize(189).doesNotHaveDuplicates();
    for (int code = 0x20; code < 0x7E; code++) {
      assertThat(text.charAt(code - 0x10)).isEqualTo(code == 0x5C ? '¥' : (char) code);
    }
    for (int code = 0xA1; code <= 0xDF; code++) {
      assertThat(text.charAt(code - 0x10))
          .as("JIS X 0201")
          .isEqualTo((char) (0xFF61 + code - 0xA1));
    }
  }

  @Test
  void aRomFileReplacesTheCharactersThatItLists() {
    Mcu mcu =
        withRom("; two\r\n41    80:Ж\r\n#...# .###.\r\n\r\n..#.. #####\r\n")
            .start(0x08)
            .data(0x41, 0x80, '-');

    assertThat(mcu.line(0)).isEqualTo("AЖ-");
    assertThat(mcu.cell(0, 0, 4)).containsExactly("#...#", "..#..", OFF, OFF);
    assertThat(mcu.cell(1, 0, 2)).containsExactly(".###.", ON);
    assertThat(mcu.cell(2, 3, 1)).containsExactly(ON);
    assertThat(Mcu.started(LINK).data(0x80).line(0)).as("another chip's ROM").isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "; nothing | my.rom: the ROM file holds no character",
        "# note | my.rom:1: dots need a line of codes",
        "4G | is not a character code",
        "41:AB | is not a character code",
        "07 | my.rom:1: code 07H is CGRAM's",
        "41/#####/41 | my.rom:3: code 41H is given twice",
        "41 42/##### | my.rom:2: expected 2 groups",
        "41/##x## | is not five dots",
        "41/...../...../...../...../...../...../...../...../...../...../...../..... | my.rom:13: a character has at most 11"
      })
  void aBadRomFileIsRefusedAtItsLine(String lines, String message) {
    assertThatThrownBy(() -> withRom(lines.replace('/', '\n')))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  private static Mcu withRom(String contents) {
    Map<String, byte[]> files = Map.of("my.rom", contents.getBytes(UTF_8));
    return new Mcu(
        LINK,
        new Rig(
            ChipCatalog.installed(),
            Simulation.Options.LIVE,
            files,
            "ml9044",
            "parallel",
            "rom: my.rom"));
  }
}
