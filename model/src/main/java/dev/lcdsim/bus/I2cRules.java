package dev.lcdsim.bus;

import dev.lcdsim.rules.CommonRules;
import dev.lcdsim.rules.Rule;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The part that each row of a chip's I²C table plays. A rule is a minimum unless noted.
 *
 * @param period {@code fSCL}, as a period
 * @param startHold {@code tHD_STA}
 * @param low {@code tLOW}
 * @param high {@code tHIGH}
 * @param startSetup {@code tSU_STA}
 * @param dataHold {@code tHD_DAT}
 * @param dataHoldMax {@code tHD_DAT_max}, a maximum, if the chip has one
 * @param dataSetup {@code tSU_DAT}
 * @param stopSetup {@code tSU_STO}
 * @param busFree {@code tBUF}
 * @param ackDelay {@code tVD_ACK}: the chip's delay, and as a warning the least low time before it
 * @param spikeWidth {@code twf}, a chip time: the widest pulse that the chip ignores
 * @param riseTime a maximum, from 20% to 80% of VDD, judged where the board gives a pull-up
 * @param capacitance {@code Cb}, a condition
 * @param maxPicofarads the limit of {@code Cb}
 */
public record I2cRules(
    Rule period,
    Rule startHold,
    Rule low,
    Rule high,
    Rule startSetup,
    Rule dataHold,
    @Nullable Rule dataHoldMax,
    Rule dataSetup,
    Rule stopSetup,
    Rule busFree,
    Rule ackDelay,
    Rule spikeWidth,
    Rule riseTime,
    Rule capacitance,
    double maxPicofarads) {

  /** The common rules that the bus judges, which the chip's table must list too. */
  public static final List<Rule> COMMON =
      List.of(
          CommonRules.FORBIDDEN_VALUE,
          CommonRules.CONTENTION,
          CommonRules.UNKNOWN_INPUT,
          CommonRules.READ_WINDOW,
          CommonRules.RECORDED_OUTPUT,
          CommonRules.PARTIAL_TRANSFER);

  /** These rules, without the common ones, in the order of a datasheet's table. */
  public List<Rule> rows() {
    return Stream.of(
            period,
            startHold,
            low,
            high,
            startSetup,
            dataHold,
            dataHoldMax,
            dataSetup,
            stopSetup,
            busFree,
            ackDelay,
            riseTime,
            capacitance,
            spikeWidth)
        .filter(Objects::nonNull)
        .map(Objects::requireNonNull)
        .toList();
  }
}
