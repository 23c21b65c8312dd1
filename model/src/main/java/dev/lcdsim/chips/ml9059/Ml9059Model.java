package dev.lcdsim.chips.ml9059;

import dev.lcdsim.chip.BusOption;
import dev.lcdsim.chip.Chip;
import dev.lcdsim.chip.ChipContext;
import dev.lcdsim.chip.ChipModel;
import dev.lcdsim.chip.OperatingRange;
import dev.lcdsim.chips.graphic.Circuit;
import dev.lcdsim.chips.graphic.MpuInterface;
import dev.lcdsim.drive.Electrodes;
import dev.lcdsim.input.Section;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The ML9059, as a board names it. */
public final class Ml9059Model implements ChipModel {
  @Override
  public String name() {
    return "ml9059";
  }

  @Override
  public String summary() {
    return "graphic LCD driver, 132 x 48 dots and an indicator line";
  }

  @Override
  public List<BusOption> buses() {
    return Limits.MPU.buses();
  }

  @Override
  public Optional<OperatingRange> temperatures() {
    return Optional.of(Limits.SUPPLY.temperature());
  }

  @Override
  public Optional<OperatingRange> wiredVdd(Section settings) {
    return Limits.SUPPLY.wiredVdd(settings);
  }

  @Override
  public List<String> timingPins() {
    return Timing.PINS;
  }

  @Override
  public Electrodes electrodes() {
    return Drive.ELECTRODES;
  }

  @Override
  public List<String> settings() {
    return Stream.concat(
            Circuit.keys(Limits.SUPPLY.vouts()).stream(), Stream.of(MpuInterface.RESET_BY_BOARD))
        .toList();
  }

  @Override
  public Chip create(ChipContext context) {
    return Ml9059.create(context).attach(Limits.MPU);
  }
}
