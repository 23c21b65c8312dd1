package dev.lcdsim.bus;

import dev.lcdsim.rules.CommonRules;
import dev.lcdsim.rules.Rule;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The part that each row of a chip's three-wire table plays.
 *
 * @param longestPeriod a maximum between the rising edges of one frame, if the chip has one
 */
public record ThreeWireRules(
    SerialClock.Rules clock,
    @Nullable Rule longestPeriod,
    Rule loadWidth,
    Rule clockToLoad,
    Rule loadToClock) {
  static final Rule CLOCK_IN_LOAD = Rule.warning("clock-in-load", "CLOCK rises while LOAD is high");

  /** Every rule that the bus judges, which the chip's table must list. */
  public List<Rule> rows() {
    return Stream.of(
            clock.period(),
            longestPeriod,
            clock.high(),
            clock.low(),
            clock.dataSetup(),
            clock.dataHold(),
            loadWidth,
            clockToLoad,
            loadToClock,
            CLOCK_IN_LOAD,
            CommonRules.UNKNOWN_INPUT,
            CommonRules.PARTIAL_TRANSFER)
        .filter(Objects::nonNull)
        .map(Objects::requireNonNull)
        .distinct()
        .toList();
  }
}
