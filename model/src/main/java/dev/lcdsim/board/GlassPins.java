package dev.lcdsim.board;

import dev.lcdsim.chip.ChipModel;
import dev.lcdsim.drive.Electrodes;
import dev.lcdsim.input.Section;
import dev.lcdsim.input.Suggestions;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Turns the names of COM and SEG pins into the rows and columns of a glass's chips. */
final class GlassPins {
  private final Map<String, ChipModel> chips;

  /** The chips by name, from the left. */
  GlassPins(Map<String, ChipModel> chips) {
    this.chips = chips;
  }

  List<String> commons(Section where, String key) {
    return electrodes(firstChip(), where, key).commons();
  }

  int width(Section where, String key) {
    return chips.keySet().stream()
        .mapToInt(chip -> electrodes(chip, where, key).segments().size())
        .sum();
  }

  /** Reads {@code COM3} or {@code COM47-COM0}, which stands under a key. */
  List<Integer> rows(String range, Section where, String key) {
    return indices(range, commons(where, key), 0, where, key);
  }

  /** Reads {@code SEG3} or {@code SEG0-SEG131}, of the first chip or as {@code right.SEG3}. */
  List<Integer> columns(String range, Section where, String key) {
    int dot = range.lastIndexOf('.');
    String named = dot < 0 ? firstChip() : range.substring(0, dot).strip();
    int offset = 0;
    for (String chip : chips.keySet()) {
      List<String> pins = electrodes(chip, where, key).segments();
      if (chip.equalsIgnoreCase(named)) {
        return indices(range.substring(dot + 1), pins, offset, where, key);
      }
      offset += pins.size();
    }
    throw where.error(
        key,
        "%s is not a chip of this glass, which has %s; write a range as CHIP.SEG1-SEG8"
            .formatted(Suggestions.quote(named), Suggestions.list(chips.keySet())));
  }

  private String firstChip() {
    return chips.keySet().iterator().next();
  }

  private Electrodes electrodes(String chip, Section where, String key) {
    ChipModel model = chips.get(chip);
    Electrodes electrodes = model == null ? null : model.electrodes();
    if (electrodes == null) {
      throw where.error(
          key, "the model of " + chip + " names no COM and SEG pins (ChipModel.electrodes)");
    }
    return electrodes;
  }

  private static List<Integer> indices(
      String range, List<String> pins, int offset, Section where, String key) {
    int dash = range.indexOf('-');
    int from = index(dash < 0 ? range : range.substring(0, dash), pins, where, key);
    int to = index(range.substring(dash + 1), pins, where, key);
    List<Integer> indices = new ArrayList<>();
    for (int i = 0; i <= Math.abs(to - from); i++) {
      indices.add(offset + from + (to < from ? -i : i));
    }
    return indices;
  }

  private static int index(String name, List<String> pins, Section where, String key) {
    String folded = Names.fold(name);
    for (int i = 0; i < pins.size(); i++) {
      if (Names.fold(pins.get(i)).equals(folded)) {
        return i;
      }
    }
    throw where.error(
        key,
        "there is no pin %s here; they run from %s to %s"
            .formatted(Suggestions.quote(name.strip()), pins.get(0), pins.get(pins.size() - 1)));
  }
}
