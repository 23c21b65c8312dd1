package dev.lcdsim.glass;

import static dev.lcdsim.glass.TerminalPictureTest.frame;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.Color;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;

class PngPictureTest {
  private static final int ORIGIN = Canvas.BEZEL + Canvas.MARGIN;
  private static final int DARK = 64;

  private static BufferedImage draw(Frame frame, Mounting mounting) throws IOException {
    return draw(Views.of(frame, mounting));
  }

  private static BufferedImage draw(View view) throws IOException {
    ByteArrayOutputStream png = new ByteArrayOutputStream();
    PngPicture.write(view, png);
    return ImageIO.read(new ByteArrayInputStream(png.toByteArray()));
  }

  private static Color dot(BufferedImage image, int column, int row) {
    int centre = ORIGIN + DotPainter.DOT / 2;
    return new Color(
        image.getRGB(centre + column * DotPainter.PITCH, centre + row * DotPainter.PITCH));
  }

  @Test
  void onIsDarkOffIsFaintAndUnknownIsAnotherHue() throws IOException {
    BufferedImage image = draw(frame("#.?"), Views.UPRIGHT);
    Color glass = dot(image, 1, -1);
    assertThat(dot(image, 0, 0).getGreen()).isLessThan(DARK);
    assertThat(glass.getGreen() - dot(image, 1, 0).getGreen()).isBetween(1, 20);
    assertThat(glass.getGreen()).isGreaterThan(glass.getRed());
    assertThat(dot(image, 2, 0).getGreen()).isLessThan(dot(image, 2, 0).getRed());
  }

  @Test
  void eachChipsDotsAreAsDarkAsItsVoltagesMakeThem() throws IOException {
    Crystal crystal = new Crystal(2, 2.2);
    assertThat(crystal.darkness(2)).isCloseTo(0.1, within(1e-9));
    assertThat(crystal.darkness(2.2)).isCloseTo(0.9, within(1e-9));
    Glass glass =
        new Glass("p", List.of("a", "b"), List.of(), List.of(), Views.UPRIGHT, null, crystal);
    Frame faint = frame("#.").withDrive(2, 1.7);
    Frame black = frame("#.").withDrive(2.7, 2.35);
    BufferedImage image = draw(glass.show(List.of(faint, black)));
    assertThat(dot(image, 1, 0).getGreen() - dot(image, 0, 0).getGreen()).isBetween(5, 25);
    assertThat(dot(image, 2, 0).getGreen()).isLessThan(DARK);
    assertThat(dot(image, 3, 0).getGreen()).isLessThan(DARK);
  }

  @Test
  void litNeighboursHaveAGapBetweenThem() throws IOException {
    BufferedImage image = draw(frame("##"), Views.UPRIGHT);
    assertThat(new Color(image.getRGB(ORIGIN + DotPainter.DOT, ORIGIN + 2)).getGreen())
        .isGreaterThan(2 * DARK);
  }

  @Test
  void mountingMovesADotToTheOppositeCorner() throws IOException {
    BufferedImage image = draw(frame("#..", "..."), new Mounting(true, true));
    assertThat(dot(image, 2, 1).getGreen()).isLessThan(DARK);
    assertThat(dot(image, 0, 0).getGreen()).isGreaterThan(2 * DARK);
  }

  @Test
  void cellsAndBandsHaveBareGlassBetweenThem() throws IOException {
    List<Frame.Band> bands = List.of(new Frame.Band(0, 1), new Frame.Band(1, 1));
    Frame frame = new Frame(List.of("....", "...#"), List.of(), 0, 0, Map.of(), bands, 2);
    BufferedImage image = draw(frame, Views.UPRIGHT);
    Color glass = dot(image, 1, -1);
    assertThat(dot(image, 2, 0)).isEqualTo(glass);
    assertThat(dot(image, 0, 1)).isEqualTo(glass);
    assertThat(dot(image, 4, 2).getGreen()).isLessThan(DARK);
  }
}
