package dev.lcdsim.cli;

import dev.lcdsim.board.ChipCatalog;
import dev.lcdsim.chip.BusOption;
import dev.lcdsim.chip.ChipModel;
import dev.lcdsim.input.Suggestions;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code lcdsim rules}. */
@Command(name = "rules", description = "List a chip's rules and limits.")
final class RulesCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Parameters(paramLabel = "MODEL", description = "A chip model, such as ml9059.")
  private String modelName = "";

  @Option(names = "--bus", paramLabel = "BUS", description = "Only the rules on this bus.")
  private @Nullable String busName;

  @Option(names = "--markdown", description = "Print Markdown tables.")
  private boolean markdown;

  RulesCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() {
    ChipModel model = ChipCatalog.installed().model(modelName);
    RulesPage.lines(model, buses(model), markdown).forEach(terminal.out()::println);
    return ExitStatus.PASSED.code;
  }

  private List<BusOption> buses(ChipModel model) {
    if (busName == null) {
      return model.buses();
    }
    for (BusOption bus : model.buses()) {
      if (bus.name().equalsIgnoreCase(busName)) {
        return List.of(bus);
      }
    }
    List<String> names = model.buses().stream().map(BusOption::name).toList();
    throw new Failure(
        ExitStatus.BAD_INPUT,
        "unknown bus " + Suggestions.quote(busName) + Suggestions.didYouMeanOrList(busName, names));
  }
}
