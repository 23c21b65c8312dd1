package dev.lcdsim.board;

import dev.lcdsim.chip.Conditions;
import dev.lcdsim.input.InputFiles;
import dev.lcdsim.input.Section;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A board file, read and checked. Its name, text and attachments are all that a server needs to
 * read it again.
 *
 * @param name what messages call the file
 * @param text the file, decoded
 * @param panels each glass that several chips drive
 * @param wires the lines that only the board has
 * @param mcu the section for whoever runs the MCU, unread
 * @param attachments every file that the chips name, by its path as written
 */
public record Board(
    String name,
    String text,
    List<ChipSpec> chips,
    List<GlassSpec> panels,
    List<BoardWire> wires,
    @Nullable Section mcu,
    Map<String, byte[]> attachments) {
  public Board {
    chips = List.copyOf(chips);
    panels = List.copyOf(panels);
    wires = List.copyOf(wires);
    attachments = Map.copyOf(attachments);
  }

  /**
   * This board with other conditions for its chips, in their order. Its text stays as it was. A VDD
   * that is ramped or switched keeps its times and is scaled.
   */
  public Board under(List<Conditions> conditions) {
    if (conditions.size() != chips.size()) {
      throw new IllegalArgumentException(
          "there are conditions for " + conditions.size() + " chips, not for " + chips.size());
    }
    List<ChipSpec> moved =
        IntStream.range(0, chips.size())
            .mapToObj(i -> chips.get(i).under(conditions.get(i)))
            .toList();
    return new Board(name, text, moved, panels, wires, mcu, attachments);
  }

  /** The glass of each chip, and then the panels. */
  public List<GlassSpec> glasses() {
    return Stream.concat(chips.stream().map(ChipSpec::glass), panels.stream()).toList();
  }

  /** Serves the attachments. */
  public InputFiles files() {
    return InputFiles.of(attachments);
  }
}
