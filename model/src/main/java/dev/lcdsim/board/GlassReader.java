package dev.lcdsim.board;

import dev.lcdsim.chip.ChipModel;
import dev.lcdsim.glass.Crystal;
import dev.lcdsim.glass.Glass;
import dev.lcdsim.glass.Mounting;
import dev.lcdsim.glass.SegmentMap;
import dev.lcdsim.input.Section;
import dev.lcdsim.input.Suggestions;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Reads the {@code glass} and {@code expect} of a chip or a panel. */
final class GlassReader {
  static final String KEY = "glass";
  static final String PANELS = "panels";

  private static final int MOST_PANEL_CHIPS = 16;
  private static final List<String> MATRIX_KEYS =
      List.of("size", "columns", "rows", "mirror_x", "mirror_y");
  private static final List<String> CRYSTAL_KEYS = List.of("threshold", "saturation");
  private static final Pattern SIZE = Pattern.compile("([1-9]\\d{0,5}) *[xX×] *([1-9]\\d{0,5})");

  private final Section glass;
  private final GlassPins pins;

  private GlassReader(Section glass, Map<String, ChipModel> chips) {
    this.glass = glass;
    pins = new GlassPins(chips);
  }

  /** Reads from the section of a chip or a panel, given its chips by name from the left. */
  static GlassSpec read(
      String name, Section owner, Map<String, ChipModel> chips, Attachments files) {
    Glass glass = new GlassReader(owner.section(KEY), chips).glass(name, chips.keySet());
    return new GlassSpec(glass, Expectation.readAll(owner, glass, files));
  }

  /** Reads one of a board's panels. No chip may be on two, so each is taken from those free. */
  static GlassSpec readPanel(
      String name, Section panel, Map<String, ChipModel> free, Attachments files) {
    panel.allowOnly(List.of("chips", KEY, Expectation.KEY));
    List<String> names = panel.texts("chips");
    if (names.isEmpty() || names.size() > MOST_PANEL_CHIPS) {
      throw panel.error("chips", "list the panel's 1 to " + MOST_PANEL_CHIPS + " chips");
    }
    Map<String, ChipModel> chips = new LinkedHashMap<>();
    for (String chip : names) {
      ChipModel model = free.remove(chip);
      if (model == null) {
        throw panel.error(
            "chips",
            Suggestions.quote(chip)
                + " is not a chip of the board, or is on a panel already"
                + Suggestions.didYouMean(chip, free.keySet()));
      }
      chips.put(chip, model);
    }
    if (chips.values().stream().map(ChipModel::name).distinct().count() > 1) {
      throw panel.error("chips", "they share the panel's COM lines, so they must be of one model");
    }
    return read(name, panel, chips, files);
  }

  private Glass glass(String name, Set<String> chips) {
    List<String> keys = new ArrayList<>(MATRIX_KEYS);
    keys.addAll(SegmentTable.KEYS);
    keys.addAll(CRYSTAL_KEYS);
    glass.allowOnly(keys);
    SegmentMap segments = null;
    if (SegmentTable.KEYS.stream().anyMatch(glass::has)) {
      for (String key : MATRIX_KEYS) {
        if (glass.has(key)) {
          throw glass.error(key, "this is for a dot matrix, but the glass has segments");
        }
      }
      segments = SegmentTable.read(glass, pins);
    }
    List<Integer> columns = chosen("columns", range -> pins.columns(range, glass, "columns"));
    List<Integer> rows = chosen("rows", range -> pins.rows(range, glass, "rows"));
    if (glass.has("size")) {
      Matcher size = SIZE.matcher(glass.text("size").strip());
      if (!size.matches()) {
        throw glass.error("size", "write the columns and rows as in 128x48");
      }
      columns = sized(columns, size.group(1), pins.width(glass, "size"), "columns");
      rows = sized(rows, size.group(2), pins.commons(glass, "size").size(), "rows");
    }
    Mounting mounting = new Mounting(glass.flag("mirror_x", false), glass.flag("mirror_y", false));
    return new Glass(name, List.copyOf(chips), columns, rows, mounting, segments, crystal());
  }

  private List<Integer> chosen(String key, Function<String, List<Integer>> indices) {
    Set<Integer> chosen = new LinkedHashSet<>();
    for (String range : glass.texts(key)) {
      for (int index : indices.apply(range)) {
        if (!chosen.add(index)) {
          throw glass.error(key, Suggestions.quote(range) + " repeats a pin");
        }
      }
    }
    if (glass.has(key) && chosen.isEmpty()) {
      throw glass.error(key, "it names no pin");
    }
    return List.copyOf(chosen);
  }

  private List<Integer> sized(List<Integer> chosen, String written, int most, String what) {
    int count = Integer.parseInt(written);
    if (count > most) {
      throw glass.error("size", "there are pins for only %d %s".formatted(most, what));
    } else if (!chosen.isEmpty() && chosen.size() != count) {
      throw glass.error(
          what, "it names %d pins, but the size has %d %s".formatted(chosen.size(), count, what));
    }
    return chosen.isEmpty() ? IntStream.range(0, count).boxed().toList() : chosen;
  }

  private @Nullable Crystal crystal() {
    if (CRYSTAL_KEYS.stream().noneMatch(glass::has)) {
      return null;
    }
    double threshold = glass.volts("threshold");
    double saturation = glass.volts("saturation", threshold * Crystal.USUAL_STEEPNESS);
    if (threshold <= 0) {
      throw glass.error("threshold", "it must be above 0 V");
    } else if (saturation <= threshold) {
      throw glass.error("saturation", "it must be above the threshold");
    }
    return new Crystal(threshold, saturation);
  }
}
