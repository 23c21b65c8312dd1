package dev.lcdsim.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** On the warm-up trace, which writes H as E falls at 64.002 ms, and i a millisecond later. */
class ExpectationCommandsTest {
  private static final Path TRACE =
      Path.of(System.getProperty("lcdsim.root"), "cli/src/main/warm-up/trace.vcd");
  private static final String CHIP =
      "{model: ml9044, bus: parallel, pins: {RS0: rs, RW: 0, E: e, DB: data}}";
  private static final String BOARD =
      "# At 25 °C.\nx-chip: &chip " + CHIP + "\nchips:\n  lcd:\n    <<: *chip\n";

  @TempDir Path directory;
  private Path board;
  private Path out;
  private String said = "";

  @BeforeEach
  void nameFiles() {
    board = directory.resolve("board.yaml");
    out = directory.resolve("out");
  }

  private void expect(String yaml) throws IOException {
    Files.writeString(board, BOARD + "    expect: " + yaml + "\n");
  }

  private int check(String... flags) {
    return check(TRACE, flags);
  }

  private int check(Path trace, String... flags) {
    List<String> words =
        new ArrayList<>(List.of("check", board + "", trace + "", "--out", out + ""));
    words.addAll(List.of(flags));
    Screen screen = new Screen();
    int status =
        Main.execute(
            screen.terminal(new byte[0], false), new Interruption(), words.toArray(String[]::new));
    said = screen.out() + "" + screen.err();
    return status;
  }

  @Test
  void anExpectationSeesAllThatHappensAtItsTimeAndNothingLater() throws IOException {
    expect("[{text: Hi}, {at: 64.001999 ms, text: ''}, {at: 64.002 ms, text: H}]");
    assertThat(check()).as(said).isZero();

    expect("[{at: 64.5 ms, text: Hi}, {at: 116 ms, text: Hi}, {at: 1 s, text: Hi}]");
    assertThat(check()).isEqualTo(1);
    assertThat(said)
        .containsSubsequence("at 64.5 ms: the text differs", "ended before the expectation at 1 s")
        .contains("2 errors");
    assertThat(out.toFile().list())
        .containsExactlyInAnyOrder("report.json", "lcd.png", "lcd.64.5ms.diff.png");
  }

  @Test
  void theDifferenceImageMarksTheWrongDotsAndGoesOnceTheyAreRight() throws IOException {
    expect("{picture: p.txt}");
    Files.writeString(directory.resolve("p.txt"), ".#??#\n"); // The top of an H is #...#
    assertThat(check()).isEqualTo(1);
    BufferedImage image = ImageIO.read(out.resolve("lcd.diff.png").toFile());
    int[] colours =
        image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth());
    assertThat(Arrays.stream(colours).filter(rgb -> rgb == 0xFFD7191C)).hasSize(25);
    assertThat(Arrays.stream(colours).filter(rgb -> rgb == 0xFF1559E8)).hasSize(16);

    assertThat(check("--update-expected")).as(said).isZero();
    assertThat(directory.resolve("p.txt")).hasContent("#.??#");
    assertThat(check()).isZero();
    assertThat(out.resolve("lcd.diff.png")).doesNotExist();
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16", "windows-1252"})
  void anUpdateChangesNothingButWhatWasWrong(String encoding) throws IOException {
    String text =
        (BOARD
                + "    expect:\n      - {at: 64.5 ms, text: %s} # early\n      - text:\n"
                + "          - %s # top\n        picture: new/end.txt\n")
            .replace("\n", "\r\n");
    Charset charset = Charset.forName(encoding);
    Path real = Files.writeString(directory.resolve("real"), text.formatted("a", "b"), charset);
    Files.setPosixFilePermissions(real, PosixFilePermissions.fromString("rw-------"));
    Files.createSymbolicLink(board, real);
    assertThat(check()).isEqualTo(2);

    assertThat(check("--update-expected")).as(said).isZero();
    assertThat(real).hasBinaryContent(text.formatted("\"H\"", "\"Hi\"").getBytes(charset));
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(real)))
        .isEqualTo("rw-------");
    assertThat(check()).as(said).isZero();
  }

  @Test
  void anUpdateThatCannotBeWholeWritesNothing() throws IOException {
    expect("[{at: 60 ms, picture: p.txt}, {picture: p.txt, text: x}]");
    byte[] before = Files.readAllBytes(board);
    assertThat(check("--update-expected")).isEqualTo(2);
    assertThat(said).contains("share a picture");
    Path cut = Files.writeString(directory.resolve("cut.vcd"), Files.readString(TRACE) + "b01");
    assertThat(check(cut, "--update-expected")).isEqualTo(2);
    assertThat(said).contains("the run is incomplete, so no expectation was updated");
    assertThat(board).hasBinaryContent(before);
    assertThat(directory.resolve("p.txt")).doesNotExist();

    expect("&shared {text: x}");
    assertThat(check("--update-expected")).isEqualTo(2);
    assertThat(said).contains("change it yourself, to [\"Hi\"]");
  }

  @Test
  void aPanelHasOnePictureAndOneExpectationAndEachChipItsFiles() throws IOException {
    String text = "chips: {a: %s, b: %s}\npanels: {wide: {chips: [a, b], expect: {text: %s}}}";
    Files.writeString(board, text.formatted(CHIP, CHIP, "Hi"), UTF_8);
    assertThat(check("--gif")).isEqualTo(1);
    assertThat(said)
        .containsOnlyOnce("┌")
        .contains("wide: the panel of a, b", "on panel wide, the");
    assertThat(out.toFile().list())
        .contains("a.png", "b.png", "wide.png", "wide.diff.png", "a.gif", "wide.gif");
    assertThat(out.resolve("report.json"))
        .content()
        .containsSubsequence("\"panels\"", "\"wide\"", "Hi" + " ".repeat(22) + "Hi");
    assertThat(check("--update-expected")).as(said).isZero();
    assertThat(check()).isZero();
  }
}
