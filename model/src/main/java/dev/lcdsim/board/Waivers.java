package dev.lcdsim.board;

import dev.lcdsim.chip.BusOption;
import dev.lcdsim.input.Section;
import dev.lcdsim.rules.CommonRules;
import dev.lcdsim.rules.Rule;
import dev.lcdsim.rules.Waiver;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Reads a chip's {@code waivers}. */
final class Waivers {
  static final String KEY = "waivers";

  private Waivers() {}

  static List<Waiver> read(Section chip, BusOption bus) {
    List<String> rules =
        Stream.concat(bus.rules().stream(), Stream.of(CommonRules.CONTRAST))
            .filter(Rule::isChecked)
            .map(Rule::name)
            .toList();
    List<Waiver> waivers = new ArrayList<>();
    for (Section waiver : chip.sections(KEY)) {
      waiver.allowOnly(List.of("rule", "from", "to", "reason"));
      if (waiver.text("rule").equalsIgnoreCase(CommonRules.NO_ACCESS.name())) {
        throw waiver.error("rule", "a chip that saw no access cannot pass; take it off the board");
      }
      String rule = waiver.choice("rule", rules);
      long fromPs = waiver.timePs("from", Waiver.FROM_THE_START);
      long toPs = waiver.timePs("to", Waiver.TO_THE_END);
      if (toPs < fromPs) {
        throw waiver.error("to", "the waiver ends before it begins");
      }
      String reason = waiver.text("reason").strip();
      if (reason.isEmpty()) {
        throw waiver.error("reason", "say why the finding is acceptable");
      }
      waivers.add(new Waiver(rule, fromPs, toPs, reason));
    }
    return waivers;
  }
}
