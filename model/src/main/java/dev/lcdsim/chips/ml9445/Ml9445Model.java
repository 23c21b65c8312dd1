package dev.lcdsim.chips.ml9445;

import dev.lcdsim.bus.I2cBus;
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

/** The ML9445, as a board names it. */
public final class Ml9445Model implements ChipModel {
  @Override
  public String name() {
    return "ml9445";
  }

  @Override
  public String summary() {
    return "graphic LCD driver, 180 x 64 dots and an indicator line";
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
    return Stream.of(
            Circuit.keys(Limits.SUPPLY.vouts()),
            List.of(MpuInterface.RESET_BY_BOARD),
            I2cBus.SETTINGS)
        .flatMap(List::stream)
        .toList();
  }

  @Override
  public Chip create(ChipContext context) {
    return Ml9445.create(context).attach(Limits.MPU);
  }
}
