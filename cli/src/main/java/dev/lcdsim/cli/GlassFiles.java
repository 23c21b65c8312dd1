package dev.lcdsim.cli;

import dev.lcdsim.board.Board;
import dev.lcdsim.board.Expectation;
import dev.lcdsim.board.GlassSpec;
import dev.lcdsim.glass.Frame;
import dev.lcdsim.glass.GifPicture;
import dev.lcdsim.glass.Glass;
import dev.lcdsim.glass.PngPicture;
import dev.lcdsim.glass.TimedView;
import dev.lcdsim.glass.View;
import dev.lcdsim.kernel.Time;
import dev.lcdsim.report.Report;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** Writes the pictures of a run: each glass at its end, as an animation, and where it was wrong. */
record GlassFiles(Path directory, Report report, RunFrames frames) {

  void write(Board board, boolean gif) {
    Map<String, Frame> last = report.frames();
    for (GlassSpec spec : board.glasses()) {
      Glass glass = spec.glass();
      View view = glass.show(last);
      if (view != null) {
        Outputs.writeFile(file(glass, ".png"), out -> PngPicture.write(view, out));
      }
      List<TimedView> history = gif ? frames.history().of(glass) : List.of();
      if (!history.isEmpty()) {
        Outputs.writeFile(
            file(glass, ".gif"), out -> GifPicture.write(history, report.endPs(), out));
      }
      spec.expectations().forEach(expectation -> writeDifference(glass, expectation));
    }
  }

  private void writeDifference(Glass glass, Expectation expectation) {
    Path file = file(glass, when(expectation) + ".diff.png");
    View view = frames.view(glass, expectation, report);
    if (view == null || expectation.unmet(view).isEmpty()) {
      // An earlier run's must not pass for this one's.
      try {
        Files.deleteIfExists(file);
      } catch (IOException e) {
        throw Failure.io(ExitStatus.BAD_INPUT, "cannot remove " + file, e);
      }
      return;
    }
    List<String> picture = expectation.unmetPicture(view);
    Outputs.writeFile(
        file,
        picture.isEmpty()
            ? out -> PngPicture.write(view, out)
            : out -> PngPicture.writeDifference(view, picture, out));
  }

  private Path file(Glass glass, String suffix) {
    return directory.resolve(glass.name() + suffix);
  }

  private static String when(Expectation expectation) {
    if (expectation.timePs() == Expectation.AT_THE_END) {
      return "";
    }
    BigDecimal ms = BigDecimal.valueOf(expectation.timePs()).divide(BigDecimal.valueOf(Time.MS));
    return "." + ms.stripTrailingZeros().toPlainString() + "ms";
  }
}
