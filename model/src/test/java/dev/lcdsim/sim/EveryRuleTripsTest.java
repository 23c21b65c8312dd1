package dev.lcdsim.sim;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lcdsim.board.ChipCatalog;
import dev.lcdsim.chip.ChipModel;
import dev.lcdsim.rules.Rule;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledIfSystemProperty;

/** Runs after all other tests of the module, and fails for a rule that none of them tripped. */
@Order(Integer.MAX_VALUE)
@DisabledIfSystemProperty(named = "test", matches = ".+", disabledReason = "needs every other test")
class EveryRuleTripsTest {

  @Test
  void everyRuleOfEveryChipWasTripped() {
    List<String> entries =
        ChipCatalog.installed().models().stream().flatMap(EveryRuleTripsTest::entries).toList();

    assertThat(entries).isNotEmpty();
    assertThat(entries.stream().filter(entry -> !RuleLedger.has(entry)))
        .as("rules that no test trips")
        .isEmpty();
  }

  private static Stream<String> entries(ChipModel model) {
    return model.buses().stream()
        .flatMap(bus -> bus.rules().stream())
        .filter(Rule::isChecked)
        .map(rule -> RuleLedger.entry(model.name(), rule.name()))
        .distinct();
  }
}
