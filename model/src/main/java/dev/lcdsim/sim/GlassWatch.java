package dev.lcdsim.sim;

import dev.lcdsim.board.Board;
import dev.lcdsim.board.ChipSpec;
import dev.lcdsim.board.GlassSpec;
import dev.lcdsim.glass.Crystal;
import dev.lcdsim.kernel.Kernel;
import dev.lcdsim.rules.CommonRules;
import dev.lcdsim.rules.Rule;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;

/** All that looks at a board's glass while it runs. The simulation stops where this asks. */
final class GlassWatch {
  private final ExpectationJudge expectations;
  private final FrameSampler sampler;
  private FrameRequest request = FrameRequest.NONE;
  private long nextPs;

  GlassWatch(Kernel kernel, Board board, List<PlacedChip> chips) {
    Map<String, PlacedChip> byName =
        chips.stream().collect(Collectors.toMap(PlacedChip::name, Function.identity()));
    Function<String, PlacedChip> named = name -> Objects.requireNonNull(byName.get(name));
    expectations = new ExpectationJudge(board.glasses(), named);
    sampler = new FrameSampler(kernel, chips);
    // Panels come last, so a panel's crystal replaces that of its chips.
    for (GlassSpec spec : board.glasses()) {
      Crystal crystal = spec.glass().crystal();
      if (crystal != null) {
        spec.glass().chips().forEach(chip -> sampler.judgeContrast(named.apply(chip), crystal));
      }
    }
    plan();
  }

  /** The rules that a board's glasses add to a chip's table. */
  static List<Rule> rules(ChipSpec chip, List<GlassSpec> glasses) {
    boolean expects = false;
    boolean contrast =
        chip.waivers().stream().anyMatch(one -> one.rule().equals(CommonRules.CONTRAST.name()));
    for (GlassSpec spec : glasses) {
      int place = spec.glass().chips().indexOf(chip.name());
      expects |= place == 0 && !spec.expectations().isEmpty();
      contrast |= place >= 0 && spec.glass().crystal() != null;
    }
    List<Rule> rules = new ArrayList<>();
    if (expects) {
      rules.add(CommonRules.EXPECTATION);
    }
    if (contrast) {
      rules.add(CommonRules.CONTRAST);
    }
    return rules;
  }

  void serve(FrameRequest wanted) {
    request = wanted;
    if (wanted.history()) {
      sampler.start();
      plan();
    }
  }

  /** When it wants to look next, once all that happens at that time is done. */
  long nextPs() {
    return nextPs;
  }

  /** Notes that the MCU has done something. */
  void stir(long nowPs) {
    if (sampler.stir(nowPs)) {
      plan();
    }
  }

  void look(long nowPs) {
    expectations.look(nowPs, request);
    if (sampler.nextPs() <= nowPs) {
      sampler.look(nowPs, request);
    }
    plan();
  }

  void finish(long endPs, boolean complete) {
    expectations.look(endPs, request);
    expectations.finish(endPs, complete, request);
    sampler.finish(endPs, complete, request);
  }

  private void plan() {
    nextPs = Math.min(expectations.nextPs(), sampler.nextPs());
  }
}
