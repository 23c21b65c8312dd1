package dev.lcdsim.chips;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lcdsim.board.ChipCatalog;
import dev.lcdsim.chip.ChipModel;
import dev.lcdsim.rules.Rule;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A chip's page keeps up with its model. */
class ManualTest {
  @ParameterizedTest
  @ValueSource(strings = {"ml9044", "ml9059", "ml9445", "ml9475", "ml9489"})
  void itNamesEveryRuleAndSetting(String chip) throws IOException {
    String page =
        Files.readString(Path.of(System.getProperty("lcdsim.root"), "docs/chips/" + chip + ".md"));
    ChipModel model = ChipCatalog.installed().model(chip);
    Stream<String> rules =
        model.buses().stream().flatMap(bus -> bus.rules().stream()).map(Rule::name);

    assertThat(page)
        .contains(
            Stream.concat(rules, model.settings().stream()).map(name -> "`" + name + "`").toList());
  }
}
