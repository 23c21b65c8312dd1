package dev.lcdsim.cli;

import dev.lcdsim.glass.PngPicture;
import dev.lcdsim.glass.TimedView;
import dev.lcdsim.glass.View;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Base64;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** One glass's frames for the report page. Where there are too many, the briefest are left out. */
final class PageGlass {
  private static final int MOST_PICTURES = 300;
  private static final int MOST_BYTES = 3 << 20;

  /** An interrupted run has only seconds to write all its files. */
  private static final int MOST_PICTURES_IN_HASTE = 30;

  private final int glasses;
  private final Interruption interruption;

  /** The last call's, so that a live page draws each picture once. */
  private Map<View, String> drawn = new HashMap<>();

  /** One of so many that share the page. */
  PageGlass(int glasses, Interruption interruption) {
    this.glasses = glasses;
    this.interruption = interruption;
  }

  Map<String, ?> data(String name, String about, List<TimedView> history) {
    drawn = drawLongestShown(history);
    Map<View, Integer> numbers = new LinkedHashMap<>();
    List<Map<String, ?>> frames = new ArrayList<>();
    for (int i = 0; i < history.size(); i++) {
      View view = history.get(i).view();
      if (drawn.containsKey(view)) {
        numbers.putIfAbsent(view, numbers.size());
        frames.add(
            Map.of(
                "time", PageJson.time(history.get(i).timePs()),
                "picture", numbers.get(view),
                "beforeGap", i + 1 < history.size() && !isDrawn(history.get(i + 1))));
      }
    }
    return Map.of(
        "name", name,
        "about", about,
        "frames", frames,
        "omitted", history.size() - frames.size(),
        "pictures", numbers.keySet().stream().map(this::picture).toList());
  }

  private boolean isDrawn(TimedView frame) {
    return drawn.containsKey(frame.view());
  }

  private Map<String, ?> picture(View view) {
    return Map.of("png", drawn.getOrDefault(view, ""), "text", view.text(), "icons", view.icons());
  }

  private Map<View, String> drawLongestShown(List<TimedView> history) {
    // Among equals, reversed bits take frames evenly from the whole run and not from its start.
    List<Integer> byWorth =
        IntStream.range(0, history.size())
            .boxed()
            .sorted(
                Comparator.<Integer>comparingLong(i -> -shownPs(history, i))
                    .thenComparing(Integer::reverse, Integer::compareUnsigned))
            .toList();
    Map<View, String> pictures = new HashMap<>();
    long bytes = 0;
    for (int i : byWorth) {
      View view = history.get(i).view();
      int most = interruption.isRequested() ? MOST_PICTURES_IN_HASTE : MOST_PICTURES;
      boolean room = pictures.size() < most / glasses && bytes < MOST_BYTES / glasses;
      if ((room || i == history.size() - 1) && !pictures.containsKey(view)) {
        String png = drawn.computeIfAbsent(view, PageGlass::png);
        pictures.put(view, png);
        bytes += png.length();
      }
    }
    return pictures;
  }

  /** The first and the last frame count as shown for ever. */
  private static long shownPs(List<TimedView> history, int i) {
    return i == 0 || i == history.size() - 1
        ? Long.MAX_VALUE
        : history.get(i + 1).timePs() - history.get(i).timePs();
  }

  private static String png(View view) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try {
      PngPicture.write(view, out);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return Base64.getEncoder().encodeToString(out.toByteArray());
  }
}
