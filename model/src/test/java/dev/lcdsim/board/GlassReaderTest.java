package dev.lcdsim.board;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lcdsim.glass.Frame;
import dev.lcdsim.glass.PngPicture;
import dev.lcdsim.glass.TerminalPicture;
import dev.lcdsim.glass.View;
import dev.lcdsim.input.InputException;
import dev.lcdsim.input.InputFiles;
import java.awt.Color;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Glass on made-up frames, with the ML9044's pins: COM1 and SEG1 come first. */
class GlassReaderTest {
  private static final String CLOCK =
      "{icons: [bell, PM], segments: {SEG1-SEG8: f g e d / a b c _, SEG9: 2col bell PM 3dp}}";

  /** Two columns a digit: 1, 2, 4 and 5. Then the colon and the bell. */
  private static final Frame QUARTER_TO_ONE =
      frame("...##.###", ".######.#", ".##..#.#.", "..#...#..");

  private static Frame frame(String... rows) {
    return new Frame(List.of(rows), List.of(), 0, 0, Map.of(), List.of(), 0);
  }

  private static Board board(String text) {
    return new BoardReader(ChipCatalog.installed()).read(text, "b", InputFiles.of(Map.of()));
  }

  private static GlassSpec chip(String glass, String expect) {
    String text = "chips:\n  lcd:\n    model: ml9044\n    bus: serial\n    glass: %s\n    %s\n";
    return board(text.formatted(glass, expect)).chips().get(0).glass();
  }

  private static View show(String glass, Frame frame) {
    return chip(glass, "").glass().show(List.of(frame));
  }

  private static List<String> unmet(String expect, Frame frame) {
    GlassSpec spec = chip(CLOCK, "expect: " + expect);
    return spec.expectations().get(0).unmet(spec.glass().show(List.of(frame))).stream()
        .map(Expectation.Difference::message)
        .toList();
  }

  @Test
  void aMatrixShowsItsOwnPinsAsItIsMounted() {
    Frame frame = frame("#...", ".#.?", "##..");
    assertThat(show("{size: 3x2}", frame).pixels()).containsExactly("#..", ".#.");
    assertThat(show("{size: 3x2, mirror_x: true, mirror_y: true}", frame).pixels())
        .containsExactly(".#.", "..#");
    assertThat(show("{columns: [SEG4-SEG2], rows: [COM3, com1-COM2]}", frame).pixels())
        .containsExactly("..#", "...", "?.#");
  }

  @Test
  void aCharacterGlassShowsTheTextThatItHasCellsFor() {
    Frame frame = new Frame(List.of(".".repeat(20)), List.of("abcd"), 0, 0, Map.of(), List.of(), 5);
    assertThat(show("{size: 10x1}", frame).text()).containsExactly("ab");
  }

  @Test
  void segmentsSpellTextAndIcons() {
    View view = show(CLOCK, QUARTER_TO_ONE);
    assertThat(view.text()).containsExactly("12:45");
    assertThat(view.icons()).containsExactly("bell");
    assertThat(TerminalPicture.lines(view, 80, false))
        .contains("│     █   ▀▀▀▀█   █   █   █▀▀▀▀   │", "│12:45│", "icons: bell");
    assertThat(show(CLOCK, frame("...?#....", ".........", "........?", "....#...#")).text())
        .containsExactly(" ?□. ");
  }

  @Test
  void anExpectationMayUseAnyCharacterOfTheSameShape() {
    assertThat(unmet("{text: '12:45', icons: [bell]}", QUARTER_TO_ONE)).isEmpty();
    assertThat(unmet("{text: 'IZ:4S'}", QUARTER_TO_ONE)).isEmpty();
    assertThat(unmet("{text: '1245'}", QUARTER_TO_ONE)).hasSize(1);
    assertThat(unmet("{text: '12:46', icons: [PM]}", QUARTER_TO_ONE))
        .containsExactly(
            "the text differs: line 1 is \"12:45\", expected \"12:46\" (from column 5)",
            "the icons differ: PM is off, expected on; bell is on, expected off");
    assertThat(unmet("{icons: []}", frame(".........", "........?")))
        .containsExactly("the icons differ: bell is unknown");
  }

  @Test
  void fourteenSegmentsSpellLettersAndLinesSplitTheDigits() {
    String glass = "{lines: [1, 1], segments: {SEG1-SEG8: a b c d / e f g1 g2 / h j k l / m n}}";
    // K is e, f, g1, k and n; T is a, j and m.
    Frame frame = frame(".#..#..#", ".#.#..#.", ".##.....", "........");
    assertThat(show(glass, frame).text()).containsExactly("K", "T");
    assertThat(show("{segments: {SEG1: b+c}}", frame("#")).text()).containsExactly("1");
  }

  @Test
  void thePictureOfADigitIsDarkWhereItsBarsAreOn() throws IOException {
    // A seven: the top bar is on, and the bottom one is off.
    View view = show("{segments: {SEG1-SEG2: f g e d / a b c}}", frame(".#", ".#", ".#", ".."));
    ByteArrayOutputStream png = new ByteArrayOutputStream();
    PngPicture.write(view, png);
    BufferedImage image = ImageIO.read(new ByteArrayInputStream(png.toByteArray()));
    int middle = image.getWidth() / 2;
    int glass = new Color(image.getRGB(middle, 60)).getGreen();
    assertThat(new Color(image.getRGB(middle, 41)).getGreen()).isLessThan(64);
    assertThat(new Color(image.getRGB(middle, image.getHeight() - 42)).getGreen())
        .isBetween(glass - 20, glass - 1);
  }

  @Test
  void aPanelJoinsItsChips() {
    String chips =
        "chips: {a: {model: ml9044, bus: serial}, b: {model: ml9044, bus: serial}}\npanels: ";
    Map<String, Frame> frames =
        Map.of("a", frame(".".repeat(119) + "#"), "b", frame("#?" + ".".repeat(118)));
    Board matrix = board(chips + "{p: {chips: [a, b], glass: {columns: [SEG120, b.SEG2-SEG3]}}}");
    assertThat(matrix.panels().get(0).glass().show(frames).pixels()).containsExactly("#?.");
    Board digit = board(chips + "{p: {chips: [b, a], glass: {segments: {a.SEG120: b, SEG1: 1c}}}}");
    assertThat(digit.panels().get(0).glass().show(frames).text()).containsExactly("1");

    assertThatThrownBy(() -> board(chips + "{a: {chips: [a, b]}}"))
        .hasMessageContaining("a chip has this name");
    assertThatThrownBy(() -> board(chips + "{p: {chips: [a]}, q: {chips: [a, b]}}"))
        .hasMessageContaining("is on a panel already");
    assertThatThrownBy(() -> board(chips + "{../p: {chips: [a]}}"))
        .hasMessageContaining("cannot name a panel");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          {size: 121x8}                           | size: there are pins for only 120 columns
          {size: big}                             | size: write the columns and rows as in 128x48
          {size: 8x8, rows: COM1-COM7}            | rows: it names 7 pins, but the size has 8 rows
          {columns: SEG0-SEG7}                    | columns: there is no pin 'SEG0' here; they run from SEG1 to SEG120
          {columns: [SEG1-SEG7, SEG7]}            | columns: 'SEG7' repeats a pin
          {columns: other.SEG1}                   | columns: 'other' is not a chip of this glass
          {size: 8x8, segments: {SEG1: a}}        | size: this is for a dot matrix
          {segments: {SEG1-SEG3: a / b}}          | SEG1-SEG3: a pattern for 2 pins does not fit 3
          {segments: {SEG1: a a}}                 | SEG1: segment a of digit 1 is wired twice
          {segments: {SEG1: g g1}}                | SEG1: digit 1 has both g and a half
          {segments: {SEG1-SEG2: a, SEG2: 1b}}    | SEG2: '1b' is on a dot that an earlier entry has
          {segments: {SEG1: 2a}}                  | segments: nothing is wired to digit 1
          {segments: {SEG1: bel}, icons: [bell]}  | SEG1: 'bel' is no segment
          {segments: {SEG1: a}, icons: [bell]}    | icons: 'bell' is on no pin
          {segments: {SEG1: a}, icons: [dp]}      | icons: 'dp' cannot name an icon
          {segments: {SEG1: a}, lines: [1, 1]}    | lines: give the digits of each line, which add up to 1
          {threshold: 2 V, saturation: 1.9 V}     | saturation: it must be above the threshold
          {saturation: 2 V}                       | the key 'threshold' is missing
          """)
  void aMistakeGetsItsLineAndCause(String glass, String message) {
    assertThatThrownBy(() -> chip(glass, ""))
        .isInstanceOf(InputException.class)
        .hasMessageStartingWith("b:5: " + message);
  }

  @Test
  void expectationsMustFitTheGlassAndDifferInTime() {
    assertThatThrownBy(() -> chip(CLOCK, "expect: {icons: [bel]}"))
        .hasMessage("b:6: icons: unknown icon 'bel'; did you mean 'bell'?");
    assertThatThrownBy(() -> chip("{}", "expect: {icons: []}")).hasMessageContaining("has none");
    assertThatThrownBy(() -> chip("{}", "expect: {at: 1 s}")).hasMessageContaining("it is empty");
    assertThatThrownBy(() -> chip("{}", "expect: [{at: 1 s, text: a}, {at: 1000 ms, text: b}]"))
        .hasMessageContaining("two expectations for 1 s");
  }
}
