package dev.lcdsim.board;

import dev.lcdsim.glass.Frame;
import dev.lcdsim.input.Section;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What a board says that a display should show. */
public final class Expectation {
  static final String TEXT = "text";
  static final String PICTURE = "picture";

  private final @Nullable ExpectedText text;
  private final @Nullable ExpectedPicture picture;

  private Expectation(@Nullable ExpectedText text, @Nullable ExpectedPicture picture) {
    this.text = text;
    this.picture = picture;
  }

  /** Reads a chip's {@code expect} section, and refuses one that no display could fail. */
  static Expectation read(Section expect, Attachments files) {
    expect.allowOnly(List.of(TEXT, PICTURE));
    if (expect.keys().isEmpty()) {
      throw expect.error("expect", "it is empty; give text, a picture or both");
    }
    return new Expectation(
        expect.has(TEXT) ? ExpectedText.read(expect) : null,
        expect.has(PICTURE) ? files.picture(expect) : null);
  }

  /** One message for the text if it differs, and one for the picture; empty if all is met. */
  public List<String> unmet(Frame frame) {
    List<String> messages = new ArrayList<>();
    Optional.ofNullable(text).flatMap(t -> t.difference(frame.text())).ifPresent(messages::add);
    Optional.ofNullable(picture)
        .flatMap(p -> p.difference(frame.pixels()))
        .ifPresent(messages::add);
    return List.copyOf(messages);
  }
}
