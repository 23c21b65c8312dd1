package dev.lcdsim.board;

import dev.lcdsim.bus.PinSpec;
import dev.lcdsim.chip.BusOption;
import dev.lcdsim.chip.Chip;
import dev.lcdsim.chip.ChipContext;
import dev.lcdsim.chip.ChipModel;
import java.util.ArrayList;
import java.util.List;

/** A model that has pins and settings for a board to name, and is never built. */
record ToyModel(String name, List<BusOption> buses) implements ChipModel {
  private static final BusOption SERIAL =
      new BusOption("serial", List.of(PinSpec.input("CS"), PinSpec.input("DATA_IN")), List.of());

  static ChipCatalog catalog() {
    List<PinSpec> parallel = new ArrayList<>(List.of(PinSpec.input("RW"), PinSpec.input("E")));
    parallel.addAll(PinSpec.triState("DB").times(8));
    return ChipCatalog.of(
        new ToyModel("toy20", List.of(SERIAL, new BusOption("6800", parallel, List.of()))),
        new ToyModel("solo", List.of(SERIAL)));
  }

  @Override
  public String summary() {
    return "a model for tests";
  }

  @Override
  public List<String> settings() {
    return List.of("duty", "font");
  }

  @Override
  public List<String> fileSettings() {
    return List.of("font");
  }

  @Override
  public Chip create(ChipContext context) {
    throw new AssertionError("reading a board builds no chip");
  }
}
