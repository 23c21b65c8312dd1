package dev.lcdsim.board;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lcdsim.chip.BusOption;
import dev.lcdsim.chip.ChipModel;
import dev.lcdsim.chip.Conditions;
import dev.lcdsim.chip.Corner;
import dev.lcdsim.input.InputException;
import dev.lcdsim.input.InputFiles;
import dev.lcdsim.input.Section;
import dev.lcdsim.input.Suggestions;
import dev.lcdsim.input.TextFiles;
import dev.lcdsim.supply.SupplySpec;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Reads board files. Whatever is wrong with one is an {@link InputException} with its file and
 * line. A model checks its own settings later, when it builds the chip.
 */
public final class BoardReader {
  private static final int VERSION = 1;
  private static final int MOST_CHIPS = 1024;

  /** Leaves room for a suffix in a file name of 255 bytes. */
  private static final int MOST_NAME_BYTES = 200;

  /** Top-level keys that begin so are ignored: they are a place for YAML anchors. */
  private static final String SPARE_KEY_PREFIX = "x-";

  private static final List<String> BOARD_KEYS =
      List.of("version", "chips", GlassReader.PANELS, "wires", "clocks", "mcu", "sweep");
  private static final List<String> CHIP_KEYS =
      List.of(
          "model",
          "bus",
          "vdd",
          "temperature",
          "corner",
          "powered_at",
          "pins",
          "read_strobe",
          GlassReader.KEY,
          Expectation.KEY,
          Waivers.KEY);
  private static final List<String> CORNERS = List.of("slow", "typical", "fast");

  private final ChipCatalog catalog;
  private final boolean forUpdate;

  public BoardReader(ChipCatalog catalog) {
    this(catalog, false);
  }

  private BoardReader(ChipCatalog catalog, boolean forUpdate) {
    this.catalog = catalog;
    this.forUpdate = forUpdate;
  }

  /** A reader that, for a run that will write them, lets expected pictures be missing. */
  public BoardReader forUpdate(boolean updating) {
    return new BoardReader(catalog, updating);
  }

  /** Reads a board, and the files that its chips name, from the disk. */
  public Board read(Path file) {
    return read(TextFiles.read(file), file.toString(), InputFiles.beside(file));
  }

  /**
   * Reads a board from its text.
   *
   * @param name what messages call the file
   * @param files serves the files that the chips name
   */
  public Board read(String text, String name, InputFiles files) {
    Section board = Section.parse(text, name);
    if (board.number("version", VERSION) != VERSION) {
      throw board.error("version", "this lcdsim reads version " + VERSION + " only");
    }
    List<String> allowed = new ArrayList<>(BOARD_KEYS);
    for (String key : board.keys()) {
      if (key.toLowerCase(Locale.ROOT).startsWith(SPARE_KEY_PREFIX)) {
        allowed.add(key);
      }
    }
    board.allowOnly(allowed);
    Section chips = board.section("chips");
    if (chips.keys().isEmpty()) {
      throw board.error("chips", "a board needs at least one chip");
    } else if (chips.keys().size() > MOST_CHIPS) {
      throw board.error("chips", "there are more than the limit of " + MOST_CHIPS);
    }
    Attachments attachments = new Attachments(files, forUpdate);
    List<ChipSpec> specs = new ArrayList<>();
    for (String chipName : chips.keys()) {
      checkName(chips, chipName, "chip");
      specs.add(chip(chipName, chips.section(chipName), attachments));
    }
    return new Board(
        name,
        text,
        specs,
        panels(board.section(GlassReader.PANELS), chips, specs, attachments),
        BoardWire.read(board),
        board.has("mcu") ? board.section("mcu") : null,
        attachments.byPath());
  }

  private static List<GlassSpec> panels(
      Section panels, Section chips, List<ChipSpec> specs, Attachments attachments) {
    Map<String, ChipModel> free = new LinkedHashMap<>();
    specs.forEach(spec -> free.put(spec.name(), spec.model()));
    List<GlassSpec> read = new ArrayList<>();
    for (String name : panels.keys()) {
      checkName(panels, name, "panel");
      if (chips.has(name)) {
        throw panels.error(name, "a chip has this name already, and output files take it");
      }
      read.add(GlassReader.readPanel(name, panels.section(name), free, attachments));
    }
    return read;
  }

  private static void checkName(Section chips, String name, String kind) {
    boolean usable =
        !name.isBlank()
            && name.getBytes(UTF_8).length <= MOST_NAME_BYTES
            && name.chars().noneMatch(c -> c == '/' || c == '\\' || Character.isISOControl(c));
    if (!usable) {
      throw new InputException(
          chips.location(name),
          ("%s cannot name a %s: output files take the name, so it needs 1 to %d bytes"
                  + " and no slash, backslash or control character")
              .formatted(Suggestions.quote(name), kind, MOST_NAME_BYTES));
    } else if (name.equalsIgnoreCase("model") && !chips.isSection(name)) {
      throw chips.error(
          name, "a chip's keys go under its name, as in 'chips: {lcd: {model: ...}}'");
    }
  }

  private ChipSpec chip(String name, Section chip, Attachments attachments) {
    ChipModel model = model(chip);
    chip.allowOnly(keysOf(List.of(model)));
    BusOption bus = bus(chip, model);
    for (String key : model.fileSettings()) {
      if (chip.has(key)) {
        attachments.read(chip.text(key), chip.location(key));
      }
    }
    return new ChipSpec(
        name,
        model,
        bus,
        conditions(chip),
        PinMap.read(chip.section("pins"), model, bus),
        readStrobe(chip),
        Waivers.read(chip, bus),
        GlassReader.read(name, chip, Map.of(name, model), attachments),
        chip);
  }

  private ChipModel model(Section chip) {
    if (!chip.has("model")) {
      // If the key is only misspelt, say that.
      chip.allowOnly(keysOf(catalog.models()));
    }
    String name = chip.text("model");
    try {
      return catalog.model(name);
    } catch (InputException e) {
      throw new InputException(chip.location("model"), e.getMessage());
    }
  }

  private static List<String> keysOf(List<ChipModel> models) {
    List<String> keys = new ArrayList<>(CHIP_KEYS);
    for (ChipModel model : models) {
      keys.addAll(model.settings());
    }
    return keys;
  }

  private static BusOption bus(Section chip, ChipModel model) {
    List<String> names = model.buses().stream().map(BusOption::name).toList();
    if (chip.has("bus")) {
      return model.buses().get(names.indexOf(chip.choice("bus", names)));
    } else if (names.size() == 1) {
      return model.buses().get(0);
    }
    throw new InputException(
        chip.location(),
        "the key 'bus' is missing; " + model.name() + " has " + Suggestions.list(names));
  }

  private static Conditions conditions(Section chip) {
    Conditions defaults = Conditions.DEFAULT;
    double vddVolts = chip.has("vdd") ? SupplySpec.read(chip, "vdd").volts() : defaults.vddVolts();
    if (chip.isSection("vdd") && chip.has("powered_at")) {
      throw chip.error("powered_at", "a vdd that is ramped or switched says itself when it is up");
    }
    return new Conditions(
        vddVolts,
        chip.celsius("temperature", defaults.celsius()),
        Corner.valueOf(
            chip.choice("corner", CORNERS, defaults.corner().name()).toUpperCase(Locale.ROOT)),
        chip.timePs("powered_at", defaults.poweredAtPs()));
  }

  private static PinSource.@Nullable Wire readStrobe(Section chip) {
    if (!chip.has("read_strobe")) {
      return null;
    } else if (PinMap.source(chip, "read_strobe", 1, 0) instanceof PinSource.Wire wire) {
      return wire;
    }
    throw chip.error("read_strobe", "it must name a signal; a fixed level never rises");
  }
}
