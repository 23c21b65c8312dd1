package dev.lcdsim.board;

import dev.lcdsim.chip.ChipModel;
import dev.lcdsim.input.InputException;
import dev.lcdsim.input.Suggestions;
import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.TreeMap;

/** The chip models that a board can name. */
public final class ChipCatalog {
  private final Map<String, ChipModel> byFoldedName = new TreeMap<>();

  private ChipCatalog(Iterable<ChipModel> models) {
    for (ChipModel model : models) {
      ChipModel rival = byFoldedName.put(Names.fold(model.name()), model);
      if (rival != null) {
        throw new IllegalArgumentException(
            "two chip models are named %s: %s and %s"
                .formatted(model.name(), rival.getClass().getName(), model.getClass().getName()));
      }
    }
  }

  /** Every model that {@link ServiceLoader} finds on the class path. */
  public static ChipCatalog installed() {
    return new ChipCatalog(ServiceLoader.load(ChipModel.class));
  }

  public static ChipCatalog of(ChipModel... models) {
    return new ChipCatalog(List.of(models));
  }

  /** The models, sorted by name. */
  public List<ChipModel> models() {
    return List.copyOf(byFoldedName.values());
  }

  /**
   * Finds a model, ignoring case, {@code /} and {@code _}.
   *
   * @throws InputException if there is none of that name
   */
  public ChipModel model(String name) {
    ChipModel model = byFoldedName.get(Names.fold(name));
    if (model == null) {
      List<String> names = models().stream().map(ChipModel::name).toList();
      throw new InputException(
          "unknown model " + Suggestions.quote(name) + Suggestions.didYouMeanOrList(name, names));
    }
    return model;
  }
}
