package dev.lcdsim.board;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lcdsim.glass.Frame;
import dev.lcdsim.glass.Glass;
import dev.lcdsim.glass.Views;
import dev.lcdsim.input.InputFiles;
import dev.lcdsim.input.Section;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class ExpectationTest {
  private static final List<String> PIXELS = List.of("#..?", ".#..", "####");
  private static final Frame GRAPHIC = frame();

  private static Frame frame(String... text) {
    return new Frame(PIXELS, List.of(text), 0, 0, Map.of(), List.of(), 0);
  }

  private record Expected(Expectation expectation) {
    List<String> unmet(Frame frame) {
      return expectation.unmet(Views.of(frame, Views.UPRIGHT)).stream()
          .map(Expectation.Difference::message)
          .toList();
    }
  }

  private static Expected expect(String yaml, String picture) {
    InputFiles files = InputFiles.of(Map.of("p", picture.getBytes(UTF_8)));
    Section chip = Section.parse("expect:\n" + yaml.indent(2), "b");
    Glass glass = Glass.plain("lcd", Views.UPRIGHT);
    return new Expected(Expectation.readAll(chip, glass, new Attachments(files, false)).get(0));
  }

  private static Expected text(String yaml) {
    return expect("text: " + yaml, "");
  }

  private static Expected picture(String rows) {
    return expect("picture: p", rows);
  }

  @Test
  void textIgnoresTrailingSpacesOnly() {
    assertThat(text("[Hi, ' you  ']").unmet(frame("Hi   ", " you "))).isEmpty();
    assertThat(text("|\n  Hi\n   you\n").unmet(frame("Hi   ", " you "))).isEmpty();
    assertThat(text("[Hi, you]").unmet(frame("Hi   ", " you ")))
        .containsExactly("the text differs: line 2 is \" you\", expected \"you\" (from column 1)");
  }

  @Test
  void linesLeftOutMustBeBlankAndLinesGivenMustBeShown() {
    assertThat(text("Hi").unmet(frame("Hi", "  "))).isEmpty();
    assertThat(text("Hi").unmet(frame("Hi", " \uE001")))
        .containsExactly("the text differs: line 2 is \" \\uE001\", expected \"\" (from column 2)");
    assertThat(text("[Hi, you]").unmet(frame("Hi")))
        .singleElement()
        .asString()
        .contains("line 2 is not shown");
    assertThat(text("['']").unmet(GRAPHIC)).singleElement().asString().contains("shows none");
  }

  @Test
  void aPictureMayBeSmallerThanThePanelAndLeavePixelsOpen() {
    assertThat(picture("#?.?\r\n.#..\r\n\r\n").unmet(GRAPHIC)).isEmpty();
    assertThat(picture("#.\n..\n.#").unmet(GRAPHIC))
        .containsExactly(
            "the picture differs from p in 2 pixels; the first:"
                + " row 1, column 1 (counted from 0) is on, expected off");
    assertThat(picture("#????").unmet(GRAPHIC))
        .containsExactly("the picture p is 5 x 1 pixels, but the display has only 4 x 3");
    assertThat(picture("#\n.\n#\n?").unmet(GRAPHIC)).hasSize(1);
  }

  @Test
  void anUnknownPixelIsNeitherOnNorOff() {
    assertThat(picture("???#").unmet(GRAPHIC)).singleElement().asString().contains("is unknown");
    assertThat(picture("???.").unmet(GRAPHIC)).singleElement().asString().contains("is unknown");
  }

  @Test
  void textAndPictureEachGiveTheirOwnMessage() {
    assertThat(expect("{text: a, picture: p}", ".").unmet(frame("b"))).hasSize(2);
  }

  @Test
  void refusesAnExpectationThatCannotFailOrIsMalformed() {
    assertThatThrownBy(() -> text("[]")).hasMessageStartingWith("b:2: text: there are no lines");
    assertThatThrownBy(() -> picture("??\n??")).hasMessageContaining("any display would match");
    assertThatThrownBy(() -> picture("")).hasMessageContaining("any display would match");
    assertThatThrownBy(() -> picture("##\n\n#x")).hasMessageStartingWith("p:3: column 2 holds 'x'");
    assertThatThrownBy(() -> picture("##\n###"))
        .hasMessage("p:2: this row has 3 pixels, but the first has 2");
  }
}
