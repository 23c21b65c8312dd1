package dev.lcdsim.glass;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** The digits of a segment glass, line by line from the top left, and its icons. */
public record SegmentMap(List<List<Digit>> lines, List<Icon> icons) {

  /** A segment with a name, such as a battery or a unit. */
  public record Icon(String name, Dot dot) {}

  public SegmentMap {
    lines = lines.stream().map(List::copyOf).toList();
    icons = List.copyOf(icons);
  }

  List<String> text(List<String> pixels) {
    return lines.stream()
        .map(line -> line.stream().map(digit -> digit.read(pixels)).collect(Collectors.joining()))
        .toList();
  }

  List<String> icons(List<String> pixels) {
    return icons.stream()
        .filter(icon -> icon.dot().in(pixels) != Frame.OFF)
        .map(icon -> icon.name() + (icon.dot().in(pixels) == Frame.ON ? "" : "?"))
        .toList();
  }

  /** Respells each character that shares its shape with the one that its digit shows. */
  List<String> asRead(List<String> text, List<String> pixels) {
    List<String> read = new ArrayList<>(text);
    for (int i = 0; i < Math.min(text.size(), lines.size()); i++) {
      StringBuilder line = new StringBuilder(text.get(i));
      int at = 0;
      for (Digit digit : lines.get(i)) {
        String shown = digit.read(pixels);
        if (at < line.length() && digit.font().canReadAs(line.charAt(at), shown.charAt(0))) {
          line.setCharAt(at, shown.charAt(0));
        }
        at += shown.length();
      }
      read.set(i, line.toString());
    }
    return read;
  }
}
