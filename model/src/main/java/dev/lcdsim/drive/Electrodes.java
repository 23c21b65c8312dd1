package dev.lcdsim.drive;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The names of a chip's COM and SEG pins, in the order of its pixels' rows and columns. */
public record Electrodes(List<String> commons, List<String> segments) {
  public Electrodes {
    commons = List.copyOf(commons);
    segments = List.copyOf(segments);
  }

  /** Numbered names, both ends included, and then some others: COM0 to COM47, and COMS. */
  public static List<String> names(String prefix, int first, int last, String... others) {
    return Stream.concat(
            IntStream.rangeClosed(first, last).mapToObj(number -> prefix + number),
            Stream.of(others))
        .toList();
  }
}
