package dev.lcdsim.glass;

import dev.lcdsim.kernel.Time;
import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferByte;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.ImageWriteParam;
import javax.imageio.ImageWriter;
import javax.imageio.metadata.IIOMetadata;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** Writes what a glass showed as a looping GIF that plays in simulated time. */
public final class GifPicture {
  private static final long TICK_PS = 10 * Time.MS;

  /** Browsers stretch a shorter delay. */
  private static final long STEP_PS = 2 * TICK_PS;

  private static final long MOST_TICKS = 0xFFFF;

  /** The last picture stays at least so long before the loop begins again. */
  private static final long LAST_PS = Time.S;

  private static final byte[] LOOP_FOREVER = {1, 0, 0};

  private GifPicture() {}

  /** Writes one or more views, in order of time, and leaves the stream open. */
  public static void write(List<TimedView> history, long endPs, OutputStream out)
      throws IOException {
    List<TimedView> views = lastOfEachStep(history);
    // A character display has more rows at one duty than at another.
    int rows = views.stream().mapToInt(one -> DotGrid.of(one.view()).height()).max().orElseThrow();
    ImageWriter writer = ImageIO.getImageWritersByFormatName("gif").next();
    try (ImageOutputStream buffered = new MemoryCacheImageOutputStream(out)) {
      writer.setOutput(buffered);
      writer.prepareWriteSequence(null);
      BufferedImage before = null;
      for (int i = 0; i < views.size(); i++) {
        long fromPs = views.get(i).timePs();
        long toPs =
            i + 1 < views.size() ? views.get(i + 1).timePs() : Math.max(endPs, fromPs + LAST_PS);
        BufferedImage image = PngPicture.draw(views.get(i).view(), rows);
        Rectangle part = before == null ? image.getRaster().getBounds() : changed(before, image);
        append(writer, image, part, toPs - fromPs, before == null);
        buffered.flush();
        before = image;
      }
      writer.endWriteSequence();
    } finally {
      writer.dispose();
    }
  }

  private static List<TimedView> lastOfEachStep(List<TimedView> history) {
    List<TimedView> kept = new ArrayList<>();
    for (TimedView one : history) {
      long timePs = one.timePs() / STEP_PS * STEP_PS;
      if (!kept.isEmpty() && kept.get(kept.size() - 1).timePs() == timePs) {
        kept.remove(kept.size() - 1);
      }
      kept.add(new TimedView(timePs, one.view()));
    }
    return kept;
  }

  private static Rectangle changed(BufferedImage before, BufferedImage after) {
    byte[] old = ((DataBufferByte) before.getRaster().getDataBuffer()).getData();
    byte[] now = ((DataBufferByte) after.getRaster().getDataBuffer()).getData();
    Rectangle part = new Rectangle(0, 0, -1, -1);
    for (int i = 0; i < Math.min(old.length, now.length); i++) {
      if (old[i] != now[i]) {
        part.add(i % after.getWidth(), i / after.getWidth());
      }
    }
    return new Rectangle(part.x, part.y, Math.max(0, part.width) + 1, Math.max(0, part.height) + 1);
  }

  private static void append(
      ImageWriter writer, BufferedImage image, Rectangle part, long lastsPs, boolean first)
      throws IOException {
    ImageWriteParam options = writer.getDefaultWriteParam();
    options.setProgressiveMode(ImageWriteParam.MODE_DISABLED);
    options.setSourceRegion(part);
    IIOMetadata metadata = writer.getDefaultImageMetadata(new ImageTypeSpecifier(image), options);
    String format = metadata.getNativeMetadataFormatName();
    IIOMetadataNode root = (IIOMetadataNode) metadata.getAsTree(format);
    IIOMetadataNode place = child(root, "ImageDescriptor");
    place.setAttribute("imageLeftPosition", Integer.toString(part.x));
    place.setAttribute("imageTopPosition", Integer.toString(part.y));
    IIOMetadataNode control = child(root, "GraphicControlExtension");
    control.setAttribute("disposalMethod", "doNotDispose");
    control.setAttribute("delayTime", Long.toString(Math.min(MOST_TICKS, lastsPs / TICK_PS)));
    if (first) {
      IIOMetadataNode loop = new IIOMetadataNode("ApplicationExtension");
      loop.setAttribute("applicationID", "NETSCAPE");
      loop.setAttribute("authenticationCode", "2.0");
      loop.setUserObject(LOOP_FOREVER.clone());
      root.appendChild(new IIOMetadataNode("ApplicationExtensions")).appendChild(loop);
    }
    metadata.setFromTree(format, root);
    writer.writeToSequence(new IIOImage(image, null, metadata), options);
  }

  private static IIOMetadataNode child(IIOMetadataNode root, String name) {
    return (IIOMetadataNode) root.getElementsByTagName(name).item(0);
  }
}
