package dev.lcdsim.board;

import dev.lcdsim.glass.Glass;
import dev.lcdsim.glass.View;
import dev.lcdsim.input.InputException;
import dev.lcdsim.input.Section;
import dev.lcdsim.kernel.Time;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What a board says that a glass should show at one time. */
public final class Expectation {
  /** The time of an expectation that has none. */
  public static final long AT_THE_END = Long.MAX_VALUE;

  static final String KEY = "expect";
  static final String TEXT = "text";
  static final String ICONS = "icons";
  static final String PICTURE = "picture";
  private static final String AT = "at";

  /** One way in which a glass is not as expected, and what to look for; that may be empty. */
  public record Difference(String message, String advice) {}

  final @Nullable ExpectedText text;
  final @Nullable ExpectedIcons icons;
  final @Nullable ExpectedPicture picture;
  private final long timePs;

  /** Refuses one that no display could fail. */
  private Expectation(Section expect, Glass glass, Attachments files) {
    expect.allowOnly(List.of(AT, TEXT, ICONS, PICTURE));
    if (!expect.has(TEXT) && !expect.has(ICONS) && !expect.has(PICTURE)) {
      throw expect.error(KEY, "it is empty; give text, icons or a picture");
    }
    timePs = expect.timePs(AT, AT_THE_END);
    if (timePs < 0) {
      throw expect.error(AT, "a run begins at 0 s");
    }
    text = expect.has(TEXT) ? ExpectedText.read(expect) : null;
    icons = expect.has(ICONS) ? ExpectedIcons.read(expect, glass) : null;
    picture = expect.has(PICTURE) ? files.picture(expect) : null;
  }

  /** Reads the {@code expect} of a chip or a panel: one expectation, or a list in any order. */
  static List<Expectation> readAll(Section owner, Glass glass, Attachments files) {
    List<Section> sections = owner.sections(KEY);
    if (owner.has(KEY) && sections.isEmpty()) {
      throw owner.error(KEY, "it is empty; give text, icons or a picture");
    }
    List<Expectation> all = new ArrayList<>();
    Set<Long> times = new HashSet<>();
    for (Section section : sections) {
      files.countExpectation(section);
      Expectation expectation = new Expectation(section, glass, files);
      if (!times.add(expectation.timePs)) {
        String when = section.has(AT) ? Time.formatExact(expectation.timePs) : "the end of the run";
        throw new InputException(section.location(), "there are two expectations for " + when);
      }
      all.add(expectation);
    }
    return all;
  }

  /** When it is judged, after all that happens at that time; or {@link #AT_THE_END}. */
  public long timePs() {
    return timePs;
  }

  /** A difference each for the text, the icons and the picture; empty if all is met. */
  public List<Difference> unmet(View view) {
    List<Difference> differences = new ArrayList<>();
    if (text != null) {
      text.difference(view).ifPresent(message -> differences.add(new Difference(message, "")));
    }
    if (icons != null) {
      icons.difference(view).ifPresent(message -> differences.add(new Difference(message, "")));
    }
    if (picture != null) {
      picture.difference(view.pixels()).ifPresent(differences::add);
    }
    return List.copyOf(differences);
  }

  /** The expected picture, if there is one and the view differs from it; otherwise empty. */
  public List<String> unmetPicture(View view) {
    return picture == null || picture.difference(view.pixels()).isEmpty()
        ? List.of()
        : picture.rows();
  }
}
