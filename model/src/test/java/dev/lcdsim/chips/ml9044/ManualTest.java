package dev.lcdsim.chips.ml9044;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lcdsim.board.ChipCatalog;
import dev.lcdsim.chip.ChipModel;
import dev.lcdsim.rules.Rule;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The chip's page keeps up with the model. */
class ManualTest {
  @Test
  void itNamesEveryRuleAndSetting() throws IOException {
    String page =
        Files.readString(Path.of(System.getProperty("lcdsim.root"), "docs/chips/ml9044.md"));
    ChipModel model = ChipCatalog.installed().model("ml9044");
    Stream<String> rules =
        model.buses().stream().flatMap(bus -> bus.rules().stream()).map(Rule::name);

    assertThat(page)
        .contains(
            Stream.concat(rules, model.settings().stream()).map(name -> "`" + name + "`").toList());
  }
}
