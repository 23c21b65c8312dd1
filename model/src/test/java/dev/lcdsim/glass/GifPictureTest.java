package dev.lcdsim.glass;

import static dev.lcdsim.glass.TerminalPictureTest.frame;
import static dev.lcdsim.kernel.Time.MS;
import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.stream.MemoryCacheImageInputStream;
import org.junit.jupiter.api.Test;

class GifPictureTest {
  private static TimedView at(long ms, String... rows) {
    return new TimedView(ms * MS, Views.of(frame(rows), Views.UPRIGHT));
  }

  private static int attribute(ImageReader gif, int index, String node, String name)
      throws IOException {
    var root =
        (IIOMetadataNode) gif.getImageMetadata(index).getAsTree("javax_imageio_gif_image_1.0");
    return Integer.parseInt(
        ((IIOMetadataNode) root.getElementsByTagName(node).item(0)).getAttribute(name));
  }

  private static int[] colours(BufferedImage image) {
    return image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth());
  }

  @Test
  void playsEachPictureForItsTimeAndDropsWhatIsTooBrief() throws IOException {
    List<TimedView> shown =
        List.of(at(0, "...."), at(110, "#..?", "...#"), at(500, "#...", "...#"));
    List<TimedView> history = List.of(shown.get(0), at(100, "####"), shown.get(1), shown.get(2));
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    GifPicture.write(history, 3000 * MS, out);

    ImageReader gif = ImageIO.getImageReadersByFormatName("gif").next();
    gif.setInput(new MemoryCacheImageInputStream(new ByteArrayInputStream(out.toByteArray())));
    assertThat(gif.getNumImages(true)).isEqualTo(3);
    var screen = new BufferedImage(gif.getWidth(0), gif.getHeight(0), BufferedImage.TYPE_INT_ARGB);
    int[] hundredths = {10, 40, 250};
    for (int i = 0; i < hundredths.length; i++) {
      int left = attribute(gif, i, "ImageDescriptor", "imageLeftPosition");
      int top = attribute(gif, i, "ImageDescriptor", "imageTopPosition");
      screen.createGraphics().drawImage(gif.read(i), left, top, null);
      assertThat(colours(screen)).isEqualTo(colours(PngPicture.draw(shown.get(i).view(), 2)));
      assertThat(attribute(gif, i, "GraphicControlExtension", "delayTime"))
          .isEqualTo(hundredths[i]);
    }
  }
}
