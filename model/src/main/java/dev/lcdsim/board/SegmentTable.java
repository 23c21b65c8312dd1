package dev.lcdsim.board;

import dev.lcdsim.glass.Digit;
import dev.lcdsim.glass.Dot;
import dev.lcdsim.glass.Segment;
import dev.lcdsim.glass.SegmentMap;
import dev.lcdsim.input.InputException;
import dev.lcdsim.input.Section;
import dev.lcdsim.input.Suggestions;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Reads a segment glass: for each SEG pin, what it drives with each COM pin. */
final class SegmentTable {
  static final List<String> KEYS = List.of("segments", "icons", "lines");

  private static final int MOST_DIGITS = 256;
  private static final int MOST_ICONS = 1024;
  private static final String NOTHING = "_";
  private static final Pattern ICON = Pattern.compile("[^\\s\\p{C}/+?]{1,24}");
  private static final Pattern PART =
      Pattern.compile(
          Arrays.stream(Segment.values())
              .map(Segment::label)
              .collect(Collectors.joining("|", "([1-9]\\d{0,2})?(", ")")),
          Pattern.CASE_INSENSITIVE);

  private final Section glass;
  private final Section table;
  private final Set<String> iconNames = new LinkedHashSet<>();
  private final Map<String, Dot> icons = new HashMap<>();
  private final TreeMap<Integer, Map<Segment, Dot>> digits = new TreeMap<>();
  private final Set<Dot> used = new HashSet<>();

  /** The key of the entry being read. */
  private String entry = "";

  private SegmentTable(Section glass) {
    this.glass = glass;
    table = glass.section("segments");
  }

  static SegmentMap read(Section glass, GlassPins pins) {
    SegmentTable reader = new SegmentTable(glass);
    reader.readIconNames();
    for (String key : reader.table.keys()) {
      reader.readEntry(key, pins);
    }
    if (reader.used.isEmpty()) {
      throw glass.error(
          "segments", "say what the SEG pins drive, as in 'SEG1-SEG8: f g e d / a b c dp'");
    }
    return new SegmentMap(reader.lines(), reader.icons());
  }

  private void readIconNames() {
    for (String name : glass.texts("icons")) {
      if (!ICON.matcher(name).matches() || PART.matcher(name).matches() || name.equals(NOTHING)) {
        throw glass.error(
            "icons",
            Suggestions.quote(name)
                + " cannot name an icon: use up to 24 characters, with no space, /, + or ?,"
                + " that do not name a segment");
      } else if (!iconNames.add(name)) {
        throw glass.error("icons", Suggestions.quote(name) + " is given twice");
      } else if (iconNames.size() > MOST_ICONS) {
        throw glass.error("icons", "there are more than the limit of " + MOST_ICONS);
      }
    }
  }

  /** The pattern repeats over the pins, each time for the digit after the highest so far. */
  private void readEntry(String key, GlassPins pins) {
    entry = key;
    List<Integer> columns = pins.columns(key, table, key);
    int commons = pins.commons(table, key).size();
    String[] pattern = table.text(key).split("/", -1);
    if (columns.size() % pattern.length != 0) {
      throw error(
          "a pattern for %d pins does not fit %d pins".formatted(pattern.length, columns.size()));
    }
    int digit = 0;
    for (int pin = 0; pin < columns.size(); pin++) {
      if (pin % pattern.length == 0) {
        digit = digits.isEmpty() ? 1 : digits.lastKey() + 1;
      }
      String[] names = pattern[pin % pattern.length].strip().split("\\s+", -1);
      if (names.length > commons) {
        throw error(
            "a pin has %d names, but there are only %d COM pins; put / between pins"
                .formatted(names.length, commons));
      }
      for (int row = 0; row < names.length; row++) {
        connect(names[row], digit, new Dot(row, columns.get(pin)));
      }
    }
  }

  private void connect(String names, int nextDigit, Dot dot) {
    if (names.equals(NOTHING)) {
      return;
    } else if (!used.add(dot)) {
      throw error(Suggestions.quote(names) + " is on a dot that an earlier entry has taken");
    }
    for (String name : names.split("\\+", -1)) {
      Matcher part = PART.matcher(name);
      if (part.matches()) {
        int digit = part.group(1) == null ? nextDigit : Integer.parseInt(part.group(1));
        connect(digit, Segment.valueOf(part.group(2).toUpperCase(Locale.ROOT)), dot);
      } else if (!iconNames.contains(name)) {
        throw error(
            Suggestions.quote(name)
                + " is no segment (a to g, g1, g2, h, j to n, dp, col), not _ and not listed"
                + " under icons"
                + Suggestions.didYouMean(name, iconNames));
      } else if (icons.put(name, dot) != null) {
        throw error("the icon " + Suggestions.quote(name) + " is wired twice");
      }
    }
  }

  private void connect(int digit, Segment segment, Dot dot) {
    if (digit > MOST_DIGITS) {
      throw error("there are more digits than the limit of " + MOST_DIGITS);
    }
    Map<Segment, Dot> dots = digits.computeIfAbsent(digit, key -> new EnumMap<>(Segment.class));
    if (dots.put(segment, dot) != null) {
      throw error("segment %s of digit %d is wired twice".formatted(segment.label(), digit));
    } else if (dots.containsKey(Segment.G)
        && (dots.containsKey(Segment.G1) || dots.containsKey(Segment.G2))) {
      throw error("digit %d has both g and a half of it, g1 or g2".formatted(digit));
    }
  }

  private List<List<Digit>> lines() {
    List<Digit> all = new ArrayList<>();
    for (Map.Entry<Integer, Map<Segment, Dot>> digit : digits.entrySet()) {
      if (digit.getKey() != all.size() + 1) {
        throw glass.error("segments", "nothing is wired to digit " + (all.size() + 1));
      }
      all.add(new Digit(digit.getValue()));
    }
    if (!glass.has("lines")) {
      return all.isEmpty() ? List.of() : List.of(all);
    }
    List<String> counts = glass.texts("lines");
    if (!counts.stream().allMatch(count -> count.matches("[1-9]\\d{0,2}"))
        || counts.stream().mapToInt(Integer::parseInt).sum() != all.size()) {
      throw glass.error("lines", "give the digits of each line, which add up to " + all.size());
    }
    List<List<Digit>> lines = new ArrayList<>();
    int first = 0;
    for (String count : counts) {
      lines.add(all.subList(first, first + Integer.parseInt(count)));
      first += Integer.parseInt(count);
    }
    return lines;
  }

  private List<SegmentMap.Icon> icons() {
    List<SegmentMap.Icon> wired = new ArrayList<>();
    for (String name : iconNames) {
      Dot dot = icons.get(name);
      if (dot == null) {
        throw glass.error("icons", Suggestions.quote(name) + " is on no pin under segments");
      }
      wired.add(new SegmentMap.Icon(name, dot));
    }
    return wired;
  }

  private InputException error(String cause) {
    return table.error(entry, cause);
  }
}
