package dev.lcdsim.board;

import dev.lcdsim.glass.Glass;
import dev.lcdsim.glass.View;
import dev.lcdsim.input.InputException;
import dev.lcdsim.input.Location;
import dev.lcdsim.input.YamlEdit;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The board text and the picture files with which a run would have met every expectation. */
public final class ExpectationUpdate {
  /** What a run showed. */
  @FunctionalInterface
  public interface Views {
    /** Null if the run did not get to that time. */
    @Nullable View at(Glass glass, Expectation expectation);
  }

  private final Map<String, String> pictures = new LinkedHashMap<>();
  private final String boardName;
  private final boolean ascii;
  private String boardText;

  /**
   * Works the changes out.
   *
   * @param written the board file with its own line ends
   * @param ascii whether new text must escape all beyond ASCII
   * @throws InputException if an expectation cannot be changed where it stands
   */
  public ExpectationUpdate(Board board, String written, boolean ascii, Views views) {
    boardName = board.name();
    boardText = written;
    this.ascii = ascii;
    for (GlassSpec spec : board.glasses()) {
      for (int i = 0; i < spec.expectations().size(); i++) {
        View view = views.at(spec.glass(), spec.expectations().get(i));
        if (view != null) {
          update(spec, i, view);
        }
      }
    }
  }

  public String boardText() {
    return boardText;
  }

  /** The new contents of the picture files that change, by their paths as written. */
  public Map<String, String> pictures() {
    return pictures;
  }

  private void update(GlassSpec spec, int index, View view) {
    Expectation expectation = spec.expectations().get(index);
    ExpectedText text = expectation.text;
    if (text != null && !view.text().isEmpty() && text.difference(view).isPresent()) {
      replace(spec.glass(), index, Expectation.TEXT, text.updated(view));
    }
    ExpectedIcons icons = expectation.icons;
    if (icons != null && icons.difference(view).isPresent()) {
      List<String> known = view.icons().stream().filter(name -> !name.endsWith("?")).toList();
      replace(spec.glass(), index, Expectation.ICONS, known);
    }
    ExpectedPicture picture = expectation.picture;
    if (picture != null && picture.difference(view.pixels()).isPresent()) {
      pictures.put(picture.file(), String.join("\n", picture.updated(view.pixels())) + "\n");
    }
  }

  private void replace(Glass glass, int index, String key, List<String> items) {
    List<Object> path = new ArrayList<>(List.of(glass.isPanel() ? GlassReader.PANELS : "chips"));
    path.addAll(List.of(glass.name(), Expectation.KEY, index, key));
    String edited = YamlEdit.replace(boardText, path, items, ascii);
    if (edited == null) {
      throw new InputException(
          new Location(boardName, 0),
          "the expected %s of %s is shared through an anchor, so change it yourself, to %s"
              .formatted(
                  key,
                  glass.name(),
                  items.stream()
                      .map(item -> YamlEdit.quote(item, false))
                      .collect(Collectors.joining(", ", "[", "]"))));
    }
    boardText = edited;
  }
}
