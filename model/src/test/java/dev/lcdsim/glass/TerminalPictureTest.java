package dev.lcdsim.glass;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class TerminalPictureTest {
  private static final int WIDE = 200;

  static Frame frame(String... rows) {
    return new Frame(List.of(rows), List.of(), 0, 0, Map.of(), List.of(), 0);
  }

  private static List<String> plain(Frame frame, int columns) {
    return TerminalPicture.lines(Views.of(frame, Views.UPRIGHT), columns, false);
  }

  @Test
  void drawsTwoRowsALineAndMarksUnknownDots() {
    assertThat(plain(frame("#.#.#", ".##.?", "#...."), WIDE))
        .containsExactly("┌─────┐", "│▀▄█ ?│", "│▀    │", "└─────┘");
  }

  @Test
  void mountingMirrorsEachAxis() {
    Frame corner = frame("#..", "...");
    assertThat(TerminalPicture.lines(Views.of(corner, new Mounting(true, false)), WIDE, false))
        .contains("│  ▀│");
    assertThat(TerminalPicture.lines(Views.of(corner, new Mounting(false, true)), WIDE, false))
        .contains("│▄  │");
  }

  @Test
  void setsCellsAndBandsApartLeavesOutUnusedRowsAndAddsTheText() {
    Frame frame =
        new Frame(
            List.of("####", "????", "#..#"),
            List.of("A\uE001"),
            0,
            0,
            Map.of(),
            List.of(new Frame.Band(2, 1), new Frame.Band(0, 1)),
            2);
    assertThat(plain(frame, WIDE))
        .containsExactly("┌─────┐", "│▀   ▀│", "│▀▀ ▀▀│", "└─────┘", "│A□│");
  }

  @Test
  void turnsToBrailleOnlyWhenBlocksDoNotFit() {
    Frame frame = frame("#...", "#...", "#..#", "#.#.");
    assertThat(plain(frame, 6)).contains("│█   │");
    // U+2847 is dots 1, 2, 3 and 7; U+2860 is dots 6 and 7.
    assertThat(plain(frame, 5)).containsExactly("┌──┐", "│\u2847\u2860│", "└──┘");
  }

  @Test
  void cutsIntoStripsWhatIsTooWideForBraille() {
    assertThat(plain(frame("#...?."), 4))
        .containsExactly("┌──┐", "│\u2801\u2800│", "└──┘", "┌─┐", "│?│", "└─┘");
  }

  @Test
  void colourAddsOnlyEscapesAndEndsWithEachLine() {
    Frame frame = frame("#?.", ".##");
    List<String> coloured = TerminalPicture.lines(Views.of(frame, Views.UPRIGHT), WIDE, true);
    assertThat(coloured.get(1)).startsWith("│\033[").endsWith("\033[0m│");
    assertThat(coloured.stream().map(line -> line.replaceAll("\033\\[[0-9;]*m", "")))
        .containsExactlyElementsOf(plain(frame, WIDE));
  }
}
